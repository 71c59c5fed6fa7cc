import { z } from 'zod';
import type { Actor } from '../access/rule.js';
import * as field from '../fields.js';
import { missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { fetchPage, type PageQuery } from '../store/paging.js';
import { hashOf } from './random.js';
import { METHODS } from './schemas.js';

export const DeviceView = z
  .object({
    id: field.id,
    device: z.string().nullable(),
    address: z.string().nullable().describe('At signing in'),
    method: z.enum(METHODS),
    createdAt: field.instant,
    lastSeenAt: field.instant.nullable(),
    isThis: z.boolean(),
  })
  .meta({ id: 'Device' });

const sessionsOf = (db: Db, actor: Actor) =>
  db('credentials').where({ kind: 'session', personId: actor.id });

export function listDevices(db: Db, actor: Actor, ownSecret: string, page: PageQuery, now: Date) {
  const devices = sessionsOf(db, actor)
    .select('id', 'device', 'address', 'method', 'createdAt', 'lastSeenAt')
    .select(db.raw('secret_hash = ? as is_this', [hashOf(ownSecret)]))
    .where('expiresAt', '>', now);
  const order = { table: 'credentials', column: 'createdAt', descending: true };
  return fetchPage<z.input<typeof DeviceView>>(devices, order, page);
}

export async function signOutDevice(db: Db, actor: Actor, id: string) {
  if (!(await sessionsOf(db, actor).where({ id }).delete())) throw missing('device');
  return {};
}

export async function signOutOthers(db: Db, actor: Actor, ownSecret: string) {
  await sessionsOf(db, actor)
    .whereNot({ secretHash: hashOf(ownSecret) })
    .delete();
  return {};
}
