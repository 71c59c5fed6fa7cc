import type { Readable } from 'node:stream';
import type { Context } from 'koa';
import type { Download } from '../engine/files/store.js';
import { serveInert } from './browser-guards.js';

/** A script or a style sheet under its own type could be loaded by a page of Espalier's. */
const HARMLESS = /^(image\/(png|jpeg|gif|webp)|application\/pdf)$/;

/** Without a fallback in ASCII, “é” is sent as a bare byte, which Chromium drops. */
export function saveAs(ctx: Context, name: string): void {
  ctx.attachment(name, { fallback: name.replace(/[^ -~]/g, '_') });
}

/** For a route whose answer is any media type. The browser saves the file, and never shows it. */
export function serveDownload(ctx: Context, { name, type, size, content }: Download): Readable {
  saveAs(ctx, name);
  serveInert(ctx, HARMLESS.test(type) ? type : 'application/octet-stream');
  if (size !== undefined) ctx.length = size;
  return content;
}
