/** Handles one mail. What it does, its answer and its entry in the log are one transaction. */
import { randomUUID } from 'node:crypto';
import { takeMailedCalendar } from '../agenda/mailed.js';
import { sizeInWords } from '../files/names.js';
import { storeFile } from '../files/store.js';
import { LIMITS } from '../limits.js';
import { invalid, Refusal, throttled } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { answerRefused } from './answer.js';
import { tokensIn } from './help-desks.js';
import { countInLastHour, type Entry } from './log.js';
import { setMark } from './marks.js';
import { readBody } from './read/body.js';
import { type Head, readHead } from './read/head.js';
import { invitationIn } from './read/invitation.js';
import { fitted } from './read/markdown.js';
import { ownWords } from './read/quotes.js';
import { commandIn, readSubject } from './read/subject.js';
import { route } from './route.js';
import type { MailboxSettings, Outcome } from './schemas.js';
import { type Admitted, screen, senderOf } from './screen.js';
import type { Fetched } from './servers/session.js';
import { threadAnswered } from './threads.js';
import { VERBS } from './verbs/index.js';
import type { IncomingMail } from './verbs/verb.js';

export interface Handled {
  outcome: Outcome;
  isRepeat: boolean;
}

/** Runs `decide` unless this mail is in the log already, and marks it either way. */
export function once(
  db: Db,
  { key, fingerprint }: { key: string; fingerprint: string },
  now: Date,
  decide: (trx: Db, id: string) => Promise<Entry>,
): Promise<Handled> {
  return db.transaction(async (trx) => {
    await trx.raw('select pg_advisory_xact_lock(hashtext(?))', [`espalier mail ${fingerprint}`]);
    const earlier = await trx('receivedMail').first('id', 'outcome').where({ fingerprint });
    const id: string = earlier?.id ?? randomUUID();
    const entry: Entry = earlier ?? (await decide(trx, id));
    if (!earlier) await trx('receivedMail').insert({ ...entry, id, fingerprint, at: now });
    await setMark(trx, key, { receivedId: id }, now);
    return { outcome: entry.outcome, isRepeat: !!earlier };
  });
}

async function checkRates(
  db: Db,
  { from, actor, desk }: Pick<Admitted, 'from'> & Partial<Admitted>,
  now: Date,
): Promise<void> {
  const { mailsPerSender, mailsPerHelpDesk } = LIMITS;
  const tooMany = (words: string) => throttled('too_much_mail', `More than ${words} in an hour.`);
  if (
    (await countInLastHour(db, { sender: from.address, isAdmitted: true }, now)) >= mailsPerSender
  ) {
    throw tooMany(`${mailsPerSender} mails came from this address`);
  }
  if (actor || !desk) return;
  const fromOutside = { taskId: desk.id, personId: null, isAdmitted: true };
  if ((await countInLastHour(db, fromOutside, now)) >= mailsPerHelpDesk) {
    throw tooMany(`${mailsPerHelpDesk} mails came to this help-desk address`);
  }
}

async function unpack(db: Db, admitted: Admitted, head: Head, fetched: Fetched, now: Date) {
  await checkRates(db, admitted, now);
  if (fetched.isTooLarge) {
    const limit = sizeInWords(LIMITS.incomingMailBytes);
    throw invalid('too_large', `The mail is larger than the limit of ${limit}.`);
  }
  const body = await readBody(fetched.raw);
  const thread = await threadAnswered(db, head.references);
  // What a forward quotes is its point, and so is a quotation of mail that Espalier hasn't seen.
  const isReply = thread && readSubject(head.subject).kind !== 'forward';
  const { text, parts } = fitted({ ...body, text: isReply ? ownWords(body.text) : body.text });
  const { subject, messageId, priority } = head;
  const mail: IncomingMail = {
    from: admitted.from,
    subject,
    messageId,
    priority,
    text,
    attachments: [],
  };
  for (const { content, ...part } of parts) {
    const { hash } = await storeFile(db, [content], content.length, now);
    mail.attachments.push({ ...part, hash });
  }
  return { mail, thread };
}

/** What is only out of order for now is no verdict on the mail, which waits. */
function asVerdict(error: unknown): Refusal {
  if (error instanceof Refusal && error.data.kind !== 'unavailable') return error;
  throw error;
}

/** With a verb, or to a help desk, a calendar is an attachment like any other. */
function isDirected({ subject, recipients }: Head): boolean {
  const words = VERBS.map(({ word }) => word);
  return tokensIn(recipients).length > 0 || !!commandIn(readSubject(subject), words);
}

/** It is never answered, since a program may have sent it. */
async function takeInvitation(
  trx: Db,
  mailbox: MailboxSettings,
  head: Head,
  calendar: Buffer,
  now: Date,
): Promise<Entry> {
  const sender = await senderOf(trx, mailbox, head, true);
  if ('outcome' in sender) return sender;
  const { from, actor, isDoubted } = sender;
  if (isDoubted) return { outcome: 'refused', reason: String(actor) };
  const personId = typeof actor === 'string' ? undefined : actor.id;
  const result = await trx
    .transaction(async (inner) => {
      await checkRates(inner, { from }, now);
      return takeMailedCalendar(inner, calendar, { address: from.address, personId }, now);
    })
    .catch(asVerdict);
  if (typeof result === 'string')
    return { outcome: 'taken', reason: result, personId, isAdmitted: true };
  return {
    outcome: 'refused',
    reason: result.message,
    personId,
    isAdmitted: !!personId && result.data.kind !== 'throttled',
  };
}

export async function receive(
  db: Db,
  mailbox: MailboxSettings,
  key: string,
  fetched: Fetched,
  now: Date,
): Promise<Handled> {
  const head = await readHead(fetched.raw);
  const about = { sender: head.from?.address, subject: head.subject };
  const mark = { key, fingerprint: head.fingerprint };
  const calendar = !fetched.isTooLarge && !isDirected(head) && (await invitationIn(fetched.raw));
  if (calendar) {
    // Its subject may name a private event.
    const hidden = { ...about, subject: 'An invitation, or an answer to one' };
    return once(db, mark, now, async (trx) => ({
      ...hidden,
      ...(await takeInvitation(trx, mailbox, head, calendar, now)),
    }));
  }
  const admitted = await screen(db, mailbox, head);
  if ('outcome' in admitted) return once(db, mark, now, async () => ({ ...about, ...admitted }));

  const { actor, desk } = admitted;
  const unpacked = await unpack(db, admitted, head, fetched, now).catch(asVerdict);
  return once(db, mark, now, async (trx, id) => {
    const result =
      unpacked instanceof Refusal
        ? unpacked
        : await trx
            .transaction((inner) => route(inner, admitted, unpacked.mail, unpacked.thread, now))
            .catch(asVerdict);
    const common = { ...about, personId: actor?.id, taskId: desk?.id, isAdmitted: true };
    if (!(result instanceof Refusal))
      return { ...common, ...result, taskId: desk?.id ?? result.taskId, outcome: 'taken' };
    const reason = result.message;
    const isAnswered = !!actor && (await answerRefused(trx, { id, actor, head, reason }, now));
    const isAdmitted = result.data.kind !== 'throttled';
    return { ...common, outcome: 'refused', reason, isAnswered, isAdmitted };
  });
}
