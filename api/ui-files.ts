import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import type { Middleware } from 'koa';
import serve from 'koa-static';

const UI = new URL('../ui/', import.meta.url);
const YEAR_MS = 365 * 24 * 3_600_000;

const assets = serve(fileURLToPath(UI), {
  index: false,
  // Their names carry a hash of their content.
  setHeaders: (response) =>
    response.setHeader('Cache-Control', `max-age=${YEAR_MS / 1000}, immutable`),
});

/** The built UI. Every screen has an address, and all of them load the same page. */
export const uiFiles: Middleware = async (ctx, next) => {
  if (ctx.path.startsWith('/api/') || !['GET', 'HEAD'].includes(ctx.method)) return next();
  if (/^\/assets\/[\w.-]+$/.test(ctx.path)) return assets(ctx, next);
  ctx.type = 'html';
  ctx.body = await readFile(new URL('index.html', UI));
};
