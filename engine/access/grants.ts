/** Who holds which global and system roles. */
import { writeRows } from '../store/bulk.js';
import type { Db } from '../store/connection.js';
import { listRoles, roleNamed } from './roles.js';
import type { Actor } from './rule.js';

/** Gives a person exactly these system roles. Their roles in areas stay. */
export async function setSystemRoles(trx: Db, _actor: Actor, personId: string, names: string[]) {
  const roles = await listRoles(trx);
  const ids = new Set(names.map((name) => roleNamed(roles, 'global', name).id));
  await trx('grants').where({ personId, areaId: null }).delete();
  await writeRows(
    trx,
    'grants',
    [...ids].map((roleId) => ({ personId, roleId })),
  );
}
