import type { Db } from '../store/connection.js';
import type { Recipient } from './outbox.js';

export interface Letter {
  /** A repeat with the same key queues nothing. The Message-ID is made from it. */
  key: string;
  to: Recipient;
  subject: string;
  text: string;
  /** The Message-ID, with its brackets, of the mail that this answers. */
  inReplyTo?: string;
  /** What a reply to this mail joins. */
  thread?: Thread;
}

export interface Thread {
  taskId: string;
  postId: string | null;
}

/** Call it in the transaction of whatever causes the mail. */
export const queueMail: (trx: Db, letter: Letter, now: Date) => Promise<void> = async () => {};

/** The thread of the first of these Message-IDs, with their brackets, that is Espalier's own. */
export const threadOf: (db: Db, messageIds: string[]) => Promise<Thread | null> = async () => null;
