import type { Route } from '../route.js';

export const time: Route[] = [];
