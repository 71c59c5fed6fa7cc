/** Events that no command raises: they come with the passing of days. */
import { companyTime } from '../calendar/company.js';
import type { Db } from '../store/connection.js';
import { nudge } from '../store/signals.js';

const NEAR_WORKING_DAYS = 3;
/** What was due longer ago is no news, for a plan imported with its past or at an upgrade. */
const STALE_DAYS = 30;

const RAISE = `
  with open as (
    select tasks.* from tasks join tasks root on root.id = tasks.project_id
     where tasks.status in ('active', 'waiting') and tasks.deletion_id is null
       and root.status = 'active'
  ), due as (
    select id, 'milestone.near' as type, day
      from open, lateral (values (start, start_is_milestone), ("end", end_is_milestone)) v (day, is_one)
     where is_one and day between :today and :near
    union
    select id, 'task.overdue', "end" from open
     where "end" between :today::date - :stale::integer and :today::date - 1
       and not exists (
         select from passes where task_id = open.id and closed_at is null and due_at is not null)
       and (kind = 'task' or status = 'active')
    union
    select open.id, 'task.overdue', (due_at at time zone :timeZone)::date
      from open join passes on task_id = open.id and passes.closed_at is null
     where due_at between :now::timestamptz - make_interval(days => :stale) and :now
  ), raised as (
    insert into alerts select id, type, day from due on conflict do nothing returning *
  )
  insert into outbox (type, project_id, data, at)
  select type, project_id, jsonb_build_object('taskId', task_id, 'day', day), :now
    from raised join tasks on tasks.id = task_id order by day`;

/** Raises each near milestone and each overdue task once for that day. Gives how many were new. */
export function raiseAlerts(db: Db, now: Date): Promise<number> {
  return db.transaction(async (trx) => {
    const { today, calendar, timeZone } = await companyTime(trx, now);
    const near = calendar.day(calendar.startIndex(today) + NEAR_WORKING_DAYS);
    const { rowCount } = await trx.raw(RAISE, { today, near, now, timeZone, stale: STALE_DAYS });
    if (rowCount) await nudge(trx, 'events');
    return rowCount;
  });
}

/** Those of days that are too long ago to be raised again. */
export async function forgetOldAlerts(db: Db, now: Date): Promise<void> {
  await db('alerts')
    .whereRaw('day < ?::date - ?::integer', [now, 2 * STALE_DAYS])
    .delete();
}
