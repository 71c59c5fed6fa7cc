import type { Knex } from 'knex';
import type { Db } from '../store/connection.js';
import { type Actor, areasWith, canSomewhere, comesWithOwning, type Permission } from './rule.js';

/** `canIn` as a condition on a column that holds an area's id. */
export function canInAreaSql(db: Db, actor: Actor, permission: Permission, column: string) {
  if (actor.isAdmin) return db.raw('true');
  const areas = areasWith(actor, permission);
  return db.raw('coalesce(:column: = any(:areas) or (:column: is null and :arealess), false)', {
    column,
    arealess: areas.includes(null),
    areas: areas.filter((area) => area !== null),
  });
}

/** The projects in which the person has an assignment or owns a task. */
export const PROJECTS_AT_HAND = `
  select project_id from assignments where resource_id = :personId
  union select project_id from tasks where owner_id = :personId`;

const HELD_PROJECTS = 'select held_projects(:personId, :permission)';

/** A deleted task may have lost its parent, so its project says nothing of it. */
const HELD = {
  any: ":task:.id in (select held_tasks(:personId, :permission, '{}'))",
  living: `:task:.project_id in (${HELD_PROJECTS})
    or :task:.id in (select held_tasks(:personId, :permission, array(${HELD_PROJECTS})))`,
};

function permitted(db: Db, actor: Actor, permission: Permission, task: string, held: string) {
  if (actor.isAdmin) return db.raw('true');
  // It rules out nothing more, but lets the planner start from a few projects.
  const sieve = canSomewhere(actor, permission)
    ? 'true'
    : `:task:.project_id = any(array(${PROJECTS_AT_HAND}))`;
  return db.raw(
    `(${sieve} and coalesce(:task:.owner_id = :ownerId or :inArea or ${held}, false))`,
    {
      task,
      permission,
      personId: actor.id,
      ownerId: comesWithOwning(permission) ? actor.id : null,
      inArea: canInAreaSql(db, actor, permission, `${task}.areaId`),
    },
  );
}

/** `can` as a condition on the row of `tasks` that a query calls `task`, deleted or not. */
export function holdsInSql(db: Db, actor: Actor, permission: Permission, task = 'tasks'): Knex.Raw {
  return permitted(db, actor, permission, task, HELD.any);
}

/** The same, and false for a deleted task: every list hides those by using this. */
export function canInSql(db: Db, actor: Actor, permission: Permission, task = 'tasks'): Knex.Raw {
  const holds = permitted(db, actor, permission, task, HELD.living);
  return db.raw('(??.deletion_id is null and ?)', [task, holds]);
}
