import { ADMIN_ONLY, manages, OWN, READS_STEP } from './callers.js';

/** The supervisor reads issues, and neither files nor changes them. */
export const works = (status) => [401, 404, status, 403, status];

const text = { text: 'x' };
const issue = (w, admin) => admin.create('/issues', { taskId: w.taskId, title: 'x' });
const onIssue = (body) => async (w, admin) => ({ id: (await issue(w, admin)).id, body });
const comment = async (w, admin) =>
  admin.create(`/issues/${(await issue(w, admin)).id}/comments`, text);
const attachment = async (w, admin) =>
  admin.create(`/issues/${(await issue(w, admin)).id}/attachments`, 'x');
const named = () => ({ body: { name: 'x' } });

export const ISSUES = {
  'get /issues': [OWN],
  'post /issues': [works(201), (w) => ({ body: { taskId: w.taskId, title: 'x' } })],
  'patch /issues': [
    works(200),
    async (w, admin) => ({ body: { ids: [(await issue(w, admin)).id], severity: 'low' } }),
  ],
  'get /issues/{id}': [READS_STEP, onIssue()],
  'patch /issues/{id}': [works(200), onIssue({ title: 'y' })],
  'delete /issues/{id}': [manages(200), onIssue()],
  'get /issues/{id}/history': [READS_STEP, onIssue()],
  'post /issues/{id}/clone': [works(201), onIssue()],
  'post /issues/{id}/merge': [
    [401, 404, 200, 403, 409],
    async (w, admin) => onIssue({ ids: [(await issue(w, admin)).id] })(w, admin),
  ],
  'post /issues/{id}/promote': [[401, 404, 201, 403, 409], onIssue({})],
  'post /issues/{id}/file': [
    [401, 404, 201, 404, 404],
    async (w, _, { worker }) => ({
      id: (await worker.create('/issues', { title: 'x' })).id,
      body: { taskId: w.taskId, day: '2027-03-01', minutes: 5 },
    }),
  ],
  'get /issues/{id}/comments': [READS_STEP, onIssue()],
  'post /issues/{id}/comments': [works(201), onIssue(text)],
  'patch /issue-comments/{id}': [
    [401, 404, 403, 403, 403],
    async (w, admin) => ({ ...(await comment(w, admin)), body: text }),
  ],
  'delete /issue-comments/{id}': [manages(200), comment],
  'post /issues/{id}/attachments': [works(201), onIssue('x')],
  'get /issue-attachments/{id}': [READS_STEP, attachment],
  'delete /issue-attachments/{id}': [[401, 404, 200, 404, 404], attachment],
  'get /tasks/{id}/issue-rights': [READS_STEP],
  'get /issue-tags': [OWN],
  'get /issue-tasks': [OWN],
  'get /issue-statuses': [OWN],
  'post /issue-statuses': [ADMIN_ONLY, named],
  'patch /issue-statuses/{id}': [ADMIN_ONLY, named],
  'delete /issue-statuses/{id}': [ADMIN_ONLY],
  'get /issue-types': [OWN],
  'post /issue-types': [ADMIN_ONLY, named],
  'patch /issue-types/{id}': [ADMIN_ONLY, named],
  'delete /issue-types/{id}': [ADMIN_ONLY],
};
