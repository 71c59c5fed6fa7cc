import type { Knex } from 'knex';
import { canInSql } from '../access/in-sql.js';
import type { Actor } from '../access/rule.js';
import { LOCKED_IN_SQL } from '../approvals/weeks.js';
import { byExample } from '../filters/columns.js';
import type { Db } from '../store/connection.js';
import { containing, fetchPage, type PageQuery } from '../store/paging.js';
import { demandTask } from '../tasks/queries.js';
import type { WorkFilter, WorklogView } from './schemas.js';
import { isOverseen, isWithin, readableTasks } from './sight.js';

const BRANCH = `seen.id in (
  with recursive branch as (
    select cast(? as uuid) as id
    union all
    select t.id from branch join tasks t on t.parent_id = branch.id
  )
  select id from branch)`;

/**
 * Work on tasks that the actor may read, and that of the people whom they oversee. `seen` is the
 * task only if they may read it, and filters go by that, so that they tell nothing of any other.
 */
export function visibleWork(db: Db, actor: Actor, filter: WorkFilter): Knex.QueryBuilder {
  const seen = readableTasks(db, actor)
    .select('tasks.projectId')
    .select(db.raw('? as sees_costs', [canInSql(db, actor, 'cost.read')]))
    .select(db.raw('? as can_log', [canInSql(db, actor, 'work.log')]))
    .select(db.raw('? as can_manage', [canInSql(db, actor, 'task.edit')]));
  const work = db('worklogs')
    .join('people', 'people.id', 'worklogs.personId')
    .join('tasks as actual', 'actual.id', 'worklogs.taskId')
    .leftJoin(seen.as('seen'), 'seen.id', 'worklogs.taskId')
    .leftJoin('worklogClasses as classes', 'classes.id', 'classId')
    .whereNull('actual.deletionId')
    .whereRaw('(seen.id is not null or ?)', [isOverseen(db, actor)]);
  const { from, to, personId, taskId, issueId, classId, outOfPeriod, q } = filter;
  if (from) work.where('day', '>=', from);
  if (to) work.where('day', '<=', to);
  if (personId) work.where(isWithin(db, personId));
  if (taskId) work.whereRaw(BRANCH, [taskId]);
  if (issueId) work.where({ issueId }).whereNotNull('seen.id');
  if (classId) work.where({ classId: classId === 'none' ? null : classId });
  if (outOfPeriod !== undefined) work.whereRaw('(out_of_period is not null) = ?', [outOfPeriod]);
  if (q) work.whereRaw('? ilike ?', [noteInSql(db, actor), containing(q)]);
  return work.where(byExample(db, actor, 'worklogs', filter));
}

const noteInSql = (db: Db, actor: Actor) =>
  db.raw("case when seen.id is not null or people.id = ? then note else '' end", [actor.id]);

const COLUMNS = `
  worklogs.id, worklogs.person_id, people.name as person, day, minutes, out_of_period, is_unattended,
  case when seen.id is not null then issue_id end as issue_id,
  case when seen.id is not null then json_build_object(
    'id', seen.id, 'code', seen.code, 'name', seen.name, 'project', seen.project) end as task,
  case when class_id is not null then json_build_object(
    'id', class_id, 'name', classes.name) end as class,
  worklogs.hourly_cost::text, cost::text, sees_costs, can_log, can_manage, is_final,
  ${LOCKED_IN_SQL} as is_submitted`;

type Row = WorklogView &
  Record<'seesCosts' | 'canLog' | 'canManage' | 'isFinal' | 'isSubmitted', boolean | null>;

function present(actor: Actor, { hourlyCost, cost, ...row }: Row): WorklogView {
  const may = !!(row.personId === actor.id ? row.canLog : row.canManage);
  const isLocked = !!(row.isSubmitted || row.isFinal);
  return {
    ...{ ...row, ...(row.seesCosts && { hourlyCost, cost }), isLocked },
    canEdit: may && !isLocked,
    canClassify: !!row.canManage || (may && !isLocked),
  };
}

async function pageOfWork(db: Db, actor: Actor, work: Knex.QueryBuilder, page: PageQuery) {
  work.select(db.raw(COLUMNS), db.raw('? as note', [noteInSql(db, actor)]));
  const column = db.raw('row(worklogs.day, worklogs.sequence)');
  const ordering = { table: 'worklogs', column, descending: true };
  const { items, next } = await fetchPage<Row>(work, ordering, page);
  return { items: items.map((row) => present(actor, row)), next };
}

export const findWorklogs = (db: Db, actor: Actor, query: WorkFilter & PageQuery) =>
  pageOfWork(db, actor, visibleWork(db, actor, query), query);

export async function listWorklogs(db: Db, actor: Actor, taskId: string, page: PageQuery) {
  await demandTask(db, actor, taskId);
  return pageOfWork(db, actor, visibleWork(db, actor, {}).where('seen.id', taskId), page);
}
