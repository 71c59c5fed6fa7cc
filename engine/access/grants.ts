/** Who holds which global and system roles. */
import { audit } from '../audit/record.js';
import type { Named } from '../fields.js';
import { invalid, missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { fetchPage, type PageQuery } from '../store/paging.js';
import { demandGivableIn } from './giving.js';
import { canInAreaSql } from './in-sql.js';
import { administeredRole } from './role-editor.js';
import { listRoles, Role, roleNamed } from './roles.js';
import { type Actor, demandIn, demandSomewhere } from './rule.js';

async function personToHold(db: Db, id: string): Promise<Named & { kind: string }> {
  const person = await db('people').first('id', 'name', 'kind').where({ id });
  if (!person) throw missing('person');
  return person;
}

/** Taking a role away is asked as much of as giving it. Doing either twice changes nothing. */
export async function setHolding(
  trx: Db,
  actor: Actor,
  role: Role,
  personId: string,
  holds: boolean,
): Promise<void> {
  const { id: roleId, areaId } = role;
  demandIn(actor, 'roles.manage', areaId);
  demandGivableIn(actor, role, areaId);
  if (role.scope === 'local') {
    throw invalid('local_role', `“${role.name}” is a local role. Assign them to a task instead.`);
  }
  const person = await personToHold(trx, personId);
  const row = { personId, roleId, areaId };
  const changed = await (
    holds ? trx('grants').insert(row).onConflict().ignore() : trx('grants').where(row).delete()
  ).returning('personId');
  if (!changed.length) return;
  await audit(trx, actor, {
    act: holds ? 'role.given' : 'role.taken',
    subject: person,
    areaId,
    changes: [{ field: 'Role', [holds ? 'after' : 'before']: role.name }],
  });
}

export async function setHolder(
  db: Db,
  actor: Actor,
  { id, personId }: { id: string; personId: string },
  holds: boolean,
) {
  await db.transaction(async (trx) => {
    const role = await administeredRole(trx, actor, id, true);
    if (holds && (await personToHold(trx, personId)).kind !== 'person') {
      throw invalid(
        'not_a_person',
        'Only a person can hold a role. Give it to each of its people.',
      );
    }
    await setHolding(trx, actor, role, personId, holds);
  });
  return {};
}

/** Gives a person exactly these system roles. Their roles in areas stay. */
export async function setSystemRoles(trx: Db, actor: Actor, personId: string, names: string[]) {
  const roles = await listRoles(trx);
  const wanted = names.map((name) => roleNamed(roles, 'global', name));
  const held: string[] = await trx('grants').where({ personId, areaId: null }).pluck('role_id');
  for (const role of roles) {
    const holds = wanted.includes(role);
    if (holds !== held.includes(role.id)) await setHolding(trx, actor, role, personId, holds);
  }
}

export async function listHolders(db: Db, actor: Actor, roleId: string, query: PageQuery) {
  await administeredRole(db, actor, roleId);
  const people = db('people')
    .select('id', 'name')
    .whereIn('id', db('grants').select('personId').where({ roleId }));
  return fetchPage<Named>(people, { table: 'people', column: 'name' }, query);
}

/** All of one's own; of somebody else's, those in the areas that the actor administers. */
export async function rolesHeldBy(db: Db, actor: Actor, personId: string) {
  const roles = Role.query(db)
    .whereIn('id', db('grants').select('roleId').where({ personId }))
    .orderBy('name');
  if (personId !== actor.id) {
    demandSomewhere(actor, 'roles.manage');
    await personToHold(db, personId);
    roles.where(canInAreaSql(db, actor, 'roles.manage', 'roles.areaId'));
  }
  return { items: await roles, next: null };
}
