import type { RouteRecordRaw } from 'vue-router';

export const forecastRoutes: RouteRecordRaw[] = [
  { path: '/portfolio', component: () => import('./PortfolioPage.vue') },
  {
    path: '/definitions/:definitionKey/insight',
    component: () => import('../insight/InsightPage.vue'),
    props: true,
  },
  {
    path: '/instances/:id/replay',
    component: () => import('../insight/ReplayPage.vue'),
    props: true,
  },
];
