export const SCHEDULER = {};
