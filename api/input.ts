import { isUtf8 } from 'node:buffer';
import type { Context } from 'koa';
import getRawBody from 'raw-body';
import type { z } from 'zod';
import { LIMITS } from '../engine/limits.js';
import { invalid } from '../engine/refusal.js';
import { Problem } from './problems.js';

/** Past this much, a body that is too large is no longer read to its end before it is refused. */
const DRAINED_BYTES = 64 * 1024 * 1024;

const inWords = (bytes: number) =>
  bytes < 2 ** 20 ? `${bytes / 1024} KB` : `${bytes / 2 ** 20} MB`;

const cutShort = () =>
  new Problem(400, 'incomplete_body', 'The request was cut short. Send it again.');

function tooLarge(ctx: Context, limit: number): Problem {
  // A client that is still sending sees a broken connection instead of the answer.
  let drained = 0;
  ctx.req.on(
    'data',
    (chunk: Buffer) => (drained += chunk.length) > DRAINED_BYTES && ctx.req.destroy(),
  );
  ctx.req.resume();
  const detail = `The request is larger than the limit of ${inWords(limit)}.`;
  return new Problem(413, 'too_large', detail);
}

export async function readBody(ctx: Context, limit: number): Promise<Buffer> {
  try {
    return await getRawBody(ctx.req, { limit, length: ctx.get('content-length') || undefined });
  } catch (error) {
    throw (error as { type?: string }).type === 'entity.too.large'
      ? tooLarge(ctx, limit)
      : cutShort();
  }
}

export async function* streamBody(ctx: Context, limit: number): AsyncIterable<Buffer> {
  if (Number(ctx.get('content-length')) > limit) throw tooLarge(ctx, limit);
  let size = 0;
  try {
    for await (const chunk of ctx.req.iterator({ destroyOnReturn: false })) {
      if ((size += chunk.length) > limit) break;
      yield chunk;
    }
  } catch {
    throw cutShort();
  }
  if (size > limit) throw tooLarge(ctx, limit);
}

/** Refuses what PostgreSQL couldn't store, and what nests too deeply to handle. */
export function checkStorable(value: unknown, depth = 0): void {
  if (typeof value === 'string' && (value.includes('\0') || !value.isWellFormed())) {
    throw invalid('invalid_text', 'Text may not hold a NUL character or half a surrogate pair.');
  }
  if (typeof value === 'number' && !Number.isFinite(value)) {
    throw invalid('invalid_request', 'A number is too large.');
  }
  if (typeof value !== 'object' || value === null) return;
  if (depth >= LIMITS.jsonDepth) {
    throw invalid('too_deep', `The JSON is nested more than ${LIMITS.jsonDepth} levels deep.`);
  }
  for (const entry of Object.entries(value))
    for (const part of entry) checkStorable(part, depth + 1);
}

export async function readJson(ctx: Context, isLarge = false): Promise<unknown> {
  const bytes = await readBody(ctx, isLarge ? LIMITS.fileBytes : LIMITS.jsonBytes);
  if (!isUtf8(bytes)) throw new Problem(400, 'malformed_json', 'The body must be JSON in UTF-8.');
  try {
    return JSON.parse(bytes.toString().trim() || '{}');
  } catch (error) {
    throw new Problem(
      400,
      'malformed_json',
      `The body is not valid JSON: ${(error as Error).message}.`,
    );
  }
}

export function validated<S extends z.ZodType>(schema: S, value: unknown): z.output<S> {
  checkStorable(value);
  const result = schema.safeParse(value, {
    error: (issue) =>
      issue.code === 'invalid_type' && issue.input === undefined ? 'Required' : undefined,
  });
  if (result.success) return result.data;
  const errors = result.error.issues
    .slice(0, 10)
    .map(({ path, message }) => ({ field: path.join('.'), message }));
  const detail = errors.map(({ field, message }) =>
    field ? `${field}: ${message}.` : `${message}.`,
  );
  throw invalid('invalid_request', detail.join(' '), { errors });
}
