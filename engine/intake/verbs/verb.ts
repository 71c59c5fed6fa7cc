import type { Actor } from '../../access/rule.js';
import type { StoredFile } from '../../files/store.js';
import type { Db } from '../../store/connection.js';
import type { Head, Sender } from '../read/head.js';
import type { Command } from '../read/subject.js';
import type { Joined } from '../threads.js';

/** A mail that has passed every check of its sender and size. */
export interface IncomingMail extends Pick<Head, 'subject' | 'messageId' | 'priority'> {
  from: Sender;
  /** Markdown that shows the text as it was written; of a reply, only the new words. */
  text: string;
  /** In the file store already. They stay there if a row refers to them. */
  attachments: StoredFile[];
}

export interface Order extends Command {
  actor: Actor;
  mail: IncomingMail;
  /** What the mail answers, if that was begun in another way. */
  thread: Joined | null;
}

export interface Taken {
  /** For the log, as a sentence. */
  reason: string;
  taskId?: string;
}

export interface Verb {
  word: string;
  /** For the answer to a mail that has no verb. */
  usage: string;
  /** A Refusal undoes what it has done, and its words are mailed to the sender. */
  run(trx: Db, order: Order, now: Date): Promise<Taken>;
}

export const commandKey = ({ word, ref }: Command) => `${word} ${ref ?? ''}`.toLowerCase();
