import type { RouteRecordRaw } from 'vue-router';

export const issueRoutes: RouteRecordRaw[] = [
  { path: '/issues', component: () => import('./IssuesPage.vue') },
  { path: '/issues/:id', component: () => import('./IssuePage.vue'), props: true },
  { path: '/settings/issues', component: () => import('./settings/IssueSettingsPage.vue') },
];
