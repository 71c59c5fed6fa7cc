import { Model } from 'objection';
import { z } from 'zod';
import * as field from '../fields.js';
import { conflict, invalid } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { type Actor, demand, type Permission, PERMISSIONS } from './rule.js';

export const MANAGER_ROLE = 'Project manager';
export const WORKER_ROLE = 'Worker';
export const FOLLOWER_ROLE = 'Stakeholder';

export class Role extends Model {
  static override tableName = 'roles';
  static override jsonAttributes = [];
  declare id: string;
  declare name: string;
  declare scope: 'local' | 'global';
  declare permissions: Permission[];
  declare areaId: string | null;
  declare description: string;
  declare isShipped: boolean;
}

export const RoleView = z
  .object({
    id: field.id,
    name: z.string(),
    scope: z.enum(['local', 'global']),
    permissions: z.array(z.enum(PERMISSIONS)),
  })
  .meta({ id: 'Role' });

/** The roles that apply in an area: its own, and the company's unless it has one of that name. */
export const listRoles = async (db: Db, areaId: string | null = null): Promise<Role[]> =>
  Role.query(db)
    .distinctOn(db.raw('lower(name), scope') as never)
    .whereRaw('area_id is null or area_id = ?', [areaId])
    .orderByRaw('lower(name), scope, area_id nulls last');

export const sameName = (a: string, b: string) => a.toLowerCase() === b.toLowerCase();

export const findRole = (roles: Role[], scope: Role['scope'], nameOrId: string) =>
  roles.find(
    (role) => role.scope === scope && (sameName(role.name, nameOrId) || role.id === nameOrId),
  );

export function roleNamed(roles: Role[], scope: Role['scope'], name: string): Role {
  const role = findRole(roles, scope, name);
  if (role) return role;
  const names = roles.filter((other) => other.scope === scope).map((other) => other.name);
  throw invalid(
    'unknown_role',
    `“${name}” is not a ${scope} role. Choose from ${names.join(', ')}.`,
  );
}

/** The role of a step's assignments: its lane's, or Worker until that role has been created. */
export const roleForLane = (roles: Role[], lane: string | null): Role =>
  findRole(roles, 'local', lane ?? WORKER_ROLE) ?? roleNamed(roles, 'local', WORKER_ROLE);

/** Creates the local role for a lane, with a worker's permissions. */
export async function createLaneRole(db: Db, actor: Actor, name: string): Promise<Role> {
  demand(actor, 'definition.publish');
  const { permissions } = roleNamed(await listRoles(db), 'local', WORKER_ROLE);
  const [role] = await db<Role>('roles')
    .insert({ name, scope: 'local', permissions })
    .onConflict()
    .ignore()
    .returning('*');
  if (!role) throw conflict('role_exists', `There is a role called “${name}” already.`);
  return role;
}
