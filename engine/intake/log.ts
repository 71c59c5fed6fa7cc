/** What became of each mail, and why. */
import type { z } from 'zod';
import { type Actor, demandAdmin } from '../access/rule.js';
import { audit } from '../audit/record.js';
import { byExample } from '../filters/columns.js';
import { conflict, missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { containing, fetchPage } from '../store/paging.js';
import type { Outcome, ReceivedQuery, ReceivedView } from './schemas.js';

const HOUR_MS = 3_600_000;
const KEPT_MS = 90 * 24 * HOUR_MS;

export interface Entry {
  outcome: Outcome;
  reason: string;
  sender?: string;
  subject?: string;
  personId?: string;
  taskId?: string;
  isAdmitted?: boolean;
  isAnswered?: boolean;
}

const CAN_RETRY = `outcome <> 'taken'
  and exists (select from mailbox_marks where received_id = received_mail.id)`;

const named = (table: string, column: string) =>
  `(select json_build_object('id', id, 'name', name) from ${table} where id = received_mail.${column})`;

export function listReceived(db: Db, actor: Actor, { outcome, q, ...page }: ReceivedQuery) {
  demandAdmin(actor);
  const entries = db('receivedMail')
    .select('id', 'at', 'sender', 'outcome', 'reason', 'isAnswered')
    .select(db.raw(`coalesce(subject, '') as subject, ${CAN_RETRY} as can_retry`))
    .select(
      db.raw(`${named('people', 'person_id')} as person, ${named('tasks', 'task_id')} as task`),
    )
    .whereNotNull('reason');
  entries.where(byExample(db, actor, 'received-mail', page));
  if (outcome) entries.where({ outcome });
  if (q) entries.whereRaw("concat(sender, ' ', subject) ilike ?", [containing(q)]);
  const order = { table: 'receivedMail', column: 'sequence', descending: true };
  return fetchPage<z.input<typeof ReceivedView>>(entries, order, page);
}

export async function countInLastHour(
  db: Db,
  like: Omit<Partial<Entry>, 'personId'> & { personId?: string | null },
  now: Date,
): Promise<number> {
  const [row] = await db('receivedMail')
    .count()
    .where(like)
    .whereNotNull('reason')
    .where('at', '>', new Date(now.getTime() - HOUR_MS));
  return Number(row?.count);
}

/** Forgets a mail that wasn't taken, so that the next poll reads it afresh. */
export function retryReceived(db: Db, actor: Actor, id: string) {
  demandAdmin(actor);
  return db.transaction(async (trx) => {
    const row = () => trx('receivedMail').where({ id });
    const entry: Entry | undefined = await row().first().forUpdate();
    if (!entry) throw missing('received mail');
    if (!(await row().whereRaw(CAN_RETRY).delete())) {
      throw conflict('not_retried', 'This mail has been taken, or is no longer on the server.');
    }
    await audit(trx, actor, {
      act: 'received_mail.retried',
      subject: { name: entry.sender ?? 'A mail with no sender' },
      changes: [{ field: 'Outcome', before: entry.reason, after: null }],
    });
    return {};
  });
}

export async function forgetOldReceivedMail(db: Db, now: Date): Promise<void> {
  await db('receivedMail')
    .whereNotNull('reason')
    .where('at', '<', new Date(now.getTime() - KEPT_MS))
    .update({ reason: null, sender: null, subject: null, personId: null, taskId: null });
}
