import type { RouteRecordRaw } from 'vue-router';

export const intakeRoutes: RouteRecordRaw[] = [
  { path: '/settings/mail-in', component: () => import('./MailInPage.vue') },
];
