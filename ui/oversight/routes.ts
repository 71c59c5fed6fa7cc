import type { RouteRecordRaw } from 'vue-router';

export const oversightRoutes: RouteRecordRaw[] = [
  { path: '/audit', component: () => import('./AuditPage.vue') },
  { path: '/why', component: () => import('./WhyPage.vue') },
];
