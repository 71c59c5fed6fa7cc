import type { z } from 'zod';
import { AWAY_IN_SQL } from '../absences/in-sql.js';
import { canInAreaSql, canInSql } from '../access/in-sql.js';
import type { Actor } from '../access/rule.js';
import { companyTime } from '../calendar/company.js';
import { addDays, mondayOf, toOrdinal } from '../calendar/days.js';
import { groupBy } from '../collections.js';
import type { Named } from '../fields.js';
import { nameFinder } from '../people/queries.js';
import { missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { fetchPage } from '../store/paging.js';
import { isUndecided } from './kinds.js';
import type { Approval, ApprovalsQuery } from './schemas.js';

type Row = Approval & {
  taskName: string | null;
  seesCosts: boolean;
  managesRequester: boolean;
  waitsFor: string[];
};

const WAITING = `from assignments a join passes p on p.task_id = a.task_id and p.closed_at is null
  where a.project_id = approvals.id and a.signs and a.is_enabled`;

/** Whoever asked, is or was asked, or stands in; and whoever may see what it is about. */
const VISIBLE = `(
  :id in (requester_id, decider_id)
  or exists (select from assignments where project_id = approvals.id and resource_id = :id)
  or exists (select ${WAITING} and a.resource_id in (
       select person_id from ${AWAY_IN_SQL} where deputy_id = :id))
  or exists (select from tasks own where own.id = approvals.id and :steers)
  or case approvals.kind when 'week' then :managesRequester
               when 'budget' then :seesCosts and :reads else :reads end)`;

/** Wrapped, so that it doesn't run. */
async function approvalsFor(db: Db, actor: Actor, now: Date) {
  const reads = canInSql(db, actor, 'task.read');
  const seesCosts = canInSql(db, actor, 'cost.read');
  const managesRequester = canInAreaSql(db, actor, 'people.manage', 'requester.areaId');
  const query = db('approvals')
    .join('people as requester', 'requester.id', 'requesterId')
    .leftJoin('tasks', 'tasks.id', 'approvals.taskId')
    .select('approvals.*', 'tasks.name as taskName')
    .select(db.raw('? as sees_costs, ? as manages_requester', [seesCosts, managesRequester]))
    .select(
      db.raw(
        `array(select name from people where id in (select a.resource_id ${WAITING}) order by name) as waits_for`,
      ),
    )
    .whereRaw(VISIBLE, {
      ...{ id: actor.id, today: (await companyTime(db, now)).today },
      ...{
        reads,
        seesCosts,
        managesRequester,
        steers: canInSql(db, actor, 'process.manage', 'own'),
      },
    });
  return { query };
}

async function present(db: Db, actor: Actor, rows: Row[]) {
  const named = await nameFinder(
    db,
    rows.flatMap((row) => [row.requesterId, row.deciderId]),
  );
  return rows.map(({ terms: { edit, was, ...amounts }, ...row }) => {
    const isOwn = row.requesterId === actor.id;
    const oversees = row.deciderId === actor.id || (row.managesRequester && !isOwn);
    return {
      ...{ ...row, edit, was, ...(row.seesCosts && amounts) },
      requester: named(row.requesterId),
      decider: named(row.deciderId),
      task: row.taskId ? { id: row.taskId, name: row.taskName ?? '' } : null,
      canWithdraw: isOwn && isUndecided(row.state),
      canReopen: oversees && row.kind === 'week' && row.state === 'approved',
    };
  });
}

export async function listApprovals(
  db: Db,
  actor: Actor,
  filter: z.output<typeof ApprovalsQuery>,
  now: Date,
) {
  const { query } = await approvalsFor(db, actor, now);
  if (filter.taskId) query.where('approvals.taskId', filter.taskId);
  if (filter.personId) query.where({ requesterId: filter.personId });
  if (filter.week) query.where({ week: mondayOf(filter.week) });
  const order = { table: 'approvals', column: 'createdAt', descending: true };
  const { items, next } = await fetchPage<Row>(query, order, filter);
  return { items: await present(db, actor, items), next };
}

export async function demandApproval(db: Db, actor: Actor, id: string, now: Date) {
  const { query } = await approvalsFor(db, actor, now);
  const [approval] = await present(db, actor, await query.where('approvals.id', id));
  if (!approval) throw missing('approval');
  return approval;
}

async function workIn(db: Db, actor: Actor, personId: string, week: string) {
  const named = "case when ? then json_build_object('id', tasks.id, 'name', name) end as task";
  const rows: { task: Named | null; day: string; minutes: number }[] = await db('worklogs')
    .join('tasks', 'tasks.id', 'taskId')
    .select('day', 'minutes', db.raw(named, [canInSql(db, actor, 'task.read')]))
    .where({ personId, deletionId: null })
    .whereBetween('day', [week, addDays(week, 6)])
    .orderByRaw('not ?, name', [canInSql(db, actor, 'task.read')]);
  return [...groupBy(rows, ({ task }) => task?.id).values()].map((own) => {
    const minutes = Array.from({ length: 7 }, (_, at) =>
      own
        .filter(({ day }) => toOrdinal(day) === toOrdinal(week) + at)
        .reduce((sum, each) => sum + each.minutes, 0),
    );
    return { task: own[0]?.task ?? null, minutes };
  });
}

export async function readApproval(db: Db, actor: Actor, id: string, now: Date) {
  const approval = await demandApproval(db, actor, id, now);
  const { requesterId, week } = approval;
  return { ...approval, work: week ? await workIn(db, actor, requesterId, week) : [] };
}
