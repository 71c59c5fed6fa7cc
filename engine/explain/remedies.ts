import { kindOf, type Permission } from '../access/permissions.js';
import { canIn } from '../access/rule.js';
import type { Facts, Holder } from './facts.js';
import { canOn, placeOf } from './place.js';

const GIVERS_SHOWN = 3;

/** The roles that would give a permission, local and small ones first, and who could give each. */
export function remediesFor(facts: Facts, permission: Permission) {
  const { lineage, areaId } = placeOf(facts, permission);
  const applies = (role: Facts['roles'][number]) =>
    role.scope === 'local'
      ? lineage.length > 0
      : role.areaId === areaId || permission === 'definition.read';
  // Nobody can grant more than they hold.
  const canGive = (giver: Holder, role: Facts['roles'][number]) =>
    role.scope === 'local'
      ? ['task.assign' as const, ...role.permissions].every((each) => canOn(giver, each, lineage))
      : ['roles.manage' as const, ...role.permissions].every((each) =>
          canIn(giver, each, role.areaId),
        );
  return facts.roles
    .filter((role) => applies(role) && role.permissions.includes(permission))
    .sort((a, b) => b.scope.localeCompare(a.scope) || a.permissions.length - b.permissions.length)
    .map((role) => ({
      role: role.name,
      kind: kindOf(role),
      givers: facts.others
        .filter((giver) => giver.hasLogin && !giver.isDisabled && canGive(giver, role))
        .slice(0, GIVERS_SHOWN)
        .map(({ id, name }) => ({ id, name })),
    }));
}
