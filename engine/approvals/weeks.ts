/** What a week's approval means for its worklogs. */
import { type Day, mondayOf } from '../calendar/days.js';
import { conflict } from '../refusal.js';
import type { Db } from '../store/connection.js';
import type { Approval } from './schemas.js';

/** For a query on `worklogs`: whether the row's week can't be changed. */
export const LOCKED_IN_SQL = `exists (
  select from approvals
   where requester_id = worklogs.person_id and week = date_trunc('week', worklogs.day::timestamp)::date
     and state in ('pending', 'approved'))`;

/** Changes to these people's worklogs and to their weeks' states take turns, to the transaction's end. */
export async function lockWeeks(trx: Db, personIds: string[]): Promise<void> {
  await trx.raw(
    "select pg_advisory_xact_lock(hashtext('weeks ' || id)) from unnest(?::text[]) id",
    [[...new Set(personIds)].sort()],
  );
}

/** Call it in the transaction that adds, changes or removes work on these days. */
export async function demandWeeksOpen(trx: Db, work: { personId: string; day: Day }[]) {
  const personIds = work.map(({ personId }) => personId);
  await lockWeeks(trx, personIds);
  const locked = await trx<Approval>('approvals')
    .first('week', 'state')
    .whereIn('state', ['pending', 'approved'])
    .whereRaw('(requester_id, week) in (select * from unnest(?::uuid[], ?::date[]))', [
      personIds,
      work.map(({ day }) => mondayOf(day)),
    ]);
  if (!locked) return;
  const why =
    locked.state === 'approved'
      ? 'is approved. Ask its approver to reopen it'
      : 'awaits approval. It can be changed once it is withdrawn or returned';
  throw conflict('week_locked', `The week of ${locked.week} ${why}.`, { week: locked.week });
}
