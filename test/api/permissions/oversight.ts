import { ADMIN_ONLY, OWN } from './callers.js';

export const OVERSIGHT = {
  'get /audit': [ADMIN_ONLY],
  'get /audit/acts': [ADMIN_ONLY],
  'get /audit/export': [ADMIN_ONLY],
  'get /why': [OWN],
};
