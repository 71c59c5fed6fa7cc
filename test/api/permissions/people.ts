import { PNG } from '../../support/organisation.js';
import { ADMIN_ONLY, manages, OWN, READS_STEP } from './callers.js';

const worker = (w) => ({ id: w.workerId });

export const PEOPLE = {
  'post /people': [[...ADMIN_ONLY, 201], () => ({ body: { name: 'x' } })],
  'get /people': [OWN],
  'get /people/{id}': [OWN, worker],
  'patch /people/{id}': [ADMIN_ONLY, (w) => ({ id: w.workerId, body: { isAdmin: true } })],
  'delete /people/{id}': [ADMIN_ONLY, worker],
  'get /people/{id}/steps': [ADMIN_ONLY, worker],
  'put /people/{id}/photo': [[401, 403, 422, 403, 403], (w) => ({ id: w.workerId, body: 'x' })],
  'get /people/{id}/photo': [
    READS_STEP,
    async (w, admin) => {
      await admin.put(`/people/${w.workerId}/photo`, PNG);
      return worker(w);
    },
  ],
  'delete /people/{id}/photo': [[401, 403, 200, 403, 403], worker],
  'get /people/{id}/vcard': [[401, 403, 200, 200, 200], worker],
  'get /vcards': [OWN],
  'get /organisation': [OWN],
  'get /organisation/tags': [OWN],
  'get /workgroups': [OWN],
  'get /tasks/{id}/workgroup': [READS_STEP],
  'post /tasks/{id}/workgroup': [
    manages(200),
    (w) => ({ body: { resourceIds: [w.workerId], role: 'Worker' } }),
  ],
  'get /people/{id}/workgroup': [
    [401, 403, 403, 200, 200],
    (_, admin) => admin.create('/people', { name: 'Sample department', kind: 'department' }),
  ],
};
