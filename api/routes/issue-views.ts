import type { Route } from '../route.js';

export const issueViews: Route[] = [];
