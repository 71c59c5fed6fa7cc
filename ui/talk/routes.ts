import type { RouteRecordRaw } from 'vue-router';

export const talkRoutes: RouteRecordRaw[] = [];
