import type { Route } from '../route.js';

export const costs: Route[] = [];
