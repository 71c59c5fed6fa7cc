import type { RouteRecordRaw } from 'vue-router';

export const timeRoutes: RouteRecordRaw[] = [];
