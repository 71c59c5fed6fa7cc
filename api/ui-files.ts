import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import type { Middleware } from 'koa';
import serve from 'koa-static';

const UI = new URL('../ui/', import.meta.url);
const YEAR_MS = 365 * 24 * 3_600_000;

const assets = serve(fileURLToPath(UI), {
  index: false,
  // Their names carry a hash of their content, or a version.
  setHeaders: (response) =>
    response.setHeader('Cache-Control', `max-age=${YEAR_MS / 1000}, immutable`),
});

/** The built UI. Every screen has an address, and all of them load the same page. */
export const uiFiles: Middleware = async (ctx, next) => {
  if (ctx.path.startsWith('/api/') || !['GET', 'HEAD'].includes(ctx.method)) return next();
  // A worker has a policy of its own. This one decodes scanned pages in WebAssembly.
  if (ctx.path.startsWith('/assets/pdf.worker'))
    ctx.set('Content-Security-Policy', "default-src 'self' 'wasm-unsafe-eval'");
  if (/^\/assets\/(pdf-[\d.]+\/)?[\w.-]+$/.test(ctx.path)) return assets(ctx, next);
  ctx.type = 'html';
  ctx.body = await readFile(new URL('index.html', UI));
};
