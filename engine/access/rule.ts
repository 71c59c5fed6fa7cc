/** The one answer to "may this person do that?". `in-sql.ts` says the same for lists. */
import { forbidden } from '../refusal.js';
import { CATALOGUE, type Permission, PERMISSIONS } from './permissions.js';

export { type Permission, PERMISSIONS };

export interface Actor {
  id: string;
  name: string;
  isAdmin: boolean;
  /** Global roles. One without an area covers what has no area. */
  grants: { areaId: string | null; permissions: Permission[] }[];
}

export interface Guarded {
  id: string;
  ownerId: string | null;
  areaId: string | null;
  passesPermissions: boolean;
}

/** An object, and the person's assignments in its project. */
export interface Target {
  /** The task, its parent, and so on up to the root. */
  lineage: Guarded[];
  permissionsOn(taskId: string): Permission[];
}

/** Anybody can come to own a task by adding it, and could then read anybody's rate by assigning them. */
export const comesWithOwning = (permission: Permission) => permission !== 'cost.read';

/** The areas in which the actor's global roles have the permission. Null stands for no area. */
export const areasWith = (actor: Actor, permission: Permission): (string | null)[] =>
  actor.grants.filter((grant) => grant.permissions.includes(permission)).map((g) => g.areaId);

/** For what is no task: a person, a role, or a project that is yet to start. */
export const canIn = (actor: Actor, permission: Permission, areaId: string | null): boolean =>
  actor.isAdmin || areasWith(actor, permission).includes(areaId);

export const canSomewhere = (actor: Actor, permission: Permission): boolean =>
  actor.isAdmin || areasWith(actor, permission).length > 0;

/** Without a target, asks about what belongs to no area. */
export function can(actor: Actor, permission: Permission, target?: Target): boolean {
  // Every area starts its projects from the same definitions.
  if (permission === 'definition.read') return canSomewhere(actor, permission);
  const object = target?.lineage[0];
  if (object?.ownerId === actor.id && comesWithOwning(permission)) return true;
  if (canIn(actor, permission, object?.areaId ?? null)) return true;
  for (const task of target?.lineage ?? []) {
    if (task !== object && !task.passesPermissions) return false;
    if (target?.permissionsOn(task.id).includes(permission)) return true;
  }
  return false;
}

export const refusalFor = (permission: Permission) => forbidden(CATALOGUE[permission].refusal);

export function demand(actor: Actor, permission: Permission, target?: Target): void {
  if (!can(actor, permission, target)) throw refusalFor(permission);
}

export function demandIn(actor: Actor, permission: Permission, areaId: string | null): void {
  if (!canIn(actor, permission, areaId)) throw refusalFor(permission);
}

export function demandSomewhere(actor: Actor, permission: Permission): void {
  if (!canSomewhere(actor, permission)) throw refusalFor(permission);
}

/** For what no role can hold, because it would let its holder become anybody. */
export function demandAdmin(actor: Actor): void {
  if (!actor.isAdmin) throw forbidden('Only administrators may do this.');
}
