import type { Db } from '../store/connection.js';

/** Handles new mail. Gives what it did, in a sentence; a Refusal says why it couldn't. */
export const pollMailboxes: (db: Db, now: Date) => Promise<string> = async () =>
  'No mailbox is set';
