import { Model } from 'objection';
import { WORKER_ROLE } from '../areas/standard-roles.js';
import { invalid } from '../refusal.js';
import type { Db } from '../store/connection.js';
import type { EventKind } from '../subscriptions/events.js';
import type { Permission } from './permissions.js';

export const MANAGER_ROLE = 'Project manager';
export { WORKER_ROLE };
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
  /** What an assignment in this role subscribes to. */
  declare subscriptions: EventKind[];
  declare isShipped: boolean;
}

/** The roles that apply in an area: its own, and the company's local ones that it hasn't replaced. */
export const listRoles = async (db: Db, areaId: string | null = null): Promise<Role[]> =>
  Role.query(db)
    .distinctOn(db.raw('lower(name), scope') as never)
    .whereRaw(`area_id is not distinct from ? or (area_id is null and scope = 'local')`, [areaId])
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
