import { z } from 'zod';
import { type Actor, can, demand, demandAdmin } from '../../access/rule.js';
import { auditChange } from '../../audit/record.js';
import * as field from '../../fields.js';
import { missing } from '../../refusal.js';
import type { Db } from '../../store/connection.js';
import { HostPattern } from './host-patterns.js';

export const NewAllowedHost = z.strictObject({
  host: HostPattern,
  isPrivate: z.boolean().default(false).describe('It may have a private or loopback address'),
});

export const AllowedHostView = z
  .object({ id: field.id, host: z.string(), isPrivate: z.boolean() })
  .meta({ id: 'AllowedHost' });
export type AllowedHost = z.output<typeof AllowedHostView>;

/** Designers see which hosts and secrets there are, to name them in actions. */
export function demandOverview(actor: Actor): void {
  if (!can(actor, 'definition.publish')) demand(actor, 'settings.manage');
}

export const allowedHosts = (db: Db): Promise<AllowedHost[]> => db('allowedHosts').orderBy('host');

export async function listAllowedHosts(db: Db, actor: Actor) {
  demandOverview(actor);
  return { items: await allowedHosts(db), next: null };
}

const inWords = (row?: AllowedHost) => ({ Host: row?.host, 'May be private': row?.isPrivate });

export async function allowHost(db: Db, actor: Actor, host: z.output<typeof NewAllowedHost>) {
  demand(actor, 'settings.manage');
  // An action could then call Espalier itself from an address that is trusted as a proxy's.
  if (host.isPrivate) demandAdmin(actor);
  return db.transaction(async (trx) => {
    const was = await trx('allowedHosts').first().where({ host: host.host }).forUpdate();
    const [row] = await trx('allowedHosts').insert(host).onConflict('host').merge().returning('*');
    const act = was ? 'allowed_host.changed' : 'allowed_host.added';
    const subject = { id: row.id, name: row.host };
    await auditChange(trx, actor, { act, subject }, inWords(was), inWords(row));
    return row as AllowedHost;
  });
}

export async function removeAllowedHost(db: Db, actor: Actor, id: string) {
  demand(actor, 'settings.manage');
  await db.transaction(async (trx) => {
    const [was] = await trx('allowedHosts').where({ id }).delete().returning('*');
    if (!was) throw missing('host');
    const subject = { id, name: was.host };
    await auditChange(trx, actor, { act: 'allowed_host.removed', subject }, inWords(was), {});
  });
  return {};
}
