import { writeRows } from '../store/bulk.js';
import type { Db } from '../store/connection.js';
import { nudge, tell } from '../store/signals.js';
import type { Notice, Notification } from './model.js';

const KEPT_MS = 90 * 24 * 3_600_000;

/** Those of these people who can sign in, and so be told. */
export const reachable = (db: Db, ids: string[]) =>
  db('people').whereRaw('id = any(?)', [ids]).where({ isDisabled: false }).whereNotNull('login');

/** All rows have the fields of the first. */
export async function addNotifications(
  trx: Db,
  rows: (Partial<Notification> & Pick<Notification, 'personId' | 'at'>)[],
): Promise<void> {
  if (!rows.length) return;
  const actorIds = rows.flatMap((row) => row.actorId ?? []);
  const present: string[] = await trx('people')
    .whereIn('id', [...new Set(actorIds)])
    .pluck('id');
  const actorOf = (id?: string | null) => (id && present.includes(id) ? id : null);
  await writeRows(
    trx,
    'notifications',
    rows.map((row) => ({ ...row, actorId: actorOf(row.actorId) })),
  );
  await tell(
    trx,
    rows.map((row) => row.personId),
    'inbox',
  );
  await nudge(trx, 'mail');
  await nudge(trx, 'webhooks');
}

/** Tells people, on all their channels, of something that is about no task. The actor is left out. */
export async function notify(
  trx: Db,
  personIds: string[],
  {
    actorId,
    subjectId,
    at,
    ...notice
  }: Notice & { actorId: string | null; subjectId: string; at: Date },
): Promise<void> {
  const ids: string[] = await reachable(trx, personIds).pluck('id');
  await addNotifications(
    trx,
    ids
      .filter((id) => id !== actorId)
      .map((personId) => ({ personId, at: at.toISOString(), actorId, subjectId, notice })),
  );
}

/** For when the subject is corrected. Nobody is told again. */
export async function reword(trx: Db, subjectId: string, words: Partial<Notice>): Promise<void> {
  const notice = trx.raw('notice || ?::jsonb', [JSON.stringify(words)]);
  await trx('notifications').where({ subjectId }).update({ notice });
}

/** For when the subject is removed, or these people may no longer read it. */
export async function withdraw(trx: Db, subjectId: string, personIds?: string[]): Promise<void> {
  const rows = trx('notifications').where({ subjectId });
  if (personIds) rows.whereIn('personId', personIds);
  const gone: Pick<Notification, 'personId'>[] = await rows.delete().returning('personId');
  await tell(
    trx,
    gone.map((row) => row.personId),
    'inbox',
  );
}

export async function forgetOldNotifications(db: Db, now: Date): Promise<void> {
  await db('notifications')
    .where('at', '<', new Date(now.getTime() - KEPT_MS))
    .delete();
}
