import type { RouteRecordRaw } from 'vue-router';

export const schedulerRoutes: RouteRecordRaw[] = [];
