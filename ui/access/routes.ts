import type { RouteRecordRaw } from 'vue-router';

const rolePage = () => import('./RolePage.vue');

export const accessRoutes: RouteRecordRaw[] = [
  { path: '/access', component: () => import('./AccessPage.vue') },
  { path: '/access/areas/new', component: () => import('./AreaWizard.vue') },
  { path: '/access/areas/:id', component: () => import('./AreaPage.vue'), props: true },
  { path: '/access/roles/new', component: rolePage },
  { path: '/access/roles/:id', component: rolePage, props: true },
];
