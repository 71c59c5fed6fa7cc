import type { Route } from '../route.js';

export const issues: Route[] = [];
