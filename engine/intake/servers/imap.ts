import { ImapFlow } from 'imapflow';
import type { Account } from '../mailbox.js';
import {
  inWords,
  PATIENCE_MS,
  type Session,
  signInRefused,
  tlsOptions,
  unusable,
} from './session.js';

const BY_UID = { uid: true };

async function enter(client: ImapFlow, { folder, deletesTaken }: Account) {
  await client.connect().catch((error: { authenticationFailed?: boolean }) => {
    throw error.authenticationFailed ? signInRefused(error) : error;
  });
  const box = await client
    .mailboxOpen(folder, { readOnly: !deletesTaken })
    .catch((error: unknown) => {
      throw unusable(`The folder “${folder}” can’t be opened: ${inWords(error)}`);
    });
  const uids = box.exists ? await client.search({ deleted: false }, BY_UID) : [];
  if (!uids) throw unusable('The server doesn’t list the folder’s mail.');
  // A UID means something only together with the folder's UIDVALIDITY.
  return uids.toSorted((a, b) => a - b).map((uid) => `${box.uidValidity}/${uid}`);
}

export async function openImap(account: Account): Promise<Session> {
  const { host, port, security, user, password: pass } = account;
  const client = new ImapFlow({
    host,
    port: port ?? (security === 'tls' ? 993 : 143),
    secure: security === 'tls',
    doSTARTTLS: security === 'starttls',
    tls: tlsOptions(account),
    auth: { user, pass },
    logger: false,
    disableAutoIdle: true,
    connectionTimeout: PATIENCE_MS,
    greetingTimeout: PATIENCE_MS,
    socketTimeout: 4 * PATIENCE_MS,
  });
  // The command under way fails too; an event that nobody hears would end the process.
  client.on('error', () => {});
  const ids = await enter(client, account).catch((error: unknown) => {
    client.close();
    throw error;
  });
  const uidOf = (id: string) => id.slice(id.indexOf('/') + 1);
  return {
    ids,
    async fetch(id, mostBytes) {
      const source = { maxLength: mostBytes + 1 };
      const first = await client.fetchOne(uidOf(id), { size: true, headers: true }, BY_UID);
      if (!first || !first.headers) return null;
      const headersOnly = { raw: first.headers, isTooLarge: true };
      if ((first.size ?? 0) > mostBytes) return headersOnly;
      const whole = await client.fetchOne(uidOf(id), { source }, BY_UID);
      if (!whole || !whole.source) return null;
      // Exchange only estimates the size.
      return whole.source.length > mostBytes
        ? headersOnly
        : { raw: whole.source, isTooLarge: false };
    },
    async remove(id) {
      if (!(await client.messageDelete(uidOf(id), BY_UID))) throw new Error('It deletes no mail');
    },
    isOpen: () => client.usable,
    close: () => client.logout().catch(() => client.close()),
  };
}
