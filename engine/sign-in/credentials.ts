/** Sign-in cookies and API tokens: random secrets, of which only a hash is stored. */
import { Model } from 'objection';
import { z } from 'zod';
import { ACTOR_IN_SQL } from '../access/actor.js';
import type { Actor } from '../access/rule.js';
import * as field from '../fields.js';
import { forbidden, missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { PREPARED } from '../store/prepared.js';
import { fetchPage, type PageQuery } from '../store/paging.js';
import { deviceName } from './device-name.js';
import { hashOf, newSecret } from './random.js';
import type { Method } from './schemas.js';

export const SESSION_MS = 30 * 24 * 3_600_000;
/** A device's last use is written no more often than this. */
const SEEN_MS = 5 * 60_000;

export interface Attempt {
  address: string;
  userAgent: string;
  now: Date;
}

/** How somebody showed who they are. */
export interface Proof {
  method: Method;
  vouchedLogin?: string;
}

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
  declare method: Method;
  declare vouchedLogin: string | null;
  declare address: string | null;
  declare device: string | null;
  declare lastSeenAt: string | null;
}

export const TokenView = z.object({ id: field.id, name: z.string(), createdAt: field.instant });

/**
 * Whether the person is enabled. If so, they stay so until the transaction ends: a disabling waits
 * for it, and then finds whatever it has issued.
 */
export async function holdEnabled(trx: Db, id: string): Promise<boolean> {
  return !!(await trx('people').first('id').where({ id, isDisabled: false }).forNoKeyUpdate());
}

export const disabledAccount = () => forbidden('This account is disabled. Ask an administrator.');

const issue = (db: Db, row: Partial<Credential> & { personId: string }) =>
  db.transaction(async (trx) => {
    if (!(await holdEnabled(trx, row.personId))) throw disabledAccount();
    return Credential.query(trx).insert(row);
  });

/** Only for `admit`. */
export async function openSession(
  db: Db,
  personId: string,
  proof: Proof,
  { address, userAgent, now }: Attempt,
): Promise<string> {
  const secret = newSecret();
  const expiresAt = new Date(now.getTime() + SESSION_MS).toISOString();
  await issue(db, {
    personId,
    kind: 'session',
    secretHash: hashOf(secret),
    expiresAt,
    ...proof,
    address,
    device: deviceName(userAgent),
    lastSeenAt: now.toISOString(),
  });
  return secret;
}

export async function closeSession(db: Db, secret: string): Promise<void> {
  await Credential.query(db)
    .delete()
    .where({ kind: 'session', secretHash: hashOf(secret) });
}

export async function endSessions(db: Db, personId: string, method?: Method): Promise<void> {
  await Credential.query(db)
    .delete()
    .where({ kind: 'session', personId, ...(method && { method }) });
}

export async function forgetExpired(db: Db, now: Date): Promise<void> {
  await Credential.query(db).delete().where('expiresAt', '<', now);
}

export async function createToken(db: Db, actor: Actor, name: string) {
  const token = `esp_${newSecret()}`;
  const row = { personId: actor.id, kind: 'token', name, secretHash: hashOf(token) } as const;
  const { id } = await issue(db, row);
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

/** A sign-in through a proxy lasts only while `vouched` gives the login that it began with. */
export async function actorWith(
  db: Db,
  { kind, value }: Secret,
  now: Date,
  vouched: () => Promise<string | null>,
): Promise<Actor | undefined> {
  type Held = Actor & { credentialId: string } & Pick<Credential, 'vouchedLogin' | 'lastSeenAt'>;
  const held: Held | undefined = await db('credentials')
    .join('people', 'people.id', 'personId')
    .first('credentials.id as credentialId', 'vouchedLogin', 'lastSeenAt', db.raw(ACTOR_IN_SQL))
    .where({ 'credentials.kind': kind, secretHash: hashOf(value), isDisabled: false })
    .whereRaw('(expires_at is null or expires_at > ?)', [now])
    .options(PREPARED);
  if (!held) return undefined;
  const { credentialId: id, vouchedLogin, lastSeenAt, ...actor } = held;
  if (vouchedLogin && vouchedLogin !== (await vouched())) return undefined;
  if (kind === 'session' && now.getTime() - new Date(lastSeenAt ?? 0).getTime() > SEEN_MS)
    await db('credentials').where({ id }).update({ lastSeenAt: now });
  return actor;
}
