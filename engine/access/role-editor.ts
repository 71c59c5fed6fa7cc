import { demandArea } from '../areas/queries.js';
import { audit, changesBetween } from '../audit/record.js';
import { pick } from '../collections.js';
import { LIMITS } from '../limits.js';
import { conflict, invalid, missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { isDuplicate, isStillReferredTo } from '../store/violations.js';
import { eventsInWords, tidyEvents } from '../subscriptions/events.js';
import { demandGivableIn } from './giving.js';
import { inWords, kindOf, PERMISSIONS, permissionsFor } from './permissions.js';
import { listRoles, Role, roleNamed, WORKER_ROLE } from './roles.js';
import { type Actor, can, canIn, demand, demandIn } from './rule.js';
import type { NewRole, RoleEdit } from './schemas.js';

type Draft = Pick<
  Role,
  'name' | 'description' | 'scope' | 'areaId' | 'permissions' | 'subscriptions'
>;

/** The same, with its permissions once each and in order, if they fit its kind. */
function checked(role: Draft): Draft {
  const kind = kindOf(role);
  const unfit = inWords(role.permissions.filter((each) => !permissionsFor(kind).includes(each)));
  if (unfit.length) {
    throw invalid('unfit_permission', `A ${kind} role can’t hold: ${unfit.join(', ')}.`);
  }
  if (kind === 'local' && !role.permissions.includes('task.read')) {
    throw invalid('unfit_permission', 'A local role must at least let people read their task.');
  }
  if (kind !== 'local' && role.subscriptions.length) {
    throw invalid('unfit_subscription', 'Only a local role carries subscriptions.');
  }
  return {
    ...role,
    subscriptions: tidyEvents(role.subscriptions),
    permissions: PERMISSIONS.filter((each) => role.permissions.includes(each)),
  };
}

const described = (role: Draft) => ({
  Name: role.name,
  Kind: kindOf(role),
  Description: role.description || null,
  Permissions: inWords(role.permissions),
  Subscriptions: role.subscriptions.length ? eventsInWords(role.subscriptions) : null,
});

function nameTaken(error: unknown, name?: string): never {
  if (!isDuplicate(error)) throw error;
  throw conflict('role_exists', `There is a role called “${name}” already.`);
}

/** A role whose area the actor administers. In a transaction, `isLocked` keeps it as it is. */
export async function administeredRole(db: Db, actor: Actor, id: string, isLocked = false) {
  const query = Role.query(db).findById(id);
  const role = await (isLocked ? query.forNoKeyUpdate() : query);
  if (!role) throw missing('role');
  demandIn(actor, 'roles.manage', role.areaId);
  return role;
}

export async function createRole(db: Db, actor: Actor, input: NewRole): Promise<Role> {
  const { name, scope, description = '' } = input;
  const areaId = input.areaId ?? null;
  // Designers create the roles that their lanes name, but choose no permissions.
  const isForLane = scope === 'local' && !areaId && !input.permissions;
  const asDesigner = isForLane && can(actor, 'definition.publish');
  if (isForLane && !canIn(actor, 'roles.manage', null)) demand(actor, 'definition.publish');
  if (!asDesigner) demandIn(actor, 'roles.manage', areaId);
  const create = async (trx: Db) => {
    await demandArea(trx, areaId);
    const usual = scope === 'local' && roleNamed(await listRoles(trx, areaId), scope, WORKER_ROLE);
    const permissions = input.permissions ?? (usual ? usual.permissions : []);
    const subscriptions =
      input.subscriptions ?? (usual && !input.permissions ? usual.subscriptions : []);
    const draft = checked({ name, description, scope, areaId, permissions, subscriptions });
    if (!asDesigner) demandGivableIn(actor, draft, areaId);
    if ((await Role.query(trx).where({ areaId }).resultSize()) >= LIMITS.rolesPerArea) {
      throw conflict('too_many_roles', `There can be ${LIMITS.rolesPerArea} roles. Remove one.`);
    }
    const role = await Role.query(trx).insert(draft).returning('*');
    const changes = changesBetween({}, described(role));
    await audit(trx, actor, { act: 'role.created', subject: role, areaId, changes });
    return role;
  };
  return db.transaction(create).catch((error) => nameTaken(error, name));
}

/** The company's local roles can be held in any area, so a change to one reaches them all. */
async function areasReached(trx: Db, { id, areaId, scope }: Role): Promise<(string | null)[]> {
  if (areaId || scope === 'global') return [areaId];
  const rows: Pick<Role, 'areaId'>[] = await trx('assignments')
    .join('tasks', 'tasks.id', 'taskId')
    .distinct('areaId')
    .where({ roleId: id });
  return [null, ...rows.map((row) => row.areaId)];
}

export function editRole(db: Db, actor: Actor, id: string, edit: RoleEdit): Promise<Role> {
  const change = async (trx: Db) => {
    const was = await administeredRole(trx, actor, id, true);
    const draft = checked({ ...was, ...edit });
    const both = { name: was.name, permissions: [...was.permissions, ...draft.permissions] };
    for (const areaId of await areasReached(trx, was)) demandGivableIn(actor, both, areaId);
    if (was.isShipped && draft.name !== was.name) {
      throw conflict('shipped_role', `Diagrams and programs rely on the name “${was.name}”.`);
    }
    const fields = pick(draft, ['name', 'description', 'permissions', 'subscriptions']);
    const role = await Role.query(trx).patchAndFetchById(id, fields);
    const changes = changesBetween(described(was), described(role));
    if (changes.length) {
      await audit(trx, actor, { act: 'role.changed', subject: role, areaId: role.areaId, changes });
    }
    return role;
  };
  return db.transaction(change).catch((error) => nameTaken(error, edit.name));
}

export async function readRole(db: Db, actor: Actor, id: string) {
  const role = await administeredRole(db, actor, id);
  const count = async (table: string) =>
    Number((await db(table).where({ roleId: id }).count().first())?.count);
  return { ...role, holders: await count('grants'), assignments: await count('assignments') };
}

/** Those who hold a global role lose it. A local one must be unused. */
export async function removeRole(db: Db, actor: Actor, id: string) {
  const remove = async (trx: Db) => {
    const role = await administeredRole(trx, actor, id, true);
    demandGivableIn(actor, role, role.areaId);
    if (role.isShipped) {
      throw conflict('shipped_role', `“${role.name}” comes with Espalier, and can’t be removed.`);
    }
    const holders = trx('grants').select('personId').where({ roleId: id });
    const names = await trx('people').whereIn('id', holders).orderBy('name').pluck('name');
    await trx('grants').where({ roleId: id }).delete();
    await Role.query(trx).deleteById(id);
    const was = { ...described(role), 'Held by': names.length ? names : null };
    const changes = changesBetween(was, {});
    await audit(trx, actor, { act: 'role.removed', subject: role, areaId: role.areaId, changes });
  };
  await db.transaction(remove).catch((error: unknown) => {
    if (!isStillReferredTo(error)) throw error;
    throw conflict(
      'role_in_use',
      'Some assignments have this role, perhaps in the trash. Give them another first.',
    );
  });
  return {};
}
