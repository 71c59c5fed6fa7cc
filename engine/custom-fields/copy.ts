import type { Db } from '../store/connection.js';
import { TABLE_OF } from './in-sql.js';

/** From originals that the actor may read, to those of their copies that have been saved. */
export async function copyValues(
  trx: Db,
  holder: 'task' | 'issue',
  pairs: { fromId: string; toId: string }[],
): Promise<void> {
  // Waits for a field or a choice that is being removed.
  await trx.raw('lock table custom_fields in row share mode');
  await trx.raw(
    `insert into custom_values (${holder}_id, field_id, text, number, day, choice_id, person_id)
     select to_id, own.field_id, own.text, own.number, own.day, own.choice_id, own.person_id
       from unnest(?::uuid[], ?::uuid[]) pair (from_id, to_id)
       join custom_values own on own.holder_id = from_id
       join ${TABLE_OF[holder]} copy on copy.id = to_id`,
    [pairs.map(({ fromId }) => fromId), pairs.map(({ toId }) => toId)],
  );
}
