/** The assignments that bring work, for the load and the plan grid alike. */
import { canInSql } from '../access/in-sql.js';
import type { Actor } from '../access/rule.js';
import type { Prioritised } from '../assignments/priority.js';
import type { Day } from '../calendar/days.js';
import { groupBy } from '../collections.js';
import { CLOSED_STATUSES } from '../planning/plan.js';
import type { Db } from '../store/connection.js';
import { apportion, type MinutesByDay, type Period } from './rule.js';

/** A stakeholder or a customer takes no share of a task's estimate. */
const works = (assignment: string) => `(${assignment}.signs or ${assignment}.role_id in (
  select id from roles where 'work.log' = any(permissions)))`;

/** As in a task's progress, its own estimate counts only if none of its assignments has one. */
const SHARERS = `(
  select case when count(other.estimate_minutes) = 0 then
           array_agg(other.id order by other.id) filter (where ${works('other')}) end
    from assignments other where other.task_id = tasks.id and other.is_enabled
) as sharers`;

const TASK = `json_build_object(
  'id', tasks.id, 'code', tasks.code, 'name', tasks.name, 'projectId', tasks.project_id,
  'start', tasks.start, 'end', tasks."end") as task`;

const PLANNED = 'select from planned_hours where assignment_id = assignments.id';

export interface Working extends Prioritised {
  id: string;
  resourceId: string;
  task: Record<'id' | 'code' | 'name' | 'projectId', string> & Record<'start' | 'end', Day>;
  isReadable: boolean;
  ownEstimate: number | null;
  taskEstimate: number | null;
  sharers: string[] | null;
}

/** A query for `Working` rows: the enabled assignments of open tasks. */
export const workingAssignments = (db: Db, actor: Actor) =>
  db('assignments')
    .join('tasks', 'tasks.id', 'assignments.taskId')
    .join('projects', 'projects.id', 'tasks.projectId')
    .select('assignments.id', 'resourceId', 'assignments.priority', 'priorityChanges')
    .select('assignments.estimateMinutes as ownEstimate', 'tasks.estimateMinutes as taskEstimate')
    .select(db.raw(`${TASK}, ${SHARERS}, ? as is_readable`, [canInSql(db, actor, 'task.read')]))
    .where({ 'assignments.isEnabled': true, isApproval: false, 'tasks.deletionId': null })
    .whereNotIn('tasks.status', CLOSED_STATUSES)
    .whereRaw(
      `(${works('assignments')} or assignments.estimate_minutes > 0 or exists (${PLANNED}))`,
    );

/** Its task, or some of its planned hours, are in the period. */
export const touches = (db: Db, { from, to }: Period) =>
  db.raw(
    `(tasks.start <= :to and tasks."end" >= :from
      or exists (${PLANNED} and day between :from and :to))`,
    { from, to },
  );

export function estimateOf({ id, ownEstimate, taskEstimate, sharers }: Working): number | null {
  if (!sharers || taskEstimate === null) return ownEstimate;
  const equal = sharers.map(() => 1);
  return apportion(taskEstimate, equal)[sharers.indexOf(id)] ?? null;
}

/** Gives a function from any of these assignments to all its planned hours. */
export async function planFinder(db: Db, assignments: { id: string }[]) {
  const rows: { assignmentId: string; day: Day; minutes: number }[] = await db(
    'plannedHours',
  ).whereRaw('assignment_id = any(?)', [assignments.map(({ id }) => id)]);
  const plans = groupBy(rows, (row) => row.assignmentId);
  return (id: string): MinutesByDay => new Map(plans.get(id)?.map((r) => [r.day, r.minutes]));
}
