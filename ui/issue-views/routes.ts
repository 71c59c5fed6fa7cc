import type { RouteRecordRaw } from 'vue-router';

export const issueViewRoutes: RouteRecordRaw[] = [
  { path: '/issues/kanban', component: () => import('./kanban/KanbanPage.vue') },
  { path: '/issues/burn-down', component: () => import('./burn-down/BurnDownPage.vue') },
  { path: '/issues/import', component: () => import('./import/ImportPage.vue') },
  { path: '/help-desk', component: () => import('./help-desk/HelpDeskPage.vue') },
];
