/** Sign-in cookies and API tokens: random secrets, of which only a hash is stored. */
import { createHash, randomBytes } from 'node:crypto';
import { Model } from 'objection';
import { z } from 'zod';
import { findActor } from '../access/actor.js';
import type { Actor } from '../access/rule.js';
import * as field from '../fields.js';
import { missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { fetchPage, type PageQuery } from '../store/paging.js';

export const SESSION_MS = 30 * 24 * 3_600_000;

export interface Secret {
  kind: 'session' | 'token';
  value: string;
}

class Credential extends Model {
  static override tableName = 'credentials';
  declare id: string;
  declare personId: string;
  declare kind: Secret['kind'];
  declare name: string | null;
  declare secretHash: string;
  declare expiresAt: string | null;
}

export const TokenView = z.object({ id: field.id, name: z.string(), createdAt: field.instant });

const hashOf = (secret: string) => createHash('sha256').update(secret).digest('hex');
const newSecret = () => randomBytes(32).toString('base64url');

export async function openSession(db: Db, personId: string, now: Date): Promise<string> {
  const secret = newSecret();
  const expiresAt = new Date(now.getTime() + SESSION_MS).toISOString();
  await Credential.query(db).insert({
    personId,
    kind: 'session',
    secretHash: hashOf(secret),
    expiresAt,
  });
  return secret;
}

export async function closeSession(db: Db, secret: string): Promise<void> {
  await Credential.query(db)
    .delete()
    .where({ kind: 'session', secretHash: hashOf(secret) });
}

export async function endSessions(db: Db, personId: string): Promise<void> {
  await Credential.query(db).delete().where({ kind: 'session', personId });
}

export async function forgetExpired(db: Db, now: Date): Promise<void> {
  await Credential.query(db).delete().where('expiresAt', '<', now);
}

export async function createToken(db: Db, actor: Actor, name: string) {
  const token = `esp_${newSecret()}`;
  const row = { personId: actor.id, kind: 'token', name, secretHash: hashOf(token) } as const;
  const { id } = await Credential.query(db).insert(row);
  return { id, token };
}

export function listTokens(db: Db, actor: Actor, page: PageQuery) {
  const tokens = db('credentials')
    .select('id', 'name', 'createdAt')
    .where({ kind: 'token', personId: actor.id });
  return fetchPage<z.input<typeof TokenView>>(
    tokens,
    { table: 'credentials', column: 'createdAt' },
    page,
  );
}

export async function revokeToken(db: Db, actor: Actor, id: string): Promise<void> {
  const count = await Credential.query(db)
    .delete()
    .where({ id, kind: 'token', personId: actor.id });
  if (!count) throw missing('token');
}

export function actorWith(db: Db, { kind, value }: Secret, now: Date): Promise<Actor | undefined> {
  const holder = db('credentials')
    .select('personId')
    .where({ kind, secretHash: hashOf(value) })
    .whereRaw('(expires_at is null or expires_at > ?)', [now]);
  return findActor(db, holder);
}
