/** Who may ask, and the facts for the answer. */
import { canInSql } from '../access/in-sql.js';
import { listRoles } from '../access/roles.js';
import { type Actor, canIn } from '../access/rule.js';
import type { Task } from '../projects/models.js';
import { forbidden, invalid, missing } from '../refusal.js';
import { type Db, snapshot } from '../store/connection.js';
import { demandTask } from '../tasks/queries.js';
import { explain } from './explain.js';
import type { Facts, Holder } from './facts.js';
import { canOn } from './place.js';
import type { WhyQuery } from './schemas.js';
import { explainStep } from './step.js';

const lineageOf = (db: Db, taskId: string): Promise<Facts['lineage']> =>
  db
    .withRecursive(
      'line',
      db.raw(
        `select tasks.*, 0 as level from tasks where id = ?
         union all
         select tasks.*, level + 1 from line join tasks on tasks.id = line.parent_id`,
        [taskId],
      ),
    )
    .select('id', 'name', 'ownerId', 'areaId', 'passesPermissions')
    .from('line')
    .orderBy('level');

const HOLDER = `id, name, is_admin, is_disabled, login is not null as has_login,
  (select coalesce(json_agg(json_build_object(
            'role', r.name, 'permissions', r.permissions, 'areaId', g.area_id) order by r.name), '[]')
     from grants g join roles r on r.id = g.role_id
    where g.person_id = people.id) as grants,
  (select coalesce(json_agg(json_build_object(
            'role', r.name, 'permissions', r.permissions,
            'taskId', a.task_id, 'isEnabled', a.is_enabled) order by r.name), '[]')
     from assignments a join roles r on r.id = a.role_id
    where a.resource_id = people.id and a.task_id = any(?)) as assignments`;

/** These people, and all who might give a role here. Administrators come last. */
function holdersAt(db: Db, taskIds: string[], personIds: string[]): Promise<Holder[]> {
  const givingRoles = db('roles')
    .select('id')
    .whereRaw("permissions && '{task.assign,roles.manage}'");
  const assigned = db('assignments').select('resourceId').whereIn('taskId', taskIds);
  return db('people')
    .select(db.raw(HOLDER, [taskIds]))
    .whereIn('id', personIds)
    .orWhere({ isAdmin: true })
    .orWhereIn('id', db('grants').select('personId').whereIn('roleId', givingRoles))
    .orWhereIn('id', assigned.whereIn('roleId', givingRoles))
    .orderBy(['isAdmin', 'name']);
}

const assignedElsewhere = (
  db: Db,
  asker: Actor,
  resourceId: string,
  task: Task,
  except: string[],
) =>
  db('assignments')
    .join('roles', 'roles.id', 'roleId')
    .join('tasks', 'tasks.id', 'taskId')
    .distinctOn('roleId')
    .select('roles.name as role', 'permissions', 'tasks.name as task')
    .where({ resourceId, isEnabled: true, 'assignments.projectId': task.projectId })
    .whereNotIn('taskId', except)
    .where(canInSql(db, asker, 'task.read'))
    .orderBy(['roleId', 'tasks.name']);

async function gather(db: Db, actor: Actor, query: WhyQuery) {
  const task = query.task ? await demandTask(db, actor, query.task) : null;
  const areaId = task ? task.areaId : (query.area ?? null);
  const areas: Facts['areas'] = await db('areas').select('id', 'name');
  const area = areas.find(({ id }) => id === areaId) ?? null;
  if (areaId && !area) throw missing('area');

  const personId = query.person ?? actor.id;
  const lineage = task ? await lineageOf(db, task.id) : [];
  const taskIds = lineage.map(({ id }) => id);
  const others = await holdersAt(db, taskIds, [actor.id, personId, task?.ownerId ?? actor.id]);
  const [asker, person] = [actor.id, personId].map((id) => others.find((each) => each.id === id));
  const mayAskAboutOthers =
    canIn(actor, 'roles.manage', areaId) ||
    !!(task && asker && canOn(asker, 'task.assign', lineage));
  if (personId !== actor.id && !mayAskAboutOthers) {
    throw forbidden(
      'You may ask about somebody else only where you assign people to the task, or give roles in the area.',
    );
  }
  if (!asker || !person) throw missing('person');

  // An area's role hides the system role of the same name from `listRoles`.
  const own = (await listRoles(db, areaId)).filter((role) => role.scope === 'local' || role.areaId);
  const system = (await listRoles(db)).filter((role) => role.scope === 'global');
  const elsewhere = task ? await assignedElsewhere(db, actor, personId, task, taskIds) : [];
  const roles = [...own, ...system];
  const facts: Facts = { person, asker, areaId, lineage, elsewhere, areas, roles, others };
  return { facts, task, area, mayAskAboutOthers };
}

export async function answerWhy(db: Db, actor: Actor, query: WhyQuery, now: Date) {
  if (query.task && query.area)
    throw invalid('task_or_area', 'Ask about a task or about an area, not both.');
  const { facts, ...place } = await snapshot(db, (trx) => gather(trx, actor, query));
  const step = place.task && (await explainStep(db, facts.person, place.task, now));
  return { ...place, ...explain(facts), person: facts.person, step };
}
