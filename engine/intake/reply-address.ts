import type { Db } from '../store/connection.js';
import { readMailbox } from './mailbox.js';

/** Where replies to Espalier's mail should go, if a mailbox is read. */
export async function replyAddress(db: Db): Promise<string | null> {
  const mailbox = await readMailbox(db);
  return mailbox?.isOn ? mailbox.address : null;
}
