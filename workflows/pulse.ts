import { heartbeat } from '@temporalio/activity';

const PULSE_MS = 5_000;

/** A slow mail server mustn't look like a dead worker, or the mail would be sent twice. */
export function withPulse<T>(work: Promise<T>): Promise<T> {
  const pulse = setInterval(heartbeat, PULSE_MS);
  return work.finally(() => clearInterval(pulse));
}
