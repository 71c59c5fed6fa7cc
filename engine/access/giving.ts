/** Nobody can grant more than they hold. */
import { forbidden } from '../refusal.js';
import { inWords, type Permission } from './permissions.js';
import { type Actor, canIn } from './rule.js';

interface Offered {
  name: string;
  permissions: Permission[];
}

function demandHeld({ name, permissions }: Offered, holds: (permission: Permission) => boolean) {
  const lacking = inWords(permissions.filter((permission) => !holds(permission)));
  if (!lacking.length) return;
  throw forbidden(
    `Nobody can grant more than they hold, and “${name}” has what you lack here: ${lacking.join(', ').toLowerCase()}.`,
  );
}

/** For a local role on a task. */
export function demandGivable(
  tree: { can(permission: Permission, taskId: string): boolean },
  role: Offered,
  taskId: string,
): void {
  demandHeld(role, (permission) => tree.can(permission, taskId));
}

/** For any role, in all of its area. */
export function demandGivableIn(actor: Actor, role: Offered, areaId: string | null): void {
  demandHeld(role, (permission) => canIn(actor, permission, areaId));
}
