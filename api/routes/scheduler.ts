import type { Route } from '../route.js';

export const scheduler: Route[] = [];
