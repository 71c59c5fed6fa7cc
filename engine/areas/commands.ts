import { z } from 'zod';
import { setHolder } from '../access/grants.js';
import { permissionsFor } from '../access/permissions.js';
import { listRoles, Role } from '../access/roles.js';
import { type Actor, demandAdmin, demandIn } from '../access/rule.js';
import { audit, changesBetween } from '../audit/record.js';
import * as field from '../fields.js';
import { LIMITS } from '../limits.js';
import { demandPeople } from '../people/queries.js';
import { conflict, missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { isDuplicate, isStillReferredTo } from '../store/violations.js';
import { type Area, describeArea } from './queries.js';
import { AREA_MANAGER_ROLE, STANDARD_ROLES } from './standard-roles.js';

export const AreaEdit = z
  .strictObject({ name: field.name, description: z.string().trim().max(500) })
  .partial();

export const NewArea = AreaEdit.extend({
  name: field.name,
  roles: z
    .array(z.enum(STANDARD_ROLES))
    .max(STANDARD_ROLES.length)
    .optional()
    .describe('The standard roles to make; all unless given. Area manager is always made'),
  managerIds: z.array(field.id).max(100).optional().describe('They get its Area manager role'),
  memberIds: z
    .array(field.id)
    .max(LIMITS.workgroupPeople)
    .optional()
    .describe('People, companies and departments that move into it'),
});

export const AreaContents = z
  .object({
    projects: z.int().describe('Those in the trash too'),
    people: z.int().describe('Companies and departments too'),
  })
  .meta({ id: 'AreaContents' });

const described = (area: Area) => ({ Name: area.name, Description: area.description || null });

function nameTaken(error: unknown, name?: string): never {
  if (!isDuplicate(error)) throw error;
  throw conflict('area_exists', `There is an area called “${name}” already.`);
}

async function makeRoles(trx: Db, areaId: string, names: readonly string[]): Promise<Role[]> {
  const allowed = permissionsFor('global');
  const copies = (await listRoles(trx))
    .filter((role) => role.name === AREA_MANAGER_ROLE || names.includes(role.name))
    .map(({ name, scope, description, permissions, subscriptions }) => ({
      ...{ areaId, name, scope, description, subscriptions },
      permissions: permissions.filter((permission) => allowed.includes(permission)),
      ...(name === AREA_MANAGER_ROLE && {
        description: 'Manages its projects, people and roles',
        permissions: allowed,
      }),
    }));
  return Role.query(trx).insert(copies).returning('*');
}

export async function createArea(db: Db, actor: Actor, input: z.output<typeof NewArea>) {
  demandAdmin(actor);
  const { name, description, managerIds = [], memberIds = [] } = input;
  const create = async (trx: Db) => {
    if ((await trx('areas').pluck('id')).length >= LIMITS.areas) {
      throw conflict('too_many_areas', `There can be ${LIMITS.areas} areas. Remove one first.`);
    }
    await demandPeople(trx, [...managerIds, ...memberIds]);
    const [area] = await trx('areas').insert({ name, description }).returning('*');
    const roles = await makeRoles(trx, area.id, input.roles ?? STANDARD_ROLES);
    const members: field.Named[] = await trx('people')
      .whereIn('id', memberIds)
      .update({ areaId: area.id, isSample: false })
      .returning('name');
    const changes = changesBetween(
      {},
      {
        ...described(area),
        Roles: roles.map((role) => role.name),
        Members: members.length ? members.map((member) => member.name) : null,
      },
    );
    await audit(trx, actor, { act: 'area.created', subject: area, areaId: area.id, changes });
    const { id = '' } = roles.find((role) => role.name === AREA_MANAGER_ROLE) ?? {};
    for (const personId of managerIds) await setHolder(trx, actor, { id, personId }, true);
    return describeArea(actor, area);
  };
  return db.transaction(create).catch((error) => nameTaken(error, name));
}

async function administeredArea(db: Db, actor: Actor, id: string): Promise<Area> {
  const area = await db<Area>('areas').first().where({ id });
  if (!area) throw missing('area');
  demandIn(actor, 'roles.manage', id);
  return area;
}

export function editArea(db: Db, actor: Actor, id: string, edit: z.output<typeof AreaEdit>) {
  const change = async (trx: Db) => {
    const was = await administeredArea(trx, actor, id);
    const area = { ...was, ...edit };
    const changes = changesBetween(described(was), described(area));
    if (changes.length) {
      await trx('areas').where({ id }).update(edit);
      await audit(trx, actor, { act: 'area.changed', subject: area, areaId: id, changes });
    }
    return describeArea(actor, area);
  };
  return db.transaction(change).catch((error) => nameTaken(error, edit.name));
}

export async function readContents(db: Db, actor: Actor, areaId: string) {
  await administeredArea(db, actor, areaId);
  const count = (table: string, condition = 'true') =>
    db(table).count().where({ areaId }).whereRaw(condition);
  const row = await db.first(
    db.raw('?::integer as projects', [count('tasks', 'id = project_id')]),
    db.raw('?::integer as people', [count('people')]),
  );
  return row as z.input<typeof AreaContents>;
}

/** Its roles go with it. */
export async function removeArea(db: Db, actor: Actor, id: string) {
  demandAdmin(actor);
  const remove = async (trx: Db) => {
    const area = await administeredArea(trx, actor, id);
    await trx('grants').where({ areaId: id }).delete();
    await trx('areas').where({ id }).delete();
    await audit(trx, actor, { act: 'area.removed', subject: area, areaId: id });
  };
  await db.transaction(remove).catch((error: unknown) => {
    if (!isStillReferredTo(error)) throw error;
    throw conflict(
      'area_in_use',
      'It still has people, storages or projects, perhaps in the trash. Move them to another area first.',
    );
  });
  return {};
}
