/** Handles one mail. What it does, its answer and its entry in the log are one transaction. */
import { randomUUID } from 'node:crypto';
import { sizeInWords } from '../files/names.js';
import { storeFile } from '../files/store.js';
import { LIMITS } from '../limits.js';
import { invalid, Refusal, throttled } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { answerRefused } from './answer.js';
import { countInLastHour, type Entry } from './log.js';
import { setMark } from './marks.js';
import { readBody } from './read/body.js';
import { type Head, readHead } from './read/head.js';
import { fitted } from './read/markdown.js';
import { ownWords } from './read/quotes.js';
import { readSubject } from './read/subject.js';
import { route } from './route.js';
import type { MailboxSettings, Outcome } from './schemas.js';
import { type Admitted, screen } from './screen.js';
import type { Fetched } from './servers/session.js';
import { threadAnswered } from './threads.js';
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

async function checkRates(db: Db, { from, actor, desk }: Admitted, now: Date): Promise<void> {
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
