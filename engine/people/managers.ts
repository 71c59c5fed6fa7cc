import { conflict } from '../refusal.js';
import type { Db } from '../store/connection.js';

/** Refuses a person who is, through any number of others, their own manager. */
export async function refuseManagerCycle(trx: Db, id: string): Promise<void> {
  const { rows } = await trx.raw(
    `with recursive above as (
       select manager_id from people where id = :id
       union
       select people.manager_id from above join people on people.id = above.manager_id
     )
     select from above where manager_id = :id`,
    { id },
  );
  if (!rows.length) return;
  throw conflict(
    'manager_cycle',
    'Nobody can be their own manager, nor report to somebody who reports to them. Choose another manager.',
  );
}
