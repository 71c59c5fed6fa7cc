import type { RouteRecordRaw } from 'vue-router';

export const costRoutes: RouteRecordRaw[] = [];
