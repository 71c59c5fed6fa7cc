/** What becomes of queued mail that a server didn't take. */
import type { Db } from '../store/connection.js';
import { nudge } from '../store/signals.js';
import type { OutgoingMail } from './model.js';
import type { NotSent } from './transport.js';

const SHORTEST_PAUSE_MS = 3_000;
const LONGEST_PAUSE_MS = 15 * 60_000;
const GIVE_UP_MS = 4 * 24 * 3_600_000;

export const queued = (db: Db) => db('outgoingMail').where({ status: 'queued' });

/** A quarter of the time that the mail has waited so far. */
export const pauseAfter = (waitedMs: number): number =>
  Math.min(Math.max(waitedMs / 4, SHORTEST_PAUSE_MS), LONGEST_PAUSE_MS);

/** A fault of the server puts off all mail that is due, so it costs one timeout and not one each. */
export async function recordFailure(db: Db, mail: OutgoingMail, failure: NotSent, now: Date) {
  const { message: error, isPassing, isOfServer } = failure;
  const own = () => queued(db).where({ id: mail.id });
  const failed = { status: 'failed', error, dueAt: null };
  await own().increment('attempts');
  if (!isPassing && !isOfServer) return void (await own().update(failed));

  const hit = () => (isOfServer ? queued(db).where('dueAt', '<=', now) : own());
  await hit()
    .where('queuedAt', '<', new Date(now.getTime() - GIVE_UP_MS))
    .update(failed);
  const dueMs = now.getTime() + pauseAfter(now.getTime() - Date.parse(mail.queuedAt));
  await hit().update({ error, isStalled: isOfServer, dueAt: new Date(dueMs) });
  // Another goes first next time, in case it is this mail at which the server hangs up.
  await own().update({ dueAt: new Date(dueMs + 1) });
}

/** For when the server has taken a mail again, or its settings have changed. */
export async function resumeStalled(db: Db, now: Date): Promise<void> {
  const stalled = queued(db).where({ isStalled: true }).where('dueAt', '>', now);
  if (await stalled.update({ dueAt: now })) await nudge(db, 'mail');
}
