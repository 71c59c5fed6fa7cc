import { ADMIN_ONLY, manages, OWN } from './callers.js';

const day = '2027-03-01';
const logs = (status) => [401, 404, status, 403, status];
const WORKERS_OWN = [401, 404, 200, 404, 404];

const counter = async (w, _, { worker }) => worker.create('/counters', { taskId: w.taskId });
const worklog = (w, admin) => admin.create(`/tasks/${w.taskId}/worklogs`, { day, minutes: 5 });

export const TIME = {
  'get /timesheet': [OWN],
  'put /timesheet/cell': [
    logs(200),
    (w) => ({ body: { taskId: w.taskId, day: '2027-05-03', minutes: 5 } }),
  ],
  'get /timesheet/agenda': [OWN],
  'get /timesheet/people': [OWN],
  'get /timesheet/tasks': [OWN],
  // It needs a period. Whose time each caller sees is in test/api/time.test.ts.
  'get /missing-time': [[401, 422, 422, 422, 422]],
  'get /work-suggestions': [[401, 422, 422, 422, 422]],
  'post /work-suggestions/log': [OWN, () => ({ body: 'r1 | a | 2027-03-01 | 1 line' })],
  'post /work-suggestions/feed': [[401, 422, 422, 422, 422], () => ({ body: { url: 'x' } })],
  'get /counters': [OWN],
  'post /counters': [logs(201), (w) => ({ body: { taskId: w.taskId } })],
  'post /counters/{id}/stop': [
    WORKERS_OWN,
    async (...given) => ({ ...(await counter(...given)), body: {} }),
  ],
  'delete /counters/{id}': [WORKERS_OWN, counter],
  'get /worklogs': [OWN],
  'get /worklogs/totals': [OWN],
  'get /worklogs/export': [OWN],
  'post /worklogs': [
    logs(201),
    (w) => ({ body: { items: [{ taskId: w.taskId, day: '2027-05-04', minutes: 5 }] } }),
  ],
  'post /worklogs/changes': [
    manages(200),
    async (w, admin) => ({ body: { ids: [(await worklog(w, admin)).id], shiftDays: 1 } }),
  ],
  'patch /worklogs/{id}': [
    manages(200),
    async (w, admin) => ({ ...(await worklog(w, admin)), body: { minutes: 6 } }),
  ],
  'get /worklog-classes': [OWN],
  'post /worklog-classes': [ADMIN_ONLY, () => ({ body: { name: 'x', isFinal: false } })],
  'patch /worklog-classes/{id}': [ADMIN_ONLY, () => ({ body: { name: 'x' } })],
  'delete /worklog-classes/{id}': [ADMIN_ONLY],
};
