import type { Logger as TemporalLogger } from '@temporalio/worker';
import { destination, type Logger, pino } from 'pino';

/** JSON lines on standard error; standard output is kept for what a person should read. */
export const createLog = (level: string): Logger =>
  pino({ level }, destination({ fd: 2, sync: true }));

export function forTemporal(log: Logger): TemporalLogger {
  const at =
    (level: 'debug' | 'warn' | 'error') =>
    (message: string, { error, ...meta }: Record<string, unknown> = {}) =>
      log[level]({ ...meta, err: error }, message);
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
