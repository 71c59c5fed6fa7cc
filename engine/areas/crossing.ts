/** Assignments that go to another area take its roles, so that no area's manager reaches into another. */
import { findRole, listRoles, Role } from '../access/roles.js';
import { conflict } from '../refusal.js';
import type { Db } from '../store/connection.js';

/** For each role, the one that has its name in the area. */
export async function rolesIn(db: Db, areaId: string | null, roleIds: string[]) {
  const present = await listRoles(db, areaId);
  const carried = await Role.query(db).findByIds([...new Set(roleIds)]);
  const counterpart = ({ name }: Role): Role => {
    const role = findRole(present, 'local', name);
    if (role) return role;
    throw conflict(
      'role_not_in_area',
      `Some assignments have the role “${name}”, which doesn’t exist where they would go. Create it there, or change those assignments first.`,
    );
  };
  return new Map(carried.map((role) => [role.id, counterpart(role)]));
}

export async function carryAssignments(trx: Db, taskIds: string[], areaId: string | null) {
  const assignments = () => trx('assignments').whereRaw('task_id = any(?)', [taskIds]);
  const roleIds = await assignments().distinct().pluck('role_id');
  for (const [from, { id: to }] of await rolesIn(trx, areaId, roleIds)) {
    if (from === to) continue;
    // Somebody may have both the company's role and an area's of the same name.
    await trx.raw(
      `with twin as (
         delete from assignments old using assignments kept
          where old.task_id = any(:taskIds) and old.role_id = :from and kept.role_id = :to
            and (kept.task_id, kept.resource_id) = (old.task_id, old.resource_id)
         returning kept.id, old.signs, old.is_enabled
       )
       update assignments a
          set signs = a.signs or twin.signs, is_enabled = a.is_enabled or twin.is_enabled
         from twin where a.id = twin.id`,
      { taskIds, from, to },
    );
    await assignments().where({ roleId: from }).update({ roleId: to });
  }
}
