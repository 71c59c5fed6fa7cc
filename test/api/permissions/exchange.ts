import { ADMIN_ONLY, READS_PROJECT } from './callers.js';

/** No host is allowed for it, and nobody here gets as far as calling it. */
const ACCESS = { account: 'http://127.0.0.1:1/1', token: 'sample-token', contact: 'a@example.com' };

export const EXCHANGE = {
  'post /projects/import': [
    [401, 404, 201, 403, 201],
    async (w, admin) => {
      const { id } = await admin.create('/tasks', { parentId: w.plainTaskId, name: 'Holder' });
      return { body: 'MPX,Sample\n30,Sample,,,,2077-03-01', query: `parentId=${id}` };
    },
  ],
  'get /projects/{id}/export': [READS_PROJECT, (w) => ({ id: w.projectId })],
  'post /basecamp/account': [ADMIN_ONLY, () => ({ body: ACCESS })],
  'post /basecamp/imports': [
    ADMIN_ONLY,
    () => ({ body: { ...ACCESS, projects: [{ id: '1', name: 'x' }] } }),
  ],
  'get /basecamp/imports': [ADMIN_ONLY],
  'get /basecamp/imports/{id}': [ADMIN_ONLY],
  'post /basecamp/imports/{id}/stop': [ADMIN_ONLY],
};
