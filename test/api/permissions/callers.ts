/** The neighbour manages another area. */
export const CALLERS = ['stranger', 'outsider', 'worker', 'supervisor', 'manager', 'neighbour'];

/** The status that each caller gets, in that order. Without a sixth, the neighbour gets the outsider's. */
export const OWN = [401, 200, 200, 200, 200];
export const ADMIN_ONLY = [401, 403, 403, 403, 403];
export const READS_DEFINITIONS = [401, 403, 403, 200, 200, 200];
export const READS_STEP = [401, 404, 200, 200, 200];
export const READS_PROJECT = [401, 404, 404, 200, 200];
export const manages = (status) => [401, 404, 403, 403, status];
