import { readCompany } from '../calendar/company.js';
import { visibleTo } from '../notifications/present.js';
import type { Db } from '../store/connection.js';
import { digestSubject } from './compose.js';
import { lastTimeAt } from './digest-time.js';
import { type Entry, enqueue } from './queue.js';
import { findReader } from './readers.js';

/** For a query on `people` with `mail_options`; null leaves the company's. */
export const ZONE_IN_SQL = "coalesce(nullif(people.time_zone, 'auto'), browser_zone) as time_zone";

/** Takes all of a person's that is unmailed, less what they have read. Gives whether any was left. */
export async function queueDigest(trx: Db, personId: string, now: Date): Promise<boolean> {
  const taken: { id: string }[] = await trx('notifications')
    .where({ personId })
    .whereRaw('not is_mailed')
    .update({ isMailed: true })
    .returning('id');
  const reader = taken.length > 0 && (await findReader(trx, personId));
  if (!reader) return false;
  const { query } = await visibleTo(trx, reader, now);
  const unread: { id: string }[] = await query
    .select('notifications.id')
    .whereRaw('notifications.id = any(?)', [taken.map(({ id }) => id)])
    .whereNull('readAt');
  if (!unread[0]) return false;
  const entry: Entry = {
    ...{ key: `digest ${unread[0].id}`, kind: 'digest', personId, recipients: reader.email },
    ...{ subject: digestSubject(unread.length), notificationIds: unread.map(({ id }) => id) },
  };
  await enqueue(trx, [entry], now);
  return true;
}

/** Queues the digests that are due. Gives what it did, in a sentence. */
export async function sendDigests(db: Db, now: Date): Promise<string> {
  type Row = { personId: string; digestHour: number; digestedAt: string; timeZone: string | null };
  const rows: Row[] = await db('mailOptions')
    .join('people', 'people.id', 'personId')
    .select('personId', 'digestHour', 'digestedAt', db.raw(ZONE_IN_SQL))
    .where({ delivery: 'digest' });
  const company = await readCompany(db);
  let count = 0;
  for (const { personId, digestHour, digestedAt, timeZone } of rows) {
    const dueAt = lastTimeAt(digestHour, timeZone ?? company.timeZone, now);
    if (new Date(digestedAt) >= dueAt) continue;
    await db.transaction(async (trx) => {
      const isOurs = await trx('mailOptions')
        .where({ personId, delivery: 'digest' })
        .where('digestedAt', '<', dueAt)
        .update({ digestedAt: now });
      if (isOurs && (await queueDigest(trx, personId, now))) count++;
    });
  }
  return count ? `Queued ${count} digest${count === 1 ? '' : 's'}` : 'None was due';
}
