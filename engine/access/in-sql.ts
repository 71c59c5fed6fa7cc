import type { Knex } from 'knex';
import type { Db } from '../store/connection.js';
import { type Actor, areasWith, comesWithOwning, type Permission } from './rule.js';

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

/** `can` as a condition on the row of `tasks` that a query calls `task`, deleted or not. */
export function holdsInSql(db: Db, actor: Actor, permission: Permission, task = 'tasks'): Knex.Raw {
  if (actor.isAdmin) return db.raw('true');
  return db.raw(
    `coalesce(
       :task:.owner_id = :ownerId
       or :inArea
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
      inArea: canInAreaSql(db, actor, permission, `${task}.areaId`),
    },
  );
}

/** The same, and false for a deleted task: every list hides those by using this. */
export function canInSql(db: Db, actor: Actor, permission: Permission, task = 'tasks'): Knex.Raw {
  return db.raw('(??.deletion_id is null and ?)', [task, holdsInSql(db, actor, permission, task)]);
}
