import type { Route } from '../route.js';

export const drafts: Route[] = [];
