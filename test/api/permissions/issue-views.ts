export const ISSUE_VIEWS = {};
