import type { RouteRecordRaw } from 'vue-router';

export const exchangeRoutes: RouteRecordRaw[] = [
  { path: '/import', component: () => import('./ImportPage.vue') },
  { path: '/import/basecamp', component: () => import('./BasecampPage.vue') },
  { path: '/import/basecamp/:id', component: () => import('./BasecampRunPage.vue'), props: true },
  { path: '/tasks/:id/export', component: () => import('./ExportPage.vue'), props: true },
];
