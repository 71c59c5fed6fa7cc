/** The pump's workflow sleeps on a durable timer until the next reminder is due. */
import type { Db } from '../store/connection.js';
import type { PumpResult } from '../store/signals.js';
import type { StoredEvent } from './model.js';
import { events, nextReminder, presentAt } from './store.js';
import { tellOf } from './tell.js';
import { occurrencesIn } from './time/series.js';
import { DAY_MS, MINUTE_MS } from './time/wall.js';

const PER_ROUND = 50;
/** After an outage, nobody is reminded of what ended longer ago than this. */
const GRACE_MS = 15 * MINUTE_MS;
const BUSY_MS = 200;

async function remind(trx: Db, event: StoredEvent & { remindAt: string }, now: Date) {
  const lead = (event.reminderMinutes ?? 0) * MINUTE_MS;
  const due = occurrencesIn(
    event.series,
    now.getTime() - GRACE_MS,
    now.getTime() + lead + 1,
  ).filter(({ start }) => start - lead >= Date.parse(event.remindAt));
  const ids = presentAt(event).map(({ id }) => id);
  const words = (title: string) => `Reminder: ${title}`;
  for (const occurrence of due)
    await tellOf(
      trx,
      event,
      ids,
      { kind: 'event.reminder', words, occurrence, actorId: null },
      now,
    );
  await trx('events')
    .where({ id: event.id })
    .update({ remindAt: nextReminder(event, now) });
}

export async function sendReminders(db: Db, now: Date): Promise<PumpResult> {
  const count = await db.transaction(async (trx) => {
    const due = await events(trx)
      .where('remindAt', '<=', now)
      .orderBy('remindAt')
      .limit(PER_ROUND)
      .forNoKeyUpdate('events')
      .skipLocked();
    for (const event of due) await remind(trx, event, now);
    return due.length;
  });
  if (count === PER_ROUND) return { againInMs: 0 };
  const [next]: string[] = await db('events')
    .whereNotNull('remindAt')
    .orderBy('remindAt')
    .limit(1)
    .pluck('remind_at');
  if (!next) return { againInMs: null };
  return { againInMs: Math.min(Math.max(BUSY_MS, Date.parse(next) - now.getTime()), DAY_MS) };
}
