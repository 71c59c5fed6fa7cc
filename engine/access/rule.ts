/** The one answer to "may this person do that?". `in-sql.ts` says the same for lists. */
import { forbidden } from '../refusal.js';

export const PERMISSIONS = [
  'task.read',
  'task.add',
  'task.edit',
  'task.report',
  'task.assign',
  'task.delete',
  'task.comment',
  'work.log',
  'cost.read',
  'step.complete',
  'process.manage',
  'project.create',
  'definition.read',
  'definition.publish',
  'people.manage',
  'settings.manage',
] as const;
export type Permission = (typeof PERMISSIONS)[number];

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

/** Without a target, asks about what belongs to no area, such as definitions. */
export function can(actor: Actor, permission: Permission, target?: Target): boolean {
  const object = target?.lineage[0];
  if (actor.isAdmin || (object?.ownerId === actor.id && comesWithOwning(permission))) return true;
  const areaId = object?.areaId ?? null;
  if (
    actor.grants.some((grant) => grant.areaId === areaId && grant.permissions.includes(permission))
  ) {
    return true;
  }
  for (const task of target?.lineage ?? []) {
    if (task !== object && !task.passesPermissions) return false;
    if (target?.permissionsOn(task.id).includes(permission)) return true;
  }
  return false;
}

const ADVICE: Record<Permission, string> = {
  'task.read': 'You may not see this task.',
  'task.add': 'You may not add tasks here. Ask the project manager.',
  'task.edit': 'You may not change this task. Ask the project manager.',
  'task.report': 'You may not report on this task. Ask the project manager to assign it to you.',
  'task.assign': 'You may not change who works on this task. Ask the project manager.',
  'task.delete': 'You may not delete this task, or some task under it. Ask the project manager.',
  'task.comment': 'You may read this diary, but not write in it. Ask the project manager.',
  'work.log': 'You may not log work on this task. Ask the project manager to assign it to you.',
  'cost.read': 'You may not see or set costs here, nor give a role that does.',
  'step.complete':
    'This step is not yours to complete. Ask the project manager to assign it to you.',
  'process.manage': 'Only the project’s managers may steer its process.',
  'project.create': 'You may not start projects. Ask an administrator for the Operational role.',
  'definition.read': 'You may not see definitions. Ask an administrator for a role that may.',
  'definition.publish':
    'You may not design processes. Ask an administrator for the Process designer role.',
  'people.manage': 'Only administrators may do this.',
  'settings.manage': 'Only administrators may do this.',
};

export const refusalFor = (permission: Permission) => forbidden(ADVICE[permission]);

export function demand(actor: Actor, permission: Permission, target?: Target): void {
  if (!can(actor, permission, target)) throw refusalFor(permission);
}
