import type { Context } from 'koa';
import type { z } from 'zod';
import type { Actor } from '../engine/access/rule.js';
import type { Command, CommandType, ResultOf } from '../engine/commands/registry.js';
import type { Services } from './services.js';

type Shape = z.ZodObject | undefined;
type Parsed<S> = S extends z.ZodType ? z.output<S> : undefined;

/** A `file` is read whole before the handler runs; a `stream` only as the handler asks for it. */
type Body = z.ZodType | 'file' | 'stream' | undefined;
type Taken<B> = B extends 'file' ? Buffer : B extends 'stream' ? AsyncIterable<Buffer> : Parsed<B>;

export interface Call<Params, Query, Given, Open> extends Services {
  actor: Open extends true ? undefined : Actor;
  params: Params;
  query: Query;
  body: Given;
  now: Date;
  ctx: Context;
  /** Sends a command through its project's workflow. */
  submit<T extends CommandType>(command: Command<T>): Promise<ResultOf<T>>;
}

/** One description drives a route's checks, its answer's fields and its place in OpenAPI. */
export interface Route<
  P extends Shape = Shape,
  Q extends Shape = Shape,
  B extends Body = Body,
  R extends z.ZodType | string = z.ZodType | string,
  Open extends boolean = boolean,
> {
  method: 'get' | 'post' | 'put' | 'patch' | 'delete';
  path: string;
  summary: string;
  /** Needs no sign-in. */
  open?: Open;
  /** Goes through a workflow, and so takes an Idempotency-Key and `?dryRun=`. */
  isCommand?: boolean;
  /** Its JSON body may be as large as a file. */
  isLarge?: boolean;
  /** A lower limit for a body that is a file. */
  mostBytes?: number;
  params?: P;
  query?: Q;
  body?: B;
  status?: 200 | 201;
  /**
   * A schema, which drops every field that it doesn't list; or a media type. With one such as
   * `image/*`, the handler says which.
   */
  answer: R;
  handle(
    call: Call<Parsed<P>, Parsed<Q>, Taken<B>, Open>,
  ): Promise<R extends z.ZodType ? z.input<R> : unknown>;
}

export function route<
  R extends z.ZodType | string,
  P extends Shape = undefined,
  Q extends Shape = undefined,
  B extends Body = undefined,
  Open extends boolean = false,
>(description: Route<P, Q, B, R, Open>): Route {
  return description as unknown as Route;
}
