import type { Readable } from 'node:stream';
import type { Context } from 'koa';
import type { Download } from '../engine/files/store.js';
import { serveInert } from './browser-guards.js';

/** A script or a style sheet under its own type could be loaded by a page of Espalier's. */
const HARMLESS = /^(image\/(png|jpeg|gif|webp)|application\/pdf)$/;

/** For a route whose answer is any media type. The browser saves the file, and never shows it. */
export function serveDownload(ctx: Context, { name, type, size, content }: Download): Readable {
  ctx.attachment(name);
  serveInert(ctx, HARMLESS.test(type) ? type : 'application/octet-stream');
  if (size !== undefined) ctx.length = size;
  return content;
}
