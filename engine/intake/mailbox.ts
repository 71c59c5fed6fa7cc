/** The mailbox's settings. Only administrators have them: whoever fills it can write as anybody. */
import { type Actor, demandAdmin } from '../access/rule.js';
import { audit, auditChange, UNRECORDED } from '../audit/record.js';
import { invalid } from '../refusal.js';
import { hashOf } from '../sign-in/random.js';
import { sealOrRefuse } from '../sign-in/settings.js';
import type { Db } from '../store/connection.js';
import { unseal } from '../store/sealing.js';
import type { MailboxEdit, MailboxSettings, PollView } from './schemas.js';

export type Account = MailboxSettings & { password: string };

interface Row {
  settings: MailboxSettings;
  sealed: Buffer;
  lastPoll: PollView | null;
}

const rowOf = (db: Db) => db('mailbox').first<Row | undefined>();

/** The password is sealed with where it goes, so that nobody can have it sent elsewhere. */
export const labelOf = ({ protocol, host, port, security, user }: MailboxSettings) =>
  JSON.stringify(['mailbox', protocol, host, port, security, user]);

export const readMailbox = async (db: Db) => (await rowOf(db))?.settings;

export async function describeMailbox(db: Db, actor: Actor) {
  demandAdmin(actor);
  const row = await rowOf(db);
  return { settings: row?.settings ?? null, lastPoll: row?.lastPoll ?? null };
}

/** The same settings, with the stored password unless they bring their own. */
export async function withPassword(db: Db, given: MailboxEdit): Promise<Account> {
  const sealed = (await rowOf(db))?.sealed;
  const password = given.password ?? (sealed && unseal(sealed, labelOf(given)));
  if (password) return { ...given, password };
  throw invalid(
    'secret_needed',
    sealed
      ? 'The stored password was set for another server or account, or under another ESPALIER_SECRET_KEY. Enter it again.'
      : 'Give the account’s password.',
  );
}

const inWords = (settings?: MailboxSettings) => ({
  On: settings?.isOn,
  Address: settings?.address,
  Protocol: settings?.protocol.toUpperCase(),
  Server: settings?.host,
  Port: settings?.port,
  Encryption: settings?.security.toUpperCase(),
  'Certificate authority': settings?.caCertificate
    ? hashOf(settings.caCertificate).slice(0, 12)
    : null,
  Account: settings?.user,
  Folder: settings?.folder,
  'Receiving server': settings?.authservId || null,
  'DMARC must pass': settings?.needsPass,
  'Deletes what was taken': settings?.deletesTaken,
});

export async function saveMailbox(db: Db, actor: Actor, edit: MailboxEdit) {
  demandAdmin(actor);
  const { password, ...settings } = await withPassword(db, edit);
  const sealed = sealOrRefuse(password, labelOf(settings));
  await db.transaction(async (trx) => {
    const was = await rowOf(trx).forUpdate();
    const row = { settings: JSON.stringify(settings), sealed };
    await trx('mailbox').insert(row).onConflict('onlyRow').merge();
    const isSame = was && unseal(was.sealed, labelOf(was.settings)) === password;
    await auditChange(
      trx,
      actor,
      { act: 'mailbox.changed', subject: { name: settings.address } },
      { ...inWords(was?.settings), Password: was && 'Set' },
      { ...inWords(settings), Password: isSame ? 'Set' : UNRECORDED },
    );
  });
  return {};
}

export async function removeMailbox(db: Db, actor: Actor) {
  demandAdmin(actor);
  await db.transaction(async (trx) => {
    const [was]: Row[] = await trx('mailbox').delete().returning('settings');
    if (!was) return;
    await trx('mailboxMarks').delete();
    await audit(trx, actor, { act: 'mailbox.removed', subject: { name: was.settings.address } });
  });
  return {};
}

export async function notePoll(db: Db, poll: PollView): Promise<void> {
  await db('mailbox').update({ lastPoll: JSON.stringify(poll) });
}
