import type { RouteRecordRaw } from 'vue-router';

export const timeRoutes: RouteRecordRaw[] = [
  { path: '/time', component: () => import('./TimesheetPage.vue') },
  { path: '/time/day', component: () => import('./DayPage.vue') },
  { path: '/time/commits', component: () => import('./CommitsPage.vue') },
  { path: '/time/missing', component: () => import('./MissingPage.vue') },
  { path: '/time/analysis', component: () => import('./AnalysisPage.vue') },
];
