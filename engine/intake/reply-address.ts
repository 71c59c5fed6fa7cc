import type { Db } from '../store/connection.js';

/** Where replies to Espalier's mail should go, if a mailbox is read. */
export const replyAddress: (db: Db) => Promise<string | null> = async () => null;
