import { z } from 'zod';
import { ById, Done } from '../../engine/fields.js';
import { confirmPassword } from '../../engine/sign-in/check-password.js';
import * as devices from '../../engine/sign-in/devices.js';
import { typedCode, typedPassword } from '../../engine/sign-in/schemas.js';
import * as factor from '../../engine/sign-in/second-factor.js';
import { pageOf, PageQuery } from '../../engine/store/paging.js';
import { attemptOf, secretOf } from '../authenticate.js';
import { route } from '../route.js';

const Confirmed = z.strictObject({ password: typedPassword });
const RecoveryCodes = z.object({ recoveryCodes: z.array(z.string()) });

export const ownSignIn = [
  route({
    method: 'post',
    path: '/session/second-factor',
    summary: 'Begin to set up an authenticator app; its key is shown only this once',
    body: Confirmed,
    answer: z.object({ key: z.string(), uri: z.string() }),
    async handle({ db, actor, body, ctx, now }) {
      const { person } = await confirmPassword(db, actor, body.password, attemptOf(ctx, now));
      return factor.beginSecondFactor(db, person);
    },
  }),
  route({
    method: 'put',
    path: '/session/second-factor',
    summary: 'Turn the second factor on with a first code from the app',
    body: z.strictObject({ code: typedCode }),
    answer: RecoveryCodes,
    handle: ({ db, actor, body, now }) => factor.confirmSecondFactor(db, actor.id, body.code, now),
  }),
  route({
    method: 'post',
    path: '/session/second-factor/recovery-codes',
    summary: 'Replace one’s recovery codes',
    body: Confirmed,
    answer: RecoveryCodes,
    async handle({ db, actor, body, ctx, now }) {
      await confirmPassword(db, actor, body.password, attemptOf(ctx, now));
      return factor.renewRecoveryCodes(db, actor.id);
    },
  }),
  route({
    method: 'post',
    path: '/session/second-factor/removal',
    summary: 'Turn one’s second factor off',
    body: Confirmed,
    answer: Done,
    async handle({ db, actor, body, ctx, now }) {
      await confirmPassword(db, actor, body.password, attemptOf(ctx, now));
      await factor.removeSecondFactor(db, actor.id);
      return {};
    },
  }),
  route({
    method: 'get',
    path: '/devices',
    summary: 'Where the caller is signed in, the newest first',
    query: PageQuery,
    answer: pageOf(devices.DeviceView),
    handle: ({ db, actor, query, ctx, now }) =>
      devices.listDevices(db, actor, secretOf(ctx)?.value ?? '', query, now),
  }),
  route({
    method: 'delete',
    path: '/devices',
    summary: 'Sign out everywhere else',
    answer: Done,
    handle: ({ db, actor, ctx }) => devices.signOutOthers(db, actor, secretOf(ctx)?.value ?? ''),
  }),
  route({
    method: 'delete',
    path: '/devices/:id',
    summary: 'Sign one of the caller’s devices out',
    params: ById,
    answer: Done,
    handle: ({ db, actor, params }) => devices.signOutDevice(db, actor, params.id),
  }),
];
