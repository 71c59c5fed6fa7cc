export const APPROVALS = {};
