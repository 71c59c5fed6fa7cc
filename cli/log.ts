import type { Logger as TemporalLogger } from '@temporalio/worker';
import { destination, type Logger, pino } from 'pino';
import { Refusal } from '../engine/refusal.js';

const MOST_CAUSES = 3;

/** JSON's parser and PostgreSQL's errors of class 22 quote the value that they stumbled on. */
function messageOf(error: Error & { code?: unknown }): string {
  const { name, code, message } = error;
  if (error instanceof Refusal) return error.data.code;
  const isOfData = name === 'DataError' || /^22\w{3}$/.test(String(code));
  if (isOfData && message.includes(': "')) return message.slice(0, message.indexOf(': "'));
  return isOfData || name === 'SyntaxError' ? message.replace(/["'].*["']/s, '…') : message;
}

/** An error's other fields may hold the rows, addresses or passwords that it was about. */
export function errorForLog(error: unknown, depth = 0): object | undefined {
  if (!(error instanceof Error)) return error === undefined ? undefined : { type: typeof error };
  const { code, stack = '', cause } = error as NodeJS.ErrnoException;
  return {
    type: error.constructor.name,
    code,
    message: messageOf(error),
    stack: stack.replace(error.message, '').match(/(?<=^ +at ).*/gm) ?? [],
    cause: depth < MOST_CAUSES ? errorForLog(cause, depth + 1) : undefined,
  };
}

/** JSON lines on standard error; standard output is kept for what a person should read. */
export const createLog = (level: string): Logger =>
  pino({ level, serializers: { err: errorForLog } }, destination({ fd: 2, sync: true }));

export function forTemporal(log: Logger): TemporalLogger {
  const at =
    (level: 'debug' | 'warn' | 'error') =>
    (message: string, { error, ...meta }: Record<string, unknown> = {}) =>
      log[level]({ ...meta, taskToken: undefined, err: error }, message);
  const logger = {
    trace: at('debug'),
    debug: at('debug'),
    info: at('debug'),
    warn: at('warn'),
    error: at('error'),
  };
  return {
    ...logger,
    log: (level, message, meta) =>
      logger[level.toLowerCase() as Lowercase<typeof level>](message, meta),
  };
}
