export const ISSUES = {};
