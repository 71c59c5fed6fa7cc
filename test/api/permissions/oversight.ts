import { ADMIN_ONLY, OWN } from './callers.js';

/** The neighbour reads the entries of their own area. */
const READS_LOG = [...ADMIN_ONLY, 200];

export const OVERSIGHT = {
  'get /audit': [READS_LOG],
  'get /audit/acts': [READS_LOG],
  'get /audit/export': [READS_LOG],
  'get /why': [OWN],
};
