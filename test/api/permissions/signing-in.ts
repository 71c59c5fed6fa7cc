import { ADMIN_ONLY, OWN } from './callers.js';

const everybody = (status) => [status, status, status, status, status];
const sending = (body) => () => ({ body });
const WRONG_PASSWORD = [[401, 422, 422, 422, 422], sending({ password: 'x' })];

export const SIGNING_IN = {
  'get /session/ways': [everybody(200)],
  'post /session/reset-link': [everybody(409), sending({ login: 'admin' })],
  'post /session/reset': [everybody(422), sending({ secret: 'x', password: 'long-enough' })],
  'post /session/oidc': [everybody(409)],
  'post /session/oidc/tie': WRONG_PASSWORD,
  'post /session/oidc/finish': [everybody(422), sending({ query: '?code=x' })],
  'post /session/proxy': [everybody(401)],
  'post /session/second-factor': WRONG_PASSWORD,
  'put /session/second-factor': [[401, 409, 409, 409, 409], sending({ code: '000000' })],
  'post /session/second-factor/recovery-codes': WRONG_PASSWORD,
  'post /session/second-factor/removal': WRONG_PASSWORD,
  'get /devices': [OWN],
  'delete /devices': [OWN],
  'delete /devices/{id}': [
    [401, 404, 404, 404, 404],
    async (_, admin) => ({ id: (await admin.read('/devices')).items[0].id }),
  ],
  'get /sign-in-settings': [ADMIN_ONLY],
  ...Object.fromEntries(
    ['passwords', 'oidc', 'ldap', 'proxy'].flatMap((section) => [
      [`put /sign-in-settings/${section}`, [ADMIN_ONLY]],
      [`post /sign-in-settings/${section}/test`, [ADMIN_ONLY]],
    ]),
  ),
  'get /directory': [ADMIN_ONLY],
  'post /directory/import': [ADMIN_ONLY, sending({ logins: ['x'] })],
  'get /people/{id}/sign-in': [[401, 403, 200, 403, 403], (w) => ({ id: w.workerId })],
  'delete /people/{id}/second-factor': [ADMIN_ONLY, (w) => ({ id: w.workerId })],
  'delete /people/{id}/ties/{provider}': [
    ADMIN_ONLY,
    (w) => ({ id: w.workerId, provider: 'oidc' }),
  ],
};
