/** Which server takes the mail, and the mail that goes to it at once, past the queue. */
import { randomUUID } from 'node:crypto';
import type { Db } from '../store/connection.js';
import { messageIdFor, summaryOf } from './headers.js';
import type { Mail } from './outbox.js';
import { storedServer } from './stored-settings.js';
import { type MailServer, NotSent, partlyRefused, withServer } from './transport.js';

/** An attempt renews its claim on a mail while it sends. One that is this old is taken to have died. */
const CLAIM = '6 seconds';
const RENEW_MS = 1_500;

let environment: { server?: MailServer; from?: string } = {};

/** What the environment sets wins. It may set a sender without a server. */
export function useMailServer(server: MailServer | undefined, from?: string): void {
  environment = { server, from };
}

export const mailEnvironment = () => environment;

/** Read for each use, so that every process follows a change of the settings. */
export async function mailServer(db: Db): Promise<MailServer | undefined> {
  const server = environment.server ?? (await storedServer(db));
  return server && { ...server, from: environment.from ?? server.from };
}

export const hasMailServer = async (db: Db): Promise<boolean> => !!(await mailServer(db));

export const sendNow = (server: MailServer, mail: Mail, messageId: string) =>
  withServer(server, (send) => send(mail, { messageId }));

/** For mail that holds a secret: it goes to the server or nowhere, and leaves no row. */
export async function sendUnkept(db: Db, mail: Mail): Promise<void> {
  const server = await mailServer(db);
  if (!server) throw new NotSent('No mail server is set.', false);
  await sendNow(server, mail, messageIdFor(randomUUID(), server.from));
}

/**
 * Sends an action's mail, or keeps it where there is no server. A repeat with its `key` does
 * neither, unless the mail has failed and nobody has queued it again from the log.
 */
export async function sendOnce(db: Db, key: string, projectId: string, mail: Mail): Promise<void> {
  const server = await mailServer(db);
  const [claimed]: { messageId: string | null }[] = await db('outgoingMail')
    .insert({
      ...{ key, projectId, createdAt: db.fn.now(), messageId: messageIdFor(key, server?.from) },
      ...{ ...summaryOf(mail), content: JSON.stringify(mail), error: null },
      status: server ? 'sending' : 'kept',
    })
    .onConflict('key')
    .merge(['createdAt', 'recipients', 'subject', 'content', 'error', 'status'])
    .whereRaw(
      `outgoing_mail.status = 'failed'
       or outgoing_mail.status = 'sending' and outgoing_mail.created_at < now() - ?::interval`,
      [CLAIM],
    )
    .returning('messageId');
  const own = () => db('outgoingMail').where({ key });
  if (!claimed) {
    const [status = 'sending'] = await own().pluck('status');
    if (status === 'sending') throw new NotSent('An earlier attempt is still sending it.', true);
    return;
  }
  if (!server) return;
  const attempts = db.raw('attempts + 1');
  const messageId = claimed.messageId ?? messageIdFor(key, server.from);
  const renew = () => own().where({ status: 'sending' }).update({ createdAt: db.fn.now() });
  const renewing = setInterval(() => void renew().catch(() => {}), RENEW_MS);
  const sending = sendNow(server, mail, messageId).finally(() => clearInterval(renewing));
  const refused = await sending.catch(async (error: Error) => {
    await own().update({ status: 'failed', attempts, error: error.message });
    throw error;
  });
  const error = partlyRefused(refused);
  await own().update({ status: 'sent', attempts, error, content: null, sentAt: db.fn.now() });
  if (error) throw new NotSent(error, false);
}
