import { setTimeout as sleep } from 'node:timers/promises';
import { type Actor, demandAdmin } from '../access/rule.js';
import { LIMITS } from '../limits.js';
import { conflict, Refusal } from '../refusal.js';
import { type Db, isOutage } from '../store/connection.js';
import { type Account, notePoll, readMailbox, withPassword } from './mailbox.js';
import { keepOnly, type Mark, marksOf, setMark } from './marks.js';
import { readHead } from './read/head.js';
import { type Handled, once, receive } from './receive.js';
import { type MailboxSettings, Outcome } from './schemas.js';
import { inWords, type Session, unusable } from './servers/session.js';
import { explained, visit } from './servers/visit.js';

const ATTEMPTS = 3;
const BUDGET_MS = 40_000;
const BUSY = 'Another poll is reading the mailbox';

interface Visit {
  db: Db;
  account: Account;
  session: Session;
  now: Date;
}

function giveUp({ db, now }: Visit, { key }: Mark, why: string, raw?: Buffer): Promise<Handled> {
  return once(db, { key, fingerprint: key }, now, async () => {
    const head = raw && (await readHead(raw).catch(() => undefined));
    const reason = `It was given up after ${ATTEMPTS} attempts: ${why}`;
    return { outcome: 'failed', reason, sender: head?.from?.address, subject: head?.subject };
  });
}

/** Gives null if the mail has gone, and throws if it is to be tried again. */
async function attempt(within: Visit, mark: Mark): Promise<Handled | null> {
  const { db, account, session, now } = within;
  if (mark.attempts >= ATTEMPTS) return giveUp(within, mark, 'Espalier stopped while reading it.');
  // Counted beforehand, so that even a mail that ends the process is given up in the end.
  await setMark(db, mark.key, { attempts: mark.attempts + 1 }, now);
  let fetched;
  try {
    fetched = await session.fetch(mark.id, LIMITS.incomingMailBytes);
    if (fetched) return await receive(db, account, mark.key, fetched, now);
    await setMark(db, mark.key, { attempts: mark.attempts }, now);
    return null;
  } catch (error) {
    if (error instanceof Refusal || (fetched && isOutage(error))) {
      await setMark(db, mark.key, { attempts: mark.attempts }, now);
    } else if (mark.attempts + 1 >= ATTEMPTS) {
      return giveUp(within, mark, inWords(error), fetched?.raw);
    }
    throw error;
  }
}

function summary(outcomes: Outcome[], waiting: number): string {
  const counts = Outcome.options
    .map((outcome) => `${outcomes.filter((each) => each === outcome).length} ${outcome}`)
    .filter((count) => !count.startsWith('0'));
  if (waiting) counts.push(`${waiting} left for the next poll`);
  return counts.length ? `New mail: ${counts.join(', ')}` : 'No new mail';
}

async function readNewMail(within: Visit): Promise<string> {
  const { db, account, session } = within;
  const marks = await marksOf(db, account, session.ids);
  await keepOnly(db, marks);
  const [outcomes, deadline] = [[] as Outcome[], Date.now() + BUDGET_MS];
  const mayGoOn = () => session.isOpen() && Date.now() < deadline;
  let trouble: unknown;
  for (const mark of marks.filter(({ outcome }) => !outcome).slice(0, LIMITS.mailsPerPoll)) {
    if (!mayGoOn()) break;
    // Events of one instant count as one command, and would share a notification.
    const now = new Date(within.now.getTime() + outcomes.length);
    const handled = await attempt({ ...within, now }, mark).catch(
      (error: unknown) => void (trouble ??= error),
    );
    mark.outcome = handled?.outcome ?? null;
    if (handled && !handled.isRepeat) outcomes.push(handled.outcome);
  }
  // Only what is safely in Espalier, and also what an earlier poll didn't live to delete.
  for (const { id, outcome } of account.deletesTaken ? marks : []) {
    if (outcome === 'taken' && mayGoOn()) await session.remove(id).catch(explained);
  }
  const text = summary(outcomes, marks.filter(({ outcome }) => !outcome).length);
  if (trouble) throw unusable(`${text}. A mail couldn’t be handled: ${inWords(trouble)}`);
  return text;
}

/** Null while another poll is under way. The lock only saves work, and a crash frees it. */
function poll(db: Db, mailbox: MailboxSettings, now: Date): Promise<string | null> {
  const note = (text: string, hasFailed = false) =>
    notePoll(db, { at: now.toISOString(), text, hasFailed });
  return db.transaction(async (lock) => {
    const { rows } = await lock.raw(
      "select pg_try_advisory_xact_lock(hashtext('espalier poll')) got",
    );
    if (!rows[0].got) return null;
    try {
      const account = await withPassword(db, mailbox);
      const text = await visit(account, (session) => readNewMail({ db, account, session, now }));
      await note(text);
      return text;
    } catch (error) {
      if (error instanceof Refusal) await note(error.message, true);
      throw error;
    }
  });
}

/** Handles new mail. Gives what it did, in a sentence; a Refusal says why it couldn't. */
export async function pollMailboxes(db: Db, now: Date): Promise<string> {
  const mailbox = await readMailbox(db);
  if (!mailbox?.isOn) return mailbox ? 'The mailbox is turned off' : 'No mailbox is set';
  return (await poll(db, mailbox, now)) ?? BUSY;
}

/** Also reads a mailbox that is turned off. It waits a little for a poll that is under way. */
export async function pollNow(db: Db, actor: Actor, now: Date) {
  demandAdmin(actor);
  const mailbox = await readMailbox(db);
  if (!mailbox) throw conflict('no_mailbox', 'Save the mailbox’s settings first.');
  for (let turn = 0; turn < 50; turn++) {
    const text = await poll(db, mailbox, now);
    if (text) return { text };
    await sleep(200);
  }
  return { text: BUSY };
}
