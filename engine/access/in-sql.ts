import type { Knex } from 'knex';
import type { Db } from '../store/connection.js';
import { type Actor, comesWithOwning, type Permission } from './rule.js';

/** `can` as a condition on the row of `tasks` that a query calls `task`, deleted or not. */
export function holdsInSql(db: Db, actor: Actor, permission: Permission, task = 'tasks'): Knex.Raw {
  if (actor.isAdmin) return db.raw('true');
  const areas = actor.grants
    .filter((grant) => grant.permissions.includes(permission))
    .map((grant) => grant.areaId);
  return db.raw(
    `coalesce(
       :task:.owner_id = :ownerId
       or (:task:.area_id is null and :anyArealess)
       or :task:.area_id = any(:areas)
       or :task:.id in (
         with recursive held as (
           select t.id, t.passes_permissions
             from assignments a
             join roles r on r.id = a.role_id
             join tasks t on t.id = a.task_id
            where a.resource_id = :personId and a.is_enabled and :permission = any(r.permissions)
           union
           select t.id, t.passes_permissions
             from held join tasks t on t.parent_id = held.id
            where held.passes_permissions
         )
         select id from held
       ),
       false)`,
    {
      task,
      permission,
      personId: actor.id,
      ownerId: comesWithOwning(permission) ? actor.id : null,
      anyArealess: areas.includes(null),
      areas: areas.filter((area) => area !== null),
    },
  );
}

/** The same, and false for a deleted task: every list hides those by using this. */
export function canInSql(db: Db, actor: Actor, permission: Permission, task = 'tasks'): Knex.Raw {
  return db.raw('(??.deletion_id is null and ?)', [task, holdsInSql(db, actor, permission, task)]);
}
