import type { Route } from '../route.js';

export const absences: Route[] = [];
