import type { Route } from '../route.js';

export const actions: Route[] = [];
