import type { RouteRecordRaw } from 'vue-router';

export const issueViewRoutes: RouteRecordRaw[] = [];
