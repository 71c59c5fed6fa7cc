import type { RouteRecordRaw } from 'vue-router';

export const costRoutes: RouteRecordRaw[] = [
  { path: '/tasks/:id/costs', component: () => import('./CostsPage.vue'), props: true },
];
