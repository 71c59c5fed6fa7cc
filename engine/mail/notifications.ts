/** Queues a mail for each new notification of those who want them at once. */
import { groupBy } from '../collections.js';
import { presentByIds } from '../notifications/present.js';
import { type Db, isOutage } from '../store/connection.js';
import { type Entry, enqueue } from './queue.js';
import { findReader, forAdministrators, subjectOf } from './readers.js';

const PER_BATCH = 200;

async function entriesFor(db: Db, personId: string, ids: string[], now: Date): Promise<Entry[]> {
  const reader = await findReader(db, personId);
  if (!reader) return [];
  return (await presentByIds(db, reader, ids, now)).map((view) => ({
    ...{ key: `notification ${view.id}`, kind: 'notification', notificationIds: [view.id] },
    ...{ personId, recipients: reader.email, subject: subjectOf(forAdministrators(view)) },
    ...{ taskId: view.taskId, postId: view.postId, issueId: view.issueId },
  }));
}

export async function queueNotifications(db: Db, now: Date) {
  await db('notifications')
    .whereRaw('not is_mailed')
    .whereExists(db('people').whereRaw('people.id = person_id').whereNull('email'))
    .update({ isMailed: true });
  const rows: { id: string; personId: string }[] = await db('notifications')
    .select('id', 'personId')
    .whereRaw('not is_mailed')
    .whereNotIn('personId', db('mailOptions').select('personId').where({ delivery: 'digest' }))
    .orderBy('sequence')
    .limit(PER_BATCH);
  const faults: unknown[] = [];
  for (const [personId, own] of groupBy(rows, (row) => row.personId)) {
    await db.transaction(async (trx) => {
      // The person goes first, as when they are removed, which takes their notifications along.
      await trx('people').where({ id: personId }).forKeyShare().select('id');
      const taken: { id: string }[] = await trx('notifications')
        .whereRaw('id = any(?) and not is_mailed', [own.map(({ id }) => id)])
        .update({ isMailed: true })
        .returning('id');
      const ids = taken.map(({ id }) => id);
      // One that can't be put into words mustn't hold up all that follow.
      await trx
        .transaction(async (inner) =>
          enqueue(inner, await entriesFor(inner, personId, ids, now), now),
        )
        .catch((error: unknown) => {
          if (isOutage(error)) throw error;
          faults.push(error);
        });
    });
  }
  return { hasMore: rows.length === PER_BATCH, faults };
}
