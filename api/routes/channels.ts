import type { Route } from '../route.js';

export const channels: Route[] = [];
