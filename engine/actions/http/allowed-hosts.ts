import { z } from 'zod';
import { type Actor, can, demand } from '../../access/rule.js';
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

export async function allowHost(db: Db, actor: Actor, host: z.output<typeof NewAllowedHost>) {
  demand(actor, 'settings.manage');
  const [row] = await db('allowedHosts').insert(host).onConflict('host').merge().returning('*');
  return row as AllowedHost;
}

export async function removeAllowedHost(db: Db, actor: Actor, id: string) {
  demand(actor, 'settings.manage');
  if (!(await db('allowedHosts').where({ id }).delete())) throw missing('host');
  return {};
}
