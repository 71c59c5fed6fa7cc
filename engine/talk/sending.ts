/** What messages and sticky notes have in common. */
import type { Actor } from '../access/rule.js';
import type { Named } from '../fields.js';
import { LIMITS } from '../limits.js';
import { reachable } from '../notifications/notify.js';
import { demandPeople } from '../people/queries.js';
import { invalid, throttled } from '../refusal.js';
import type { Db } from '../store/connection.js';

const HOUR_MS = 3_600_000;

export async function demandSendingRate(trx: Db, { id }: Actor, now: Date): Promise<void> {
  await trx.raw("select pg_advisory_xact_lock(hashtext('sending ' || ?))", [id]);
  const { rows } = await trx.raw<{ rows: [{ sent: number }] }>(
    `select ((select count(*) from conversation_messages where sender_id = :id and at > :since)
       + (select count(distinct sending_id) from sticky_notes where sender_id = :id and at > :since)
     )::integer as sent`,
    { id, since: new Date(now.getTime() - HOUR_MS) },
  );
  if (rows[0].sent < LIMITS.messagesPerPerson) return;
  throw throttled(
    'too_many_messages',
    `You can send ${LIMITS.messagesPerPerson} messages and sticky notes in an hour. Send this one later.`,
  );
}

/** A workgroup may well hold people without a login, which is no reason to refuse the rest. */
export async function recipientsAmong(trx: Db, asked: string[]) {
  await demandPeople(trx, asked);
  const ids: string[] = await reachable(trx, asked).pluck('id');
  const leftOut: Named[] = await trx('people')
    .select('id', 'name')
    .whereRaw('id = any(?) and id <> all(?)', [asked, ids])
    .orderBy('name');
  if (ids.length) return { ids, leftOut };
  const who = leftOut.length === 1 ? `${leftOut[0]?.name} can’t` : 'None of them can';
  throw invalid('no_login', `${who} sign in to read it. Choose somebody else.`);
}

/** For a select: `{id, name}` of the person in `column`, or null. */
export const namedInSql = (db: Db, column: string, as: string) =>
  db.raw(
    "(select json_build_object('id', p.id, 'name', p.name) from people p where p.id = ??) as ??",
    [column, as],
  );
