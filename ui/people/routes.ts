import type { RouteRecordRaw } from 'vue-router';

export const peopleRoutes: RouteRecordRaw[] = [
  { path: '/people', component: () => import('./PeoplePage.vue') },
  { path: '/people/chart', component: () => import('./chart/ChartPage.vue') },
  { path: '/people/:id', component: () => import('./PersonPage.vue'), props: true },
];
