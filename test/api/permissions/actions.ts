import { ADMIN_ONLY } from './callers.js';

export const ACTIONS = {
  'get /allowed-hosts': [ADMIN_ONLY],
  'post /allowed-hosts': [ADMIN_ONLY, () => ({ body: { host: 'example.com' } })],
  'delete /allowed-hosts/{id}': [ADMIN_ONLY],
  'get /secrets': [ADMIN_ONLY],
  'put /secrets/{name}': [
    ADMIN_ONLY,
    () => ({ name: 'X', body: { value: 'sample', hosts: ['example.com'] } }),
  ],
  'delete /secrets/{name}': [ADMIN_ONLY, () => ({ name: 'X' })],
  'get /kept-mail': [ADMIN_ONLY],
  'post /decision-tables/read': [ADMIN_ONLY, () => ({ body: '<definitions/>' })],
};
