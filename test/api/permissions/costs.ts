export const COSTS = {};
