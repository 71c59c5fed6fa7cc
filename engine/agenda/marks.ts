/** The milestones and step deadlines that stand in an agenda beside its events. */
import { canInSql } from '../access/in-sql.js';
import type { Actor } from '../access/rule.js';
import { dayAt } from '../calendar/days.js';
import type { Db } from '../store/connection.js';
import type { MarkView, PeriodQuery } from './schemas.js';
import { peopleAskedFor, periodOf } from './sight.js';

const MOST = 1_000;

/** The tasks that these people are assigned to or own, all under those, and all above. */
const THEIR_TASKS = `tasks.id in (
  with recursive own as (
    select task_id as id from assignments where resource_id = any(:ids) and is_enabled
    union select id from tasks where owner_id = any(:ids) and parent_id is null
  ), below as (
    select id from own union select t.id from below join tasks t on t.parent_id = below.id
  ), above as (
    select id from own union select t.parent_id from above join tasks t using (id) where t.parent_id is not null
  ) select id from below union select id from above
)`;

const THEIR_STEPS = `(
  exists (select from assignments where task_id = tasks.id and resource_id = any(:ids) and is_enabled)
  or exists (select from delegations where pass_id = passes.id and delegate_id = any(:ids)))`;

export async function listMarks(db: Db, actor: Actor, query: PeriodQuery) {
  const { from, to, zone } = await periodOf(db, actor, query);
  const ids = await peopleAskedFor(db, actor, query);
  const readable = () =>
    db('tasks')
      .select('tasks.name as title', 'tasks.id as taskId', 'tasks.atRisk')
      .where(canInSql(db, actor, 'task.read'))
      .limit(MOST);
  const milestones: MarkView[] = await readable()
    .joinRaw(
      `cross join lateral (select tasks.start as day where start_is_milestone
                           union select tasks."end" where end_is_milestone) milestone`,
    )
    .select('milestone.day as at', db.raw("'milestone' as kind"))
    .whereBetween('milestone.day', [dayAt(new Date(from), zone), dayAt(new Date(to - 1), zone)])
    .whereNot('tasks.status', 'skipped')
    .whereRaw(THEIR_TASKS, { ids })
    .orderBy('milestone.day');
  const deadlines: MarkView[] = await readable()
    .join('passes', 'passes.taskId', 'tasks.id')
    .select('passes.dueAt as at', db.raw("'deadline' as kind"))
    .whereNull('passes.closedAt')
    .whereRaw('passes.due_at >= ? and passes.due_at < ?', [new Date(from), new Date(to)])
    .whereRaw(THEIR_STEPS, { ids })
    .orderBy('passes.dueAt');
  return {
    items: [...milestones, ...deadlines].sort((a, b) => a.at.localeCompare(b.at)),
    next: null,
  };
}
