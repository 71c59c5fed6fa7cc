import { ADMIN_ONLY, manages, OWN, READS_STEP } from './callers.js';

const body = { values: {} };
const issue = async (w, admin) => ({
  id: (await admin.create('/issues', { taskId: w.taskId, title: 'x' })).id,
});
const person = (w) => ({ id: w.workerId });

export const CUSTOM_FIELDS = {
  'get /custom-fields': [OWN],
  'post /custom-fields': [
    ADMIN_ONLY,
    () => ({ body: { holder: 'task', name: 'x', kind: 'text' } }),
  ],
  'patch /custom-fields/{id}': [ADMIN_ONLY, () => ({ body: { name: 'x' } })],
  'get /custom-fields/{id}/usage': [ADMIN_ONLY],
  'delete /custom-fields/{id}': [ADMIN_ONLY],
  'get /tasks/{id}/custom-values': [READS_STEP],
  'patch /tasks/{id}/custom-values': [manages(200), () => ({ body })],
  'get /issues/{id}/custom-values': [READS_STEP, issue],
  'patch /issues/{id}/custom-values': [
    [401, 404, 200, 403, 200],
    async (w, admin) => ({ ...(await issue(w, admin)), body }),
  ],
  'get /people/{id}/custom-values': [[401, 404, 200, 200, 200], person],
  'patch /people/{id}/custom-values': [ADMIN_ONLY, (w) => ({ ...person(w), body })],
  // test/api/finding/exports.js asks for every list.
  'get /exports/{list}': [READS_STEP, (w) => ({ list: 'tree', query: { id: w.projectId } })],
};
