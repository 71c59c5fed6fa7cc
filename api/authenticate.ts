import { isUtf8 } from 'node:buffer';
import type { Context } from 'koa';
import type { Actor } from '../engine/access/rule.js';
import { unauthenticated } from '../engine/refusal.js';
import { actorWith, type Attempt, type Secret, SESSION_MS } from '../engine/sign-in/credentials.js';
import { type Hop, vouchedLogin } from '../engine/sign-in/proxy.js';
import { TICKET_MINUTES } from '../engine/sign-in/tickets.js';
import type { Db } from '../engine/store/connection.js';

/** Browsers share cookies between ports, so two copies on one host each need a name of their own. */
export function cookieName(ctx: Context, name = 'espalier_session'): string {
  const port = /:(\d+)$/.exec(ctx.host)?.[1];
  return port ? `${name}_${port}` : name;
}

function setCookie(ctx: Context, name: string, value: string | null, maxAge: number): void {
  ctx.cookies.set(name, value, { httpOnly: true, sameSite: 'lax', secure: ctx.secure, maxAge });
}

export const setSessionCookie = (ctx: Context, secret: string | null) =>
  setCookie(ctx, cookieName(ctx), secret, SESSION_MS);

export const setTicketCookie = (ctx: Context, secret: string | null) =>
  setCookie(ctx, cookieName(ctx, 'espalier_oidc'), secret, TICKET_MINUTES.oidc * 60_000);

export const ticketOf = (ctx: Context) => ctx.cookies.get(cookieName(ctx, 'espalier_oidc')) ?? '';

export const attemptOf = (ctx: Context, now: Date): Attempt => ({
  address: ctx.ip,
  userAgent: ctx.get('user-agent'),
  now,
});

export const hopOf = (ctx: Context): Hop => ({
  peer: ctx.req.socket.remoteAddress ?? '',
  header(name) {
    // Node reads headers as Latin-1, but most proxies write UTF-8.
    const bytes = Buffer.from(String(ctx.get(name)), 'latin1');
    return bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1').trim();
  },
});

export function secretOf(ctx: Context): Secret | undefined {
  const token = /^Bearer +(\S+)$/i.exec(ctx.get('authorization'))?.[1];
  if (token) return { kind: 'token', value: token };
  // A script may present a cookie that it got from another API process, on another port.
  const value =
    ctx.cookies.get(cookieName(ctx)) ??
    /(?:^|;\s*)espalier_session\w*=([\w-]+)/.exec(ctx.get('cookie'))?.[1];
  return value ? { kind: 'session', value } : undefined;
}

export async function callerOf(ctx: Context, db: Db, now: Date): Promise<Actor | undefined> {
  const secret = secretOf(ctx);
  return secret && actorWith(db, secret, now, () => vouchedLogin(db, hopOf(ctx)));
}

export async function authenticate(ctx: Context, db: Db, now: Date): Promise<Actor> {
  const actor = await callerOf(ctx, db, now);
  if (actor) return actor;
  throw unauthenticated(
    'sign_in_needed',
    'Sign in, or send a valid token as “Authorization: Bearer”.',
  );
}
