import type { RouteRecordRaw } from 'vue-router';

export const mailRoutes: RouteRecordRaw[] = [
  { path: '/settings/mail', component: () => import('./MailPage.vue') },
  { path: '/steps/:id', component: () => import('./ConfirmStepPage.vue'), props: true },
  {
    path: '/unsubscribe',
    component: () => import('./UnsubscribePage.vue'),
    meta: { isOpen: true },
  },
];
