export const OVERSIGHT = {};
