import { ADMIN_ONLY, OWN } from './callers.js';

export const PEOPLE = {
  'post /people': [ADMIN_ONLY, () => ({ body: { name: 'x' } })],
  'get /people': [OWN],
  'patch /people/{id}': [ADMIN_ONLY, (w) => ({ id: w.workerId, body: { isAdmin: true } })],
};
