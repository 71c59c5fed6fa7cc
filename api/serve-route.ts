import type { RouterMiddleware } from '@koa/router';
import { z } from 'zod';
import { rehearse } from '../engine/commands/execute.js';
import { LIMITS } from '../engine/limits.js';
import { missing } from '../engine/refusal.js';
import { authenticate } from './authenticate.js';
import { readBody, readJson, validated } from './input.js';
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

/** The order that every route keeps: authenticate, validate, act (which authorises), present. */
export const serveRoute =
  (route: Route, services: Services): RouterMiddleware =>
  async (ctx) => {
    const now = new Date();
    const actor = route.open ? undefined : await authenticate(ctx, services.db, now);
    const params = paramsOf(route, ctx.params);
    const query = route.query && validated(route.query, ctx.query);
    const body =
      route.body === 'file'
        ? await readBody(ctx, LIMITS.fileBytes)
        : route.body && validated(route.body, await readJson(ctx, route.isLarge));
    const dryRun = route.isCommand && validated(CommandQuery, ctx.query).dryRun;

    const submit: Call<never, never, never, false>['submit'] = (command) => {
      if (!actor || !route.isCommand) throw new Error(`${route.path} isn't described as a command`);
      if (dryRun) return rehearse(services.db, actor, command, now);
      const key = validated(CommandHeaders, ctx.headers)['idempotency-key'];
      return services.dispatcher.submit(command, actor.id, key ?? null);
    };
    ctx.state.mayHaveWritten = !dryRun;
    const answer = await route.handle({
      ...services,
      actor,
      params,
      query,
      body,
      now,
      ctx,
      submit,
    });

    ctx.status = dryRun ? 200 : (route.status ?? 200);
    const shape = route.answer;
    ctx.type = typeof shape === 'string' ? shape : 'json';
    // Given an object, Koa would serialise it three times on its way through compression.
    ctx.body = typeof shape === 'string' ? answer : JSON.stringify(shape.parse(answer));
  };
