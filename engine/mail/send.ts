import { createHash, randomUUID } from 'node:crypto';
import { createTransport } from 'nodemailer';
import type { Db } from '../store/connection.js';
import type { Mail } from './outbox.js';

export interface MailServer {
  url: string;
  /** An address, or `Name <address>`. */
  from: string;
}

/** The server didn't take the mail, or not for everybody. */
export class NotSent extends Error {
  constructor(
    message: string,
    readonly isPassing: boolean,
  ) {
    super(message);
  }
}

const PATIENCE_MS = 10_000;
/** After this long, an attempt that claimed a mail is taken to have died. */
const CLAIM = '45 seconds';

let server: MailServer | undefined;

export function useMailServer(given: MailServer | undefined): void {
  server = given;
}

export const hasMailServer = (): boolean => !!server;

/** Gives the recipients whom the server refused. */
async function handOver({ url, from }: MailServer, key: string, mail: Mail): Promise<string[]> {
  const transport = createTransport({
    url,
    connectionTimeout: PATIENCE_MS,
    greetingTimeout: PATIENCE_MS,
    socketTimeout: 2 * PATIENCE_MS,
  });
  const id = createHash('sha256').update(key).digest('hex').slice(0, 32);
  try {
    const { rejected } = await transport.sendMail({
      ...mail,
      from,
      messageId: `<${id}@${/@([^@>]+)>?$/.exec(from)?.[1]}>`,
      headers: { 'Auto-Submitted': 'auto-generated' },
    });
    return rejected.map(String);
  } catch (error) {
    const { message, responseCode = 0 } = error as Error & { responseCode?: number };
    throw new NotSent(`The mail server didn’t take the mail: ${message}`, responseCode < 500);
  } finally {
    transport.close();
  }
}

/** For mail that holds a secret: it goes to the server or nowhere, and leaves no row. */
export async function sendUnkept(mail: Mail): Promise<void> {
  if (!server) throw new NotSent('No mail server is set.', false);
  await handOver(server, randomUUID(), mail);
}

/** Sends the mail, or keeps it where there is no server. A repeat with its `key` does neither. */
export async function sendOnce(db: Db, key: string, projectId: string, mail: Mail): Promise<void> {
  const row = server ? { status: 'sending' } : { status: 'kept', content: JSON.stringify(mail) };
  const claimed = await db('outgoingMail')
    .insert({ key, projectId, createdAt: db.fn.now(), ...row })
    .onConflict('key')
    .merge()
    .where('outgoingMail.status', 'sending')
    .whereRaw('outgoing_mail.created_at < now() - ?::interval', [CLAIM])
    .returning('id');
  const own = () => db('outgoingMail').where({ key });
  if (!claimed.length) {
    const [status = 'sending'] = await own().pluck('status');
    if (status === 'sending') throw new NotSent('An earlier attempt is still sending it.', true);
    return;
  }
  if (!server) return;
  const refused = await handOver(server, key, mail).catch(async (error: unknown) => {
    await own().delete();
    throw error;
  });
  await own().update({ status: 'sent' });
  if (refused.length) {
    const message = `The mail went out, but not to ${refused.join(', ')}, whom the server refused.`;
    throw new NotSent(message, false);
  }
}
