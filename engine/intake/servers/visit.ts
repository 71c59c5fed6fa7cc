import { Refusal } from '../../refusal.js';
import type { Account } from '../mailbox.js';
import { openImap } from './imap.js';
import { openPop3 } from './pop3.js';
import { inWords, type Session, unusable } from './session.js';

function reasonOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  if (/CERT|SIGNATURE/.test(code))
    return `The server’s certificate isn’t trusted: ${inWords(error)}`;
  if (/wrong version number|packet length too long/.test(message)) {
    return 'The server doesn’t begin with TLS on this port. Choose STARTTLS, or another port.';
  }
  return `The server can’t be used: ${inWords(error)}`;
}

export function explained(error: unknown): never {
  throw error instanceof Refusal ? error : unusable(reasonOf(error));
}

export async function visit<T>(account: Account, work: (session: Session) => Promise<T>) {
  const session = await (account.protocol === 'imap' ? openImap : openPop3)(account).catch(
    explained,
  );
  try {
    return await work(session);
  } finally {
    await session.close();
  }
}
