/** Secrets that work once and not for long: a reset link, a visit to the OpenID provider. */
import type { Db } from '../store/connection.js';
import { hashOf, newSecret } from './random.js';

interface Contents {
  reset: { email: string };
  oidc: { issuer: string; state: string; nonce: string; verifier: string; returnTo: string };
}
type Kind = keyof Contents;

interface Ticket<K extends Kind> {
  personId: string | null;
  content: Contents[K];
}

export const TICKET_MINUTES = { reset: 60, oidc: 15 };

export async function issueTicket<K extends Kind>(
  db: Db,
  kind: K,
  { personId, content }: Ticket<K>,
  now: Date,
) {
  const secret = newSecret();
  const expiresAt = new Date(now.getTime() + TICKET_MINUTES[kind] * 60_000);
  await db('tickets').insert({
    secretHash: hashOf(secret),
    kind,
    personId,
    content: JSON.stringify(content),
    expiresAt,
  });
  return secret;
}

const valid = (db: Db, kind: Kind, secret: string, now: Date) =>
  db('tickets')
    .where({ kind, secretHash: hashOf(secret) })
    .where('expiresAt', '>', now);

export const readTicket = <K extends Kind>(db: Db, kind: K, secret: string, now: Date) =>
  valid(db, kind, secret, now).first<Ticket<K> | undefined>();

export async function useTicket<K extends Kind>(db: Db, kind: K, secret: string, now: Date) {
  const rows: Ticket<K>[] = await valid(db, kind, secret, now).delete().returning('*');
  return rows.at(0);
}

export async function voidTickets(db: Db, personId: string): Promise<void> {
  await db('tickets').where({ personId }).delete();
}

export async function forgetOldTickets(db: Db, now: Date): Promise<void> {
  await db('tickets').where('expiresAt', '<', now).delete();
}
