import type { RouterMiddleware } from '@koa/router';
import type { Context } from 'koa';
import { z } from 'zod';
import { rehearse } from '../engine/commands/execute.js';
import { answerGiven } from '../engine/commands/inbox.js';
import { withClock } from '../engine/filters/in-sql.js';
import { LIMITS } from '../engine/limits.js';
import { missing, Refusal } from '../engine/refusal.js';
import { authenticate } from './authenticate.js';
import { readBody, readJson, streamBody, validated } from './input.js';
import type { Call, Route } from './route.js';
import type { Services } from './services.js';

export const CommandHeaders = z.object({
  'idempotency-key': z
    .string()
    .min(1)
    .max(200)
    .optional()
    .describe('Repeating a request with the same key applies it once'),
});

export const CommandQuery = z.object({
  dryRun: z.stringbool().optional().describe('Only answers what would happen, with 200'),
});

function paramsOf({ params }: Route, given: unknown) {
  try {
    return params && validated(params, given);
  } catch {
    throw missing('thing at this address');
  }
}

async function bodyOf({ body, mostBytes, isLarge }: Route, ctx: Context) {
  if (body === 'stream') return streamBody(ctx, mostBytes ?? LIMITS.uploadBytes);
  if (body === 'file') return readBody(ctx, mostBytes ?? LIMITS.fileBytes);
  return body && validated(body, await readJson(ctx, isLarge));
}

/** The order that every route keeps: authenticate, validate, act (which authorises), present. */
export const serveRoute =
  (route: Route, services: Services): RouterMiddleware =>
  async (ctx) => {
    const now = new Date();
    ctx.state.route = route.path;
    await services.rate.admitAddress(ctx.ip);
    const actor = route.open ? undefined : await authenticate(ctx, services.db, now);
    ctx.state.personId = actor?.id;
    if (actor) await services.rate.admitPerson(actor.id, ctx.ip);
    const params = paramsOf(route, ctx.params);
    const query =
      route.query && (await withClock(services.db, validated(route.query, ctx.query), now));
    const body = await bodyOf(route, ctx);
    const dryRun = route.isCommand && validated(CommandQuery, ctx.query).dryRun;
    const key = route.isCommand
      ? validated(CommandHeaders, ctx.headers)['idempotency-key']
      : undefined;

    let hasSubmitted = false;
    const submit: Call<never, never, never, false>['submit'] = (command) => {
      if (!actor || !route.isCommand) throw new Error(`${route.path} isn't described as a command`);
      hasSubmitted = true;
      if (dryRun) return rehearse(services.db, actor, command, now);
      return services.dispatcher.submit(command, actor.id, key ?? null);
    };
    ctx.state.mayHaveWritten = !dryRun;
    const call = { ...services, log: ctx.state.log, actor, params, query, body, now, ctx, submit };
    const answer = await route.handle(call).catch(async (error: unknown) => {
      // A repeated removal no longer finds its row, nor through that its project.
      const isRepeat = actor && key && !dryRun && !hasSubmitted && error instanceof Refusal;
      const given = isRepeat && (await answerGiven(services.db, actor.id, key, String(params?.id)));
      if (!given) throw error;
      return given;
    });

    ctx.status = dryRun ? 200 : (route.status ?? 200);
    const shape = route.answer;
    if (typeof shape !== 'string') ctx.type = 'json';
    else if (!shape.endsWith('/*')) ctx.type = shape;
    // Given an object, Koa would serialise it three times on its way through compression.
    ctx.body = typeof shape === 'string' ? answer : JSON.stringify(shape.parse(answer));
  };
