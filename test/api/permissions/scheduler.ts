import { ADMIN_ONLY } from './callers.js';

const timing = { recurrence: { kind: 'daily', time: '08:00' }, timeZone: 'UTC' };
const work = { kind: 'start', projectName: 'x', definition: 'production' };

export const SCHEDULER = {
  'get /scheduled-jobs': [ADMIN_ONLY],
  'post /scheduled-jobs': [ADMIN_ONLY, () => ({ body: { name: 'x', work, timing } })],
  'post /scheduled-jobs/preview': [ADMIN_ONLY, () => ({ body: timing })],
  'get /scheduled-jobs/{id}': [ADMIN_ONLY],
  'patch /scheduled-jobs/{id}': [ADMIN_ONLY, () => ({ body: { isPaused: true } })],
  'delete /scheduled-jobs/{id}': [ADMIN_ONLY],
  'post /scheduled-jobs/{id}/runs': [ADMIN_ONLY],
};
