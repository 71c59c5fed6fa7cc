import type { Route } from '../route.js';

export const intake: Route[] = [];
