/** Planned hours: so many minutes of one assignment on one day. */
import { canInSql } from '../access/in-sql.js';
import type { Actor } from '../access/rule.js';
import { companyTime } from '../calendar/company.js';
import type { Named } from '../fields.js';
import { CLOSED_STATUSES } from '../planning/plan.js';
import { projectIdOf, Tree } from '../projects/tree.js';
import { conflict, forbidden, missing } from '../refusal.js';
import { writeRows } from '../store/bulk.js';
import { type Db, snapshot } from '../store/connection.js';
import { publishEvent } from '../store/outbox.js';
import { fetchPage } from '../store/paging.js';
import {
  estimateOf,
  planFinder,
  touches,
  type Working,
  workingAssignments,
} from './assignments.js';
import { along, daysOf } from './days.js';
import type { PlanEdit, PlanQuery } from './schemas.js';

type Row = Working & { person: Named; role: string; canEdit: boolean };

const mayPlan = (db: Db, actor: Actor) =>
  db.raw('(? or resource_id = ? and ?) as can_edit', [
    canInSql(db, actor, 'task.assign'),
    actor.id,
    canInSql(db, actor, 'work.log'),
  ]);

/** By their tasks' starts, with each task's assignments together. */
const ORDER = `(
  select concat(t.start, t.name, t.id, p.name) from tasks t, people p
   where t.id = assignments.task_id and p.id = assignments.resource_id)`;

async function branchOf(trx: Db, actor: Actor, id: string): Promise<string[]> {
  const tree = await Tree.load(trx, await projectIdOf(trx, 'tasks', id), actor);
  tree.demand('task.read', id);
  return tree.plan.branch(id).map((task) => task.id);
}

export function readPlannedHours(db: Db, actor: Actor, query: PlanQuery, now: Date) {
  return snapshot(db, async (trx) => {
    const { taskId, personId } = query;
    const rows = workingAssignments(trx, actor)
      .join('people', 'people.id', 'resourceId')
      .join('roles', 'roles.id', 'roleId')
      .select(trx.raw("json_build_object('id', people.id, 'name', people.name) as person"))
      .select('roles.name as role', mayPlan(trx, actor))
      .where(canInSql(trx, actor, 'task.read'));
    if (personId) rows.where({ resourceId: personId });
    if (taskId) rows.whereRaw('tasks.id = any(?)', [await branchOf(trx, actor, taskId)]);
    // An active task may be late, and its hours are then planned after its end.
    else rows.whereRaw("(? or tasks.status = 'active')", [touches(trx, query)]);

    const page = await fetchPage<Row>(
      rows,
      { table: 'assignments', column: trx.raw(ORDER) },
      query,
    );
    const planOf = await planFinder(trx, page.items);
    const days = daysOf((await companyTime(trx, now)).calendar, query);
    const items = page.items.map((row) => ({
      ...row,
      estimateMinutes: estimateOf(row),
      plannedMinutes: [...planOf(row.id).values()].reduce((sum, each) => sum + each, 0),
      minutes: along(days, planOf(row.id)),
    }));
    return { days, items, next: page.next };
  });
}

type Target = Record<'id' | 'projectId' | 'name', string> & Record<'canEdit' | 'isLive', boolean>;

async function demandPlannable(trx: Db, actor: Actor, ids: string[]): Promise<Target[]> {
  const targets: Target[] = await trx('assignments')
    .join('tasks', 'tasks.id', 'taskId')
    .select('assignments.id', 'tasks.projectId', 'name', mayPlan(trx, actor))
    .select(trx.raw('is_enabled and status <> all(?) as is_live', [CLOSED_STATUSES]))
    .whereRaw('assignments.id = any(?)', [ids])
    .where(canInSql(trx, actor, 'task.read'))
    .orderBy('assignments.id')
    .forNoKeyUpdate('assignments');
  if (targets.length < ids.length) throw missing('assignment');
  for (const { name, canEdit, isLive } of targets) {
    if (!canEdit) throw forbidden(`You may not plan these hours on “${name}”. Ask its manager.`);
    if (isLive) continue;
    throw conflict(
      'not_plannable',
      `“${name}” is closed, or that assignment is disabled. Reopen or enable it first.`,
    );
  }
  return targets;
}

/** All cells or none. Of two for one assignment and day, the later counts. */
export function planHours(db: Db, actor: Actor, edit: PlanEdit, at: Date) {
  const cells = [...new Map(edit.cells.map((c) => [`${c.assignmentId} ${c.day}`, c])).values()];
  return db.transaction(async (trx) => {
    const ids = cells.map((cell) => cell.assignmentId);
    const targets = await demandPlannable(trx, actor, [...new Set(ids)]);
    await trx('plannedHours')
      .whereRaw('(assignment_id, day) in (select * from unnest(?::uuid[], ?::date[]))', [
        ids,
        cells.map((cell) => cell.day),
      ])
      .delete();
    const filled = cells.filter((cell) => cell.minutes);
    await writeRows(trx, 'planned_hours', filled);
    for (const projectId of new Set(targets.map((target) => target.projectId)))
      await publishEvent(trx, {
        type: 'hours.planned',
        data: {},
        projectId,
        personId: actor.id,
        at,
      });
    return {};
  });
}
