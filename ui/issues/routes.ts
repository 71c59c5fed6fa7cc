import type { RouteRecordRaw } from 'vue-router';

export const issueRoutes: RouteRecordRaw[] = [];
