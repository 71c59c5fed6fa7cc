import { ADMIN_ONLY, OWN, READS_STEP } from './callers.js';

const page = (_, __, { worker }) => worker.create('/dashboards', { name: 'Mine' });
const shipped = (body) => () => ({ id: 'worker', body });
const WORKER_ONLY = [401, 404, 200, 404, 404];
const NOT_ALLOWED = [401, 422, 422, 422, 422];
const url = 'https://not-allowed.invalid/';

const form = { components: [{ type: 'textfield', key: 'note' }] };
const idle = (subject) => ({ name: 'Sample form', subject, condition: 'false', form });
const onto = (subject, key) => async (world, admin) => ({
  id: world[key],
  formId: (await admin.create('/custom-forms', idle(subject))).id,
  body: { values: {} },
});

export const DASHBOARDS = {
  'get /dashboards': [OWN],
  'post /dashboards': [ADMIN_ONLY, () => ({ body: { name: 'Ours', isShared: true } })],
  'get /dashboards/{id}': [WORKER_ONLY, page],
  'put /dashboards/{id}': [
    WORKER_ONLY,
    async (...given) => ({ id: (await page(...given)).id, body: { widgets: [], revision: 1 } }),
  ],
  'delete /dashboards/{id}': [WORKER_ONLY, page],
  'delete /dashboards/{id}/arrangement': [OWN, shipped()],
  'get /dashboards/{id}/default': [ADMIN_ONLY, shipped()],
  'put /dashboards/{id}/default': [ADMIN_ONLY, shipped({ widgets: [], revision: 1 })],
  'delete /dashboards/{id}/default': [ADMIN_ONLY, shipped()],
  'get /checklist': [ADMIN_ONLY],
  'post /outside-feeds/read': [NOT_ALLOWED, () => ({ body: { url } })],
  'get /embedded-page': [NOT_ALLOWED, () => ({ query: { url } })],
  'get /embed-hosts': [ADMIN_ONLY],
  'post /embed-hosts': [ADMIN_ONLY, () => ({ body: { host: 'example.com' } })],
  'delete /embed-hosts/{id}': [ADMIN_ONLY],
  'get /custom-forms': [ADMIN_ONLY],
  'post /custom-forms': [ADMIN_ONLY, () => ({ body: idle('task') })],
  'patch /custom-forms/{id}': [ADMIN_ONLY, () => ({ body: { isOn: false } })],
  'delete /custom-forms/{id}': [ADMIN_ONLY],
  'get /tasks/{id}/forms': [READS_STEP],
  // 409 is for whoever may write: the form doesn't apply.
  'patch /tasks/{id}/forms/{formId}': [[401, 404, 403, 403, 409], onto('task', 'taskId')],
  'get /people/{id}/forms': [[401, 404, 200, 200, 200], (world) => ({ id: world.workerId })],
  'patch /people/{id}/forms/{formId}': [[401, 404, 409, 403, 403], onto('resource', 'workerId')],
};
