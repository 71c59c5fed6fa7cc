/** The conversation with an SMTP server. */
import { createTransport } from 'nodemailer';
import { clipped } from '../text.js';
import { addressIn } from './addresses.js';
import { oneLine } from './headers.js';
import type { Message } from './model.js';
import type { Recipient } from './outbox.js';

export interface MailServer {
  url: string;
  /** An address, or `Name <address>`. */
  from: string;
  /** In place of those in the URL. */
  auth?: { user: string; pass: string };
  /** Why it can't be used at all. */
  fault?: string;
}

/** The server didn't take the mail, or not for everybody. */
export class NotSent extends Error {
  constructor(
    message: string,
    readonly isPassing: boolean,
    /** Any other mail would have failed too. */
    readonly isOfServer = false,
  ) {
    super(message);
  }
}

export interface Threading {
  messageId: string;
  /** The last is the mail that this one follows. */
  references?: string[];
  replyTo?: string | null;
  isAnswer?: boolean;
}

const PATIENCE_MS = 10_000;
const REASON_CHARACTERS = 500;
const CLOSING_DOWN = 421;

function notSent(error: unknown): NotSent {
  type Failure = Error & { responseCode?: number; code?: string; command?: string };
  const { message, responseCode = 0, code = '', command } = error as Failure;
  const isOwn =
    ['EENVELOPE', 'EMESSAGE'].includes(code) &&
    command !== 'MAIL FROM' &&
    responseCode !== CLOSING_DOWN;
  const reason = clipped(message, REASON_CHARACTERS);
  return new NotSent(`The mail server didn’t take the mail: ${reason}`, responseCode < 500, !isOwn);
}

const named = (list: Recipient[]) => list.map((each) => ({ ...each, name: oneLine(each.name) }));

function headersOf({ unsubscribeUrl }: Message, { isAnswer }: Threading) {
  return {
    'Auto-Submitted': isAnswer ? 'auto-replied' : 'auto-generated',
    'X-Auto-Response-Suppress': 'OOF, AutoReply',
    ...(unsubscribeUrl && {
      // Not folded: some readers then miss the address.
      'List-Unsubscribe': { prepared: true, value: `<${unsubscribeUrl}>` },
      'List-Unsubscribe-Post': 'List-Unsubscribe=One-Click',
    }),
  };
}

/** Gives the recipients whom the server refused while it took the mail for others. */
export type Send = (message: Message, threading: Threading) => Promise<string[]>;

/** All that `work` sends shares one connection. */
export async function withServer<T>(server: MailServer, work: (send: Send) => Promise<T>) {
  const { url, auth, fault } = server;
  const from = addressIn(server.from) ?? server.from;
  const transport = createTransport({
    url,
    auth,
    pool: true,
    maxConnections: 1,
    maxRequeues: 0,
    connectionTimeout: PATIENCE_MS,
    greetingTimeout: PATIENCE_MS,
    socketTimeout: 2 * PATIENCE_MS,
  });
  const send: Send = async (message, threading) => {
    if (fault) throw new NotSent(fault, true, true);
    const { to, cc, bcc, subject, text, html, calendar } = message;
    const { messageId, references = [], replyTo } = threading;
    try {
      const { rejected } = await transport.sendMail({
        ...{ from, to: named(to), cc: named(cc), bcc: named(bcc), replyTo: replyTo ?? undefined },
        ...{ subject: oneLine(subject), text, html, headers: headersOf(message, threading) },
        icalEvent: calendar && { ...calendar, filename: 'invite.ics' },
        ...{ messageId, references, inReplyTo: references.at(-1) },
      });
      return rejected.map(String);
    } catch (error) {
      throw notSent(error);
    }
  };
  try {
    return await work(send);
  } finally {
    transport.close();
  }
}

export const partlyRefused = (refused: string[]): string | null =>
  refused.length
    ? `The mail went out, but not to ${refused.join(', ')}, whom the server refused.`
    : null;
