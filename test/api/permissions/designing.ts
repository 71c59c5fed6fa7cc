import * as d from '../../support/diagram.js';
import { ADMIN_ONLY, READS_DEFINITIONS } from './callers.js';

const windowId = crypto.randomUUID();
const body = { name: 'x', xml: '<x/>', revision: 0, windowId };
async function draft(_, admin) {
  const id = crypto.randomUUID();
  await admin.put(`/drafts/${id}`, body);
  return { id, windowId };
}

export const DESIGNING = {
  'post /definitions': [ADMIN_ONLY, () => ({ body: d.sequence('A') })],
  'post /definitions/check': [ADMIN_ONLY, () => ({ body: d.sequence('A') })],
  'post /definitions/preview': [ADMIN_ONLY, () => ({ body: d.sequence('A') })],
  'get /default-assignees': [ADMIN_ONLY],
  'get /definitions': [READS_DEFINITIONS],
  'get /definitions/{key}': [READS_DEFINITIONS],
  'get /definitions/{key}/outline': [READS_DEFINITIONS],
  'patch /definitions/{key}/versions/{version}': [
    ADMIN_ONLY,
    () => ({ body: { isRetired: false } }),
  ],
  'get /definitions/{key}/versions/{version}/file': [READS_DEFINITIONS],
  'get /drafts': [ADMIN_ONLY],
  'get /drafts/{id}': [ADMIN_ONLY, draft],
  'put /drafts/{id}': [ADMIN_ONLY, () => ({ id: crypto.randomUUID(), body })],
  'delete /drafts/{id}': [ADMIN_ONLY, draft],
  'put /drafts/{id}/windows/{windowId}': [ADMIN_ONLY, draft],
  'delete /drafts/{id}/windows/{windowId}': [ADMIN_ONLY, draft],
};
