/** A task's or a unit's people, taken together. A workgroup is worked out when asked for, never stored. */
import type { Knex } from 'knex';
import { z } from 'zod';
import { canInSql } from '../access/in-sql.js';
import { type Actor, refusalFor } from '../access/rule.js';
import * as field from '../fields.js';
import { LIMITS } from '../limits.js';
import { personRow } from '../people/lists.js';
import { Kind } from '../people/schemas.js';
import { IN_SERVICE, isSeen } from '../people/sight.js';
import { invalid } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { containing } from '../store/paging.js';
import { demandTask } from '../tasks/queries.js';
import { allWithin } from './units.js';

const Member = field.Named.extend({ kind: Kind });
type Member = z.output<typeof Member>;

export const Workgroup = z.object({ items: z.array(Member), next: z.null() });

const Offer = field.Named.extend({
  kind: z.enum(['task', 'company', 'department']),
  code: z.string().optional().describe('A task’s'),
});
type Offer = z.output<typeof Offer>;

export const WorkgroupOffers = z.object({ items: z.array(Offer), next: z.null() });

const OFFERED = 8;

export type WorkgroupSource = { taskId: string } | { unitId: string };

const BRANCH = `tasks.id in (
  with recursive branch as (
    select ?::uuid as id union all select t.id from branch join tasks t on t.parent_id = branch.id
  ) select id from branch
)`;

async function onTask(db: Db, actor: Actor, taskId: string, people: Knex.QueryBuilder) {
  await demandTask(db, actor, taskId);
  const assigned = db('assignments')
    .join('tasks', 'tasks.id', 'taskId')
    .select('resourceId')
    .where({ isEnabled: true })
    .whereRaw(BRANCH, [taskId])
    .where(canInSql(db, actor, 'task.read'));
  people.whereIn('id', assigned);
}

async function inUnit(db: Db, actor: Actor, unitId: string, people: Knex.QueryBuilder) {
  const unit = await personRow(db, actor, unitId);
  if (!unit.isSeen) throw refusalFor('people.read');
  if (unit.kind === 'person')
    throw invalid('not_a_unit', `${unit.name} is a person. Choose a company or a department.`);
  people
    .whereIn('id', db.select('id').from(allWithin(db, unitId)))
    .where({ kind: 'person' })
    .where(isSeen(db, actor));
}

/**
 * Those assigned to a task or under it, or the people of a unit and its sub-departments, as far as
 * the actor may see that. The hidden and the disabled are left out.
 */
export async function workgroupOf(db: Db, actor: Actor, source: WorkgroupSource) {
  const people = db('people').select('id', 'name', 'kind').where(IN_SERVICE);
  if ('taskId' in source) await onTask(db, actor, source.taskId, people);
  else await inUnit(db, actor, source.unitId, people);
  const members: Member[] = await people.orderBy(['name', 'id']).limit(LIMITS.workgroupPeople + 1);
  if (members.length <= LIMITS.workgroupPeople) return members;
  throw invalid(
    'workgroup_too_large',
    `A workgroup has at most ${LIMITS.workgroupPeople.toLocaleString('en')} people. Choose a part of this one.`,
  );
}

/** Units that have members and, once something is typed, tasks that have assignments. */
export async function findWorkgroups(db: Db, actor: Actor, q = ''): Promise<Offer[]> {
  const units: Offer[] = await db('people')
    .select('id', 'name', 'kind')
    .whereIn('id', db('people').select('parentId').where(IN_SERVICE).where(isSeen(db, actor)))
    .where(IN_SERVICE)
    .where(isSeen(db, actor))
    .whereILike('name', containing(q))
    .orderBy('name')
    .limit(OFFERED);
  if (!q) return units;
  const tasks: Offer[] = await db('tasks')
    .select('id', 'name', 'code', db.raw("'task' as kind"))
    .whereRaw("code || ' ' || name ilike ?", [containing(q)])
    .whereRaw(
      `exists (select from assignments a join tasks t on t.id = a.task_id
                where a.project_id = tasks.project_id and a.is_enabled
                  and tasks.id in (t.id, t.parent_id, t.project_id) and ?)`,
      [canInSql(db, actor, 'task.read', 't')],
    )
    .where(canInSql(db, actor, 'task.read'))
    .orderByRaw('parent_id is not null, name, code')
    .limit(OFFERED);
  return [...units, ...tasks];
}
