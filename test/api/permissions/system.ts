import { ADMIN_ONLY } from './callers.js';

export const SYSTEM = {
  'get /system/checks': [ADMIN_ONLY],
  'get /system/consistency': [ADMIN_ONLY],
  'post /projects/{id}/repair': [ADMIN_ONLY, (w) => ({ id: w.projectId })],
  'get /system/backups': [ADMIN_ONLY],
  'put /system/backups': [ADMIN_ONLY, () => ({ body: { folder: null, kept: 7 } })],
};
