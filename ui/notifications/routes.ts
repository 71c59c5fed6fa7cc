import type { RouteRecordRaw } from 'vue-router';

export const notificationRoutes: RouteRecordRaw[] = [
  { path: '/inbox', component: () => import('./InboxPage.vue') },
  { path: '/inbox/settings', component: () => import('./InboxSettingsPage.vue') },
];
