import { STATUS_CODES } from 'node:http';
import type { Middleware } from 'koa';
import { z } from 'zod';
import { FindingView } from '../engine/definitions/schemas.js';
import { MissingAssignment } from '../engine/issues/views.js';
import { Refusal, type RefusalKind } from '../engine/refusal.js';
import { isOutage } from '../engine/store/connection.js';
import { CellFault } from '../engine/tables/schemas.js';
import { OutcomeUnknown } from '../workflows/dispatcher.js';

/** A refusal that only HTTP knows. */
export class Problem extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    detail: string,
    readonly extra: Record<string, unknown> = {},
  ) {
    super(detail);
  }
}

export const ProblemView = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    code: z.string(),
    detail: z.string(),
    requestId: z.string().optional().describe('As in the X-Request-Id header, and in the log'),
    taskId: z.string().optional().describe('The task that stands in the way'),
    chain: z.array(z.string()).optional().describe('The tasks through which it does'),
    editedId: z.string().optional().describe('The task whose edit was refused'),
    request: z
      .looseObject({})
      .optional()
      .describe('For `approval_needed`: what to POST to /approvals'),
    missing: z.array(MissingAssignment).optional().describe('For `assignment_missing`'),
    faults: z.array(CellFault).optional().describe('For `invalid_rows`: the first hundred'),
    errors: z.array(z.object({ field: z.string(), message: z.string() })).optional(),
    problems: z.array(FindingView).optional(),
    warnings: z.array(FindingView).optional(),
  })
  .meta({ id: 'Problem' });

const STATUS_OF: Record<RefusalKind, number> = {
  unauthenticated: 401,
  forbidden: 403,
  missing: 404,
  conflict: 409,
  invalid: 422,
  throttled: 429,
  unavailable: 503,
};

function problemFor(error: unknown, isRead: boolean): Problem {
  if (error instanceof Problem) return error;
  if (error instanceof Refusal) {
    const { kind, code, detail, extra } = error.data;
    return new Problem(STATUS_OF[kind], code, detail, extra);
  }
  // 503 promises that nothing changed, which can't be said of a write whose database went away.
  if (error instanceof OutcomeUnknown || (isOutage(error) && !isRead)) {
    const advice = 'Check whether it took effect, or repeat it with the same Idempotency-Key.';
    return new Problem(
      504,
      'outcome_unknown',
      `The database didn’t answer this request. ${advice}`,
    );
  }
  if (isOutage(error)) {
    return new Problem(
      503,
      'database_unavailable',
      'The database is out of reach. Try again shortly.',
    );
  }
  return new Problem(
    500,
    'internal_error',
    'Espalier failed at this request. Its log has the cause.',
  );
}

/** Answers every error as an RFC 9457 problem. */
export const answerProblems: Middleware = async (ctx, next) => {
  try {
    await next();
  } catch (error) {
    const { log, route, requestId } = ctx.state;
    const isRead = ctx.method === 'GET' || !ctx.state.mayHaveWritten;
    const { status, code, message: detail, extra } = problemFor(error, isRead);
    if (status >= 500 && !(error instanceof Refusal)) {
      log.error({ err: error, method: ctx.method, route }, 'A request failed');
    }
    if (status === 429 || status === 503) ctx.set('Retry-After', String(extra.retryAfter ?? 5));
    if (status === 401) ctx.set('WWW-Authenticate', 'Bearer');
    ctx.status = status;
    ctx.body = {
      type: 'about:blank',
      title: STATUS_CODES[status],
      status,
      code,
      detail,
      ...extra,
      requestId,
    };
    ctx.type = 'application/problem+json';
  }
};
