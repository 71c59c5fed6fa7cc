import type { Route } from '../route.js';

export const mail: Route[] = [];
