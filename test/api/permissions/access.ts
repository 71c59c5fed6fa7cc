import { ADMIN_ONLY, OWN } from './callers.js';

export const ACCESS = {
  'get /areas': [OWN],
  'get /roles': [OWN],
  'post /roles': [ADMIN_ONLY, () => ({ body: { name: 'x' } })],
};
