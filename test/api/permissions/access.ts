import { ADMIN_ONLY, manages, OWN } from './callers.js';

const ofArea = (body) => (w) => ({ id: w.areaId, body });
const ofRole = (body) => (w) => ({ id: w.areaRoleId, personId: w.workerId, body });

export const ACCESS = {
  'get /areas': [OWN],
  'post /areas': [ADMIN_ONLY, () => ({ body: { name: 'x' } })],
  'get /areas/{id}/contents': [ADMIN_ONLY, ofArea()],
  'patch /areas/{id}': [ADMIN_ONLY, ofArea({ name: 'x' })],
  'delete /areas/{id}': [ADMIN_ONLY, ofArea()],
  'get /roles': [OWN],
  'post /roles': [ADMIN_ONLY, (w) => ({ body: { name: 'x', areaId: w.areaId } })],
  'get /roles/{id}': [ADMIN_ONLY, ofRole()],
  'patch /roles/{id}': [ADMIN_ONLY, ofRole({ name: 'x' })],
  'delete /roles/{id}': [ADMIN_ONLY, ofRole()],
  'get /roles/{id}/holders': [ADMIN_ONLY, ofRole()],
  'put /roles/{id}/holders/{personId}': [ADMIN_ONLY, ofRole()],
  'delete /roles/{id}/holders/{personId}': [ADMIN_ONLY, ofRole()],
  'get /people/{id}/roles': [[401, 403, 200, 403, 403, 200], (w) => ({ id: w.workerId })],
  'patch /tasks/{id}/access': [manages(200), () => ({ body: { passesPermissions: true } })],
};
