import { manages, OWN } from './callers.js';

/** The worker reads the task, but not its costs. */
const SEES_COSTS = [401, 404, 403, 200, 200];
const COST = { day: '2027-03-01', description: 'x', amount: '1.50' };
const WEEK = 'from=2027-03-01&to=2027-03-07';

const aCost = (w, admin) => admin.create(`/tasks/${w.taskId}/additional-costs`, COST);

export const COSTS = {
  'get /tasks/{id}/costs': [SEES_COSTS],
  'get /tasks/{id}/costs/export': [SEES_COSTS],
  'get /tasks/{id}/costs/history': [SEES_COSTS],
  'put /tasks/{id}/budget': [manages(200), () => ({ body: { amount: null } })],
  'get /tasks/{id}/additional-costs': [SEES_COSTS],
  'post /tasks/{id}/additional-costs': [manages(201), () => ({ body: COST })],
  'patch /additional-costs/{id}': [
    manages(200),
    async (w, admin) => ({ id: (await aCost(w, admin)).id, body: { amount: '2' } }),
  ],
  'delete /additional-costs/{id}': [manages(200), aCost],
  'get /load': [OWN, () => ({ query: `${WEEK}&limit=1` })],
  'get /people/{id}/load': [[401, 403, 200, 200, 200], (w) => ({ id: w.workerId, query: WEEK })],
  'get /planned-hours': [
    [401, 404, 200, 200, 200],
    (w) => ({ query: `${WEEK}&taskId=${w.taskId}` }),
  ],
  'patch /planned-hours': [
    [401, 404, 200, 403, 200],
    async (w, admin) => {
      const { assignments } = await admin.read(`/tasks/${w.plainTaskId}`);
      const { id } = assignments.find(({ resourceId }) => resourceId === w.workerId);
      return { body: { cells: [{ assignmentId: id, day: '2027-03-01', minutes: 0 }] } };
    },
  ],
};
