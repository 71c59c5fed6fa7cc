import { canInAreaSql, canInSql } from '../access/in-sql.js';
import type { Actor } from '../access/rule.js';
import { workgroupOf } from '../organisation/workgroups.js';
import { IN_SERVICE, isManaged } from '../people/sight.js';
import { CLOSED_STATUSES } from '../planning/plan.js';
import { forbidden, missing } from '../refusal.js';
import { type Db, snapshot } from '../store/connection.js';
import { containing, fetchPage } from '../store/paging.js';
import type { Worker } from './capacity.js';
import { loadOf } from './parts.js';
import type { BreakdownQuery, LoadQuery } from './schemas.js';

/** Load shows the days of absences, so it is for those who plan a person's work, not for colleagues. */
function seesLoad(db: Db, actor: Actor) {
  if (actor.isAdmin) return db.raw('true');
  const staffed = db('assignments')
    .join('tasks', 'tasks.id', 'taskId')
    .select('resourceId')
    .where({ isEnabled: true })
    .whereNotIn('status', CLOSED_STATUSES)
    .where(canInSql(db, actor, 'task.assign'));
  return db.raw('(? in (people.id, people.manager_id) or ? or ? or people.id in ?)', [
    actor.id,
    isManaged(db, actor),
    canInAreaSql(db, actor, 'people.read', 'people.areaId'),
    staffed,
  ]);
}

const workers = (db: Db) =>
  db('people').select('id', 'name', 'hoursPerDay').where({ kind: 'person' });

export function listLoad(db: Db, actor: Actor, query: LoadQuery, now: Date) {
  return snapshot(db, async (trx) => {
    const { personIds, taskId, unitId, q } = query;
    const people = workers(trx).where(seesLoad(trx, actor));
    if (personIds) people.whereIn('id', personIds);
    else people.where((either) => either.where(IN_SERVICE).orWhere({ id: actor.id }));
    if (q) people.whereILike('name', containing(q));
    for (const source of [taskId ? { taskId } : [], unitId ? { unitId } : []].flat()) {
      const members = await workgroupOf(trx, actor, source);
      people.whereRaw('id = any(?)', [members.map(({ id }) => id)]);
    }
    const page = await fetchPage<Worker>(people, { table: 'people', column: 'name' }, query);
    const { days, loads } = await loadOf(trx, actor, page.items, query, now);
    return { days, items: loads, next: page.next };
  });
}

export function readBreakdown(db: Db, actor: Actor, id: string, query: BreakdownQuery, now: Date) {
  return snapshot(db, async (trx) => {
    const person: (Worker & { isSeen: boolean }) | undefined = await workers(trx)
      .first(trx.raw('? as is_seen', [seesLoad(trx, actor)]))
      .where({ id });
    if (person && !person.isSeen)
      throw forbidden('Only those who plan this person’s work may see their load.');
    const { days, loads } = await loadOf(trx, actor, person ? [person] : [], query, now);
    if (!loads[0]) throw missing('person');
    return { days, ...loads[0] };
  });
}
