import type { Context } from 'koa';
import type { Actor } from '../engine/access/rule.js';
import { unauthenticated } from '../engine/refusal.js';
import { actorWith, type Secret, SESSION_MS } from '../engine/sign-in/credentials.js';
import type { Db } from '../engine/store/connection.js';

/** Browsers share cookies between ports, so two copies on one host each need a name of their own. */
export function cookieName(ctx: Context): string {
  const port = /:(\d+)$/.exec(ctx.host)?.[1];
  return port ? `espalier_session_${port}` : 'espalier_session';
}

export function setSessionCookie(ctx: Context, secret: string | null): void {
  const options = {
    httpOnly: true,
    sameSite: 'lax',
    secure: ctx.secure,
    maxAge: SESSION_MS,
  } as const;
  ctx.cookies.set(cookieName(ctx), secret, options);
}

export function secretOf(ctx: Context): Secret | undefined {
  const token = /^Bearer +(\S+)$/i.exec(ctx.get('authorization'))?.[1];
  if (token) return { kind: 'token', value: token };
  // A script may present a cookie that it got from another API process, on another port.
  const value =
    ctx.cookies.get(cookieName(ctx)) ??
    /(?:^|;\s*)espalier_session\w*=([\w-]+)/.exec(ctx.get('cookie'))?.[1];
  return value ? { kind: 'session', value } : undefined;
}

export async function authenticate(ctx: Context, db: Db, now: Date): Promise<Actor> {
  const secret = secretOf(ctx);
  const actor = secret && (await actorWith(db, secret, now));
  if (actor) return actor;
  throw unauthenticated(
    'sign_in_needed',
    'Sign in, or send a valid token as “Authorization: Bearer”.',
  );
}
