import type { Route } from '../route.js';

export const organisation: Route[] = [];
