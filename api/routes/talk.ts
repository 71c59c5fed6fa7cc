import type { Route } from '../route.js';

export const talk: Route[] = [];
