import type { RouteRecordRaw } from 'vue-router';

export const reportRoutes: RouteRecordRaw[] = [
  { path: '/tasks/:id/report', component: () => import('./ReportPage.vue'), props: true },
  {
    path: '/public/:token',
    component: () => import('./PublicPage.vue'),
    props: true,
    meta: { isOpen: true },
  },
];
