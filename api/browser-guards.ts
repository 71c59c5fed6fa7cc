import type { Context, Middleware } from 'koa';
import { Problem } from './problems.js';

// The component library and the modeller set styles from script, which needs inline styles.
const CONTENT_POLICY = [
  "default-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "font-src 'self' data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'self'",
  "frame-ancestors 'none'",
].join('; ');

export const securityHeaders: Middleware = (ctx, next) => {
  ctx.set({
    'Content-Security-Policy': CONTENT_POLICY,
    'X-Content-Type-Options': 'nosniff',
    'Referrer-Policy': 'same-origin',
    'Cache-Control': 'no-store',
  });
  return next();
};

/** For what a user has uploaded: opened by itself, it can neither run nor load anything. */
export function serveInert(ctx: Context, type: string): void {
  ctx.type = type;
  ctx.set('Content-Security-Policy', "default-src 'none'; frame-ancestors 'none'; sandbox");
  ctx.set('Cross-Origin-Resource-Policy', 'same-origin');
}

function isFromElsewhere(ctx: Context): boolean {
  const origin = ctx.get('origin');
  if (origin) return !URL.canParse(origin) || new URL(origin).host !== ctx.host.toLowerCase();
  return ['cross-site', 'same-site'].includes(ctx.get('sec-fetch-site'));
}

/** Browsers say where a request comes from; scripts don't, and have no cookie to be tricked out of. */
export const checkOrigin: Middleware = (ctx, next) => {
  if (!['GET', 'HEAD', 'OPTIONS'].includes(ctx.method) && isFromElsewhere(ctx)) {
    throw new Problem(
      403,
      'foreign_origin',
      'This request came from another site’s page, and was refused.',
    );
  }
  return next();
};
