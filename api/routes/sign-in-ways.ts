import { z } from 'zod';
import { Done } from '../../engine/fields.js';
import { describeActor, Me } from '../../engine/options/own.js';
import { password } from '../../engine/people/schemas.js';
import { confirmPassword } from '../../engine/sign-in/check-password.js';
import { beginOidc, finishOidc } from '../../engine/sign-in/oidc/flow.js';
import { signInByProxy } from '../../engine/sign-in/proxy.js';
import { requestReset, resetPassword } from '../../engine/sign-in/reset.js';
import { typedPassword, WaysView } from '../../engine/sign-in/schemas.js';
import { describeWays } from '../../engine/sign-in/standing.js';
import {
  attemptOf,
  callerOf,
  hopOf,
  setSessionCookie,
  setTicketCookie,
  ticketOf,
} from '../authenticate.js';
import { route } from '../route.js';

const ownPath = z
  .string()
  .max(2000)
  .regex(/^\/(?![/\\])\S*$/, 'Expected a path such as /steps');
const ToProvider = z.object({ url: z.string().describe('Where to send the browser') });

export const signInWays = [
  route({
    method: 'get',
    path: '/session/ways',
    summary: 'The ways of signing in that are on offer, and the rules for passwords',
    open: true,
    answer: WaysView,
    handle: ({ db, ctx }) => describeWays(db, hopOf(ctx)),
  }),
  route({
    method: 'post',
    path: '/session/reset-link',
    summary: 'Ask for a mailed link; the answer is the same whether or not the account exists',
    open: true,
    body: z.strictObject({
      login: z.string().trim().min(1).max(254).describe('Or a mail address'),
    }),
    answer: Done,
    handle: ({ db, body, ctx, now, log }) =>
      requestReset(db, body.login, attemptOf(ctx, now), (err) =>
        log.error({ err }, 'A reset link wasn’t mailed'),
      ),
  }),
  route({
    method: 'post',
    path: '/session/reset',
    summary: 'Set a password with the secret of a mailed link',
    open: true,
    body: z.strictObject({ secret: z.string().max(200), password }),
    answer: z.object({ login: z.string() }),
    handle: ({ db, body, now }) => resetPassword(db, body.secret, body.password, now),
  }),
  route({
    method: 'post',
    path: '/session/oidc',
    summary: 'Begin to sign in at the OpenID provider',
    open: true,
    body: z.strictObject({ returnTo: ownPath.default('/') }),
    answer: ToProvider,
    async handle({ db, body, ctx, now }) {
      const { url, ticket } = await beginOidc(db, body.returnTo, null, attemptOf(ctx, now));
      setTicketCookie(ctx, ticket);
      return { url };
    },
  }),
  route({
    method: 'post',
    path: '/session/oidc/tie',
    summary: 'Begin to tie the caller to their account at the OpenID provider',
    body: z.strictObject({ password: typedPassword }),
    answer: ToProvider,
    async handle({ db, actor, body, ctx, now }) {
      const attempt = attemptOf(ctx, now);
      await confirmPassword(db, actor, body.password, attempt);
      const { url, ticket } = await beginOidc(db, '/account', actor.id, attempt);
      setTicketCookie(ctx, ticket);
      return { url };
    },
  }),
  route({
    method: 'post',
    path: '/session/oidc/finish',
    summary: 'Sign in with the query that the provider sent the browser back with',
    open: true,
    body: z.strictObject({ query: z.string().max(16_000) }),
    answer: z.object({ me: Me, returnTo: z.string() }),
    async handle({ db, body, ctx, now }) {
      setTicketCookie(ctx, null);
      const signedInId = (await callerOf(ctx, db, now))?.id;
      const given = { secret: ticketOf(ctx), query: body.query, signedInId };
      const { actor, secret, returnTo } = await finishOidc(db, given, attemptOf(ctx, now));
      setSessionCookie(ctx, secret);
      return { me: await describeActor(db, actor), returnTo };
    },
  }),
  route({
    method: 'post',
    path: '/session/proxy',
    summary: 'Sign in as the person whom a trusted proxy’s header names',
    open: true,
    answer: Me,
    async handle({ db, ctx, now }) {
      const { actor, secret } = await signInByProxy(db, hopOf(ctx), attemptOf(ctx, now));
      setSessionCookie(ctx, secret);
      return describeActor(db, actor);
    },
  }),
];
