import type { RouteRecordRaw } from 'vue-router';

const page = () => import('./DashboardsPage.vue');

export const dashboardRoutes: RouteRecordRaw[] = [
  { path: '/dashboards', component: page },
  { path: '/dashboards/:id', component: page, props: true },
  { path: '/settings/dashboards', component: () => import('./DashboardSettingsPage.vue') },
  {
    path: '/settings/dashboards/:id',
    component: () => import('./DefaultPage.vue'),
    props: true,
  },
];
