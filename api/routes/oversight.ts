import type { Route } from '../route.js';

export const oversight: Route[] = [];
