import type { RouteRecordRaw } from 'vue-router';

export const documentRoutes: RouteRecordRaw[] = [
  { path: '/documents', component: () => import('./DocumentsPage.vue') },
  { path: '/documents/:id', component: () => import('./DocumentPage.vue'), props: true },
  { path: '/folders/:id', component: () => import('../storages/FolderPage.vue'), props: true },
  { path: '/settings/storages', component: () => import('../storages/StoragesPage.vue') },
];
