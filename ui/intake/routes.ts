import type { RouteRecordRaw } from 'vue-router';

export const intakeRoutes: RouteRecordRaw[] = [];
