import type { RouteRecordRaw } from 'vue-router';

const JobPage = () => import('./JobPage.vue');

export const schedulerRoutes: RouteRecordRaw[] = [
  { path: '/settings/scheduler', component: () => import('./SchedulerPage.vue') },
  { path: '/settings/scheduler/new', component: JobPage },
  { path: '/settings/scheduler/:id', component: JobPage, props: true },
];
