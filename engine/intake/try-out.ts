import { type Actor, demandAdmin } from '../access/rule.js';
import { hasFilesFolder } from '../files/folder.js';
import type { Db } from '../store/connection.js';
import { withPassword } from './mailbox.js';
import { marksOf } from './marks.js';
import { dmarcVerdict, topmostServer } from './read/dmarc.js';
import { type Head, oneLine, readHead } from './read/head.js';
import type { MailboxEdit } from './schemas.js';
import { explained, visit } from './servers/visit.js';

function aboutDmarc(head: Head, authservId: string): string {
  const [server, verdict] = [topmostServer(head), dmarcVerdict(head, authservId)];
  if (server === undefined) {
    return 'The newest mail has no Authentication-Results. Without them, a forged sender can’t be told from a true one.';
  }
  const by = server ? `“${oneLine(server, 255)}”` : 'a server that gives no name';
  const checked = `The newest mail was checked by ${by}`;
  if (authservId && server !== authservId.toLowerCase())
    return `${checked}, not by “${authservId}”.`;
  return `${checked}: ${verdict === 'none' ? 'no DMARC verdict' : `DMARC ${verdict}`}.`;
}

/** Signs in with settings that needn't be saved, and changes nothing. */
export async function tryMailbox(db: Db, actor: Actor, given: MailboxEdit) {
  demandAdmin(actor);
  const account = await withPassword(db, given);
  const findings = await visit(account, async (session) => {
    const marks = await marksOf(db, account, session.ids);
    const unread = marks.filter(({ outcome }) => !outcome).length;
    const last = session.ids.at(-1);
    const newest = last && (await session.fetch(last, 0).catch(explained));
    return [
      `Signed in. Mails in the mailbox: ${marks.length}. Not yet read by Espalier: ${unread}.`,
      ...(newest ? [aboutDmarc(await readHead(newest.raw), account.authservId)] : []),
    ];
  });
  if (account.security === 'none') findings.push('The password and all mail travel unencrypted.');
  if (!hasFilesFolder())
    findings.push('Mail with attachments waits until ESPALIER_FILES_DIR is set.');
  return { findings };
}
