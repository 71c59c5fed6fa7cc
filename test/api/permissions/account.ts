import { OWN } from './callers.js';

export const ACCOUNT = {
  'patch /session/options': [OWN, () => ({ body: { dateFormat: 'D.M.Y' } })],
};
