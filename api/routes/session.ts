import { z } from 'zod';
import { Done } from '../../engine/fields.js';
import { describeActor, Me, setOptions } from '../../engine/options/own.js';
import { Options } from '../../engine/options/schemas.js';
import { password } from '../../engine/people/schemas.js';
import { closeSession } from '../../engine/sign-in/credentials.js';
import { typedCode, typedLogin, typedPassword } from '../../engine/sign-in/schemas.js';
import { changePassword, signIn } from '../../engine/sign-in/sign-in.js';
import { attemptOf, secretOf, setSessionCookie } from '../authenticate.js';
import { route } from '../route.js';

export const session = [
  route({
    method: 'post',
    path: '/session',
    summary: 'Sign in, and get the cookie',
    open: true,
    body: z.strictObject({
      login: typedLogin,
      password: typedPassword,
      code: typedCode.optional(),
      newPassword: typedPassword.optional().describe('After `password_expired`'),
    }),
    answer: Me,
    async handle({ db, body, ctx, now }) {
      const { actor, secret } = await signIn(db, body, attemptOf(ctx, now));
      setSessionCookie(ctx, secret);
      return describeActor(db, actor);
    },
  }),
  route({
    method: 'get',
    path: '/session',
    summary: 'Who the caller is, and what they may do outside projects',
    answer: Me,
    handle: ({ db, actor }) => describeActor(db, actor),
  }),
  route({
    method: 'delete',
    path: '/session',
    summary: 'Sign out',
    answer: Done,
    async handle({ db, ctx }) {
      await closeSession(db, secretOf(ctx)?.value ?? '');
      setSessionCookie(ctx, null);
      return {};
    },
  }),
  route({
    method: 'patch',
    path: '/session/options',
    summary: 'Change one’s own options',
    body: Options.partial(),
    answer: Me,
    async handle({ db, actor, body }) {
      await setOptions(db, actor, body);
      return describeActor(db, actor);
    },
  }),
  route({
    method: 'put',
    path: '/session/password',
    summary: 'Change one’s own password, which ends one’s other sign-ins',
    body: z.strictObject({ current: typedPassword, password }),
    answer: Done,
    async handle({ db, actor, body, ctx, now }) {
      setSessionCookie(ctx, await changePassword(db, actor, body, attemptOf(ctx, now)));
      return {};
    },
  }),
];
