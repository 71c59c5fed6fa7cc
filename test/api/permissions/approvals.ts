import { manages, OWN, READS_PROJECT } from './callers.js';

let weeks = 0;

/** A week of the worker's that nothing else uses, submitted. Administrators decide it. */
async function submitted(w, _, { worker }) {
  const day = new Date(Date.UTC(2031, 0, 6 + 7 * weeks++)).toISOString().slice(0, 10);
  await worker.create(`/tasks/${w.taskId}/worklogs`, { day, minutes: 5 });
  return worker.create('/approvals', { kind: 'week', week: day });
}

const project = (w) => ({ id: w.projectId });

export const APPROVALS = {
  'get /approvals': [OWN],
  'post /approvals': [
    manages(409),
    (w) => ({ body: { kind: 'milestone', taskId: w.taskId, endIsMilestone: false } }),
  ],
  'get /approvals/{id}': [[401, 404, 200, 404, 404], submitted],
  'post /approvals/{id}/withdraw': [[401, 404, 200, 404, 404], submitted],
  'post /approvals/{id}/reopen': [
    [401, 404, 409, 404, 404],
    async (...given) => ({ ...(await submitted(...given)), body: { comment: 'x' } }),
  ],
  'get /projects/{id}/approval-rule': [READS_PROJECT, project],
  'put /projects/{id}/approval-rule': [
    [401, 404, 404, 403, 200],
    (w) => ({ ...project(w), body: { milestones: false, budgets: false, approverIds: [] } }),
  ],
};
