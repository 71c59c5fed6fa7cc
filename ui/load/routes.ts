import type { RouteRecordRaw } from 'vue-router';

export const loadRoutes: RouteRecordRaw[] = [
  { path: '/load', component: () => import('./LoadPage.vue') },
  { path: '/load/plan', component: () => import('./PlanPage.vue') },
];
