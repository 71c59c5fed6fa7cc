import { isIP } from 'node:net';
import * as ldap from 'ldapts';
import { Refusal } from '../../refusal.js';
import type { Db } from '../../store/connection.js';
import type { LdapSettings } from '../schemas.js';
import { withSecret } from '../settings.js';

const PATIENCE_MS = 5_000;

/** Anybody may see the refusal; its `reason` is for administrators. */
export class DirectoryFailure extends Refusal {
  constructor(readonly reason: string) {
    const detail = 'The directory can’t be asked. Try again, or tell an administrator.';
    super({ kind: 'unavailable', code: 'directory_unavailable', detail });
  }
}

function reasonOf(error: unknown): string {
  if (error instanceof ldap.InvalidCredentialsError)
    return 'The directory refuses the reading account or its password.';
  if (error instanceof ldap.NoSuchObjectError)
    return 'The directory has no such base, or the reading account may not see it.';
  const { message, code } = error as NodeJS.ErrnoException;
  return `The directory can’t be used: ${message.trim() || code}`;
}

/** StartTLS has no time limit of its own for the handshake. */
async function inTime(work: Promise<void>): Promise<void> {
  let timer;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error('The TLS handshake timed out')), PATIENCE_MS);
  });
  await Promise.race([work, late]).finally(clearTimeout.bind(null, timer));
}

/** Runs `work` on a connection of its own, as the reading account. */
export async function inDirectory<T>(
  db: Db,
  given: LdapSettings,
  work: (client: ldap.Client) => Promise<T>,
): Promise<T> {
  const { url, startTls, caCertificate, bindDn, secret } = await withSecret(
    db,
    'ldap',
    given,
  ).catch((error: unknown) => {
    throw error instanceof Refusal ? new DirectoryFailure(error.message) : error;
  });
  if (bindDn && !secret) throw new DirectoryFailure('The reading account needs a password.');
  const host = new URL(url).hostname.replace(/^\[|\]$/g, '');
  const tls = { host, ca: caCertificate || undefined, servername: isIP(host) ? undefined : host };
  const client = new ldap.Client({
    url,
    timeout: 2 * PATIENCE_MS,
    connectTimeout: PATIENCE_MS,
    // Given these, ldapts starts with TLS whatever the scheme says.
    tlsOptions: url.startsWith('ldaps') ? tls : undefined,
  });
  try {
    if (startTls) await inTime(client.startTLS(tls));
    if (bindDn) await client.bind(bindDn, secret);
    return await work(client);
  } catch (error) {
    throw new DirectoryFailure(reasonOf(error));
  } finally {
    client.unbind().catch(() => {});
  }
}
