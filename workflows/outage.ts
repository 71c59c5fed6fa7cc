/** Carries “the database was out of reach” from an activity, through Temporal, to who waits for it. */
import { ApplicationFailure, TimeoutFailure } from '@temporalio/common';
import { isOutage } from '../engine/store/connection.js';

const TYPE = 'DatabaseOutage';

export function markOutage(error: unknown): never {
  if (!isOutage(error)) throw error;
  throw ApplicationFailure.create({ type: TYPE, message: 'The database is out of reach' });
}

/** As opposed to a fault of Espalier's, which would only happen again. */
export function cameFromOutage(error: unknown): boolean {
  if (error instanceof TimeoutFailure) return true;
  if (error instanceof ApplicationFailure && error.type === TYPE) return true;
  return error instanceof Error && cameFromOutage(error.cause);
}
