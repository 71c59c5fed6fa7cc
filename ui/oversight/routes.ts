import type { RouteRecordRaw } from 'vue-router';

export const oversightRoutes: RouteRecordRaw[] = [];
