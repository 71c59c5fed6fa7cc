import { ADMIN_ONLY, OWN } from './callers.js';

const named = () => ({ name: `Sample ${crypto.randomUUID()}` });
const counter = (_, admin) => admin.create('/protocols', named());
const filter = (_, __, { worker }) =>
  worker.create('/filters', { ...named(), list: 'tasks', query: {} });
const withBody = (prepare, body) => async (w, admin, callers) => ({
  id: (await prepare(w, admin, callers)).id,
  body,
});
const WORKER_ONLY = [401, 404, 200, 404, 404];
const startsProjects = (status) => [401, 404, 404, 404, status, status];

export const FINDING = {
  'get /search': [OWN],
  'get /visits': [OWN],
  'post /visits': [OWN, (w) => ({ body: { type: 'task', id: w.taskId } })],
  'post /references': [OWN, () => ({ body: { references: ['T#P1#'] } })],
  'get /filters': [OWN],
  'post /filters': [
    [401, 201, 201, 201, 201],
    () => ({ body: { ...named(), list: 'tasks', query: {} } }),
  ],
  'patch /filters/{id}': [WORKER_ONLY, withBody(filter, { isDefault: true })],
  'delete /filters/{id}': [WORKER_ONLY, withBody(filter)],
  'get /protocols': [OWN],
  'post /protocols': [ADMIN_ONLY, () => ({ body: named() })],
  'patch /protocols/{id}': [ADMIN_ONLY, () => ({ body: { isOpen: true } })],
  'delete /protocols/{id}': [ADMIN_ONLY],
  'get /protocols/{id}/numbers': [startsProjects(200), withBody(counter)],
  'post /protocols/{id}/numbers': [startsProjects(201), withBody(counter, { subject: 'x' })],
};
