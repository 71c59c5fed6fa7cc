import { randomUUID } from 'node:crypto';
import type { Middleware } from 'koa';
import type { Logger } from 'pino';

export interface Served {
  method: string;
  /** As the API describes it, such as `/tasks/:id`. A real path or query may hold a secret. */
  route: string;
  status: number;
  ms: number;
}

const HEADER = 'X-Request-Id';
const ACCEPTED = /^[\w.:=-]{1,100}$/;
const METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE'];
/** nginx's number for a client that left before its answer. */
const GONE = 499;

/** Gives each request an id and a log that bears it, and logs its end. */
export const logRequests =
  (log: Logger, observe?: (served: Served) => void): Middleware =>
  (ctx, next) => {
    const began = performance.now();
    const requestId = ACCEPTED.test(ctx.get(HEADER)) ? ctx.get(HEADER) : randomUUID();
    ctx.set(HEADER, requestId);
    const own = log.child({ requestId });
    const route = ctx.path.startsWith('/api/') ? 'none' : 'ui';
    Object.assign(ctx.state, { requestId, log: own, route });
    ctx.res.once('close', () => {
      const served = {
        method: METHODS.includes(ctx.method) ? ctx.method : 'other',
        route: ctx.state.route,
        status: ctx.res.headersSent ? ctx.status : GONE,
        ms: Math.round((performance.now() - began) * 10) / 10,
      };
      own.info({ ...served, personId: ctx.state.personId }, 'A request was served');
      observe?.(served);
    });
    return next();
  };
