/** Works off the queue. A mail is marked once the server has it, so a crash can only repeat it. */
import { replyAddress } from '../intake/reply-address.js';
import { type Db, isOutage } from '../store/connection.js';
import type { PumpResult } from '../store/signals.js';
import { isAddress } from './addresses.js';
import { queued, recordFailure, resumeStalled } from './attempts.js';
import { compose } from './compose.js';
import { summaryOf } from './headers.js';
import type { OutgoingMail } from './model.js';
import { queueNotifications } from './notifications.js';
import { threadRoot } from './queue.js';
import { mailServer } from './send.js';
import { NotSent, partlyRefused, type Send, withServer } from './transport.js';
import { newLinkSecret } from './unsubscribe.js';

const MAILS_PER_ROUND = 50;
const ROUND_MS = 60_000;
const BUSY_MS = 1_000;

const settle = (db: Db, { id }: OutgoingMail, outcome: object) =>
  queued(db)
    .where({ id })
    .update({ dueAt: null, error: null, ...outcome });

const drop = (db: Db, mail: OutgoingMail) => settle(db, mail, { status: 'dropped' });

async function keep(db: Db, mail: OutgoingMail, now: Date): Promise<void> {
  const message = mail.personId ? await compose(db, mail, null, now) : mail.content;
  if (!message) return void (await drop(db, mail));
  const content = JSON.stringify({ ...message, html: undefined });
  await settle(db, mail, { status: 'kept', content });
}

async function deliver(db: Db, mail: OutgoingMail, send: Send, clock: () => Date): Promise<void> {
  const message = mail.personId
    ? await compose(db, mail, await newLinkSecret(db, mail.id), clock())
    : mail.content;
  if (!message) return void (await drop(db, mail));
  const { to, cc, bcc } = message;
  const wrong = [...to, ...cc, ...bcc].find(({ address }) => !isAddress(address));
  if (wrong) throw new NotSent(`“${wrong.address || wrong.name}” is no mail address.`, false);
  const { taskId, inReplyTo } = mail;
  const root = taskId && (await threadRoot(db, mail.issueId ?? taskId));
  const refused = await send(message, {
    messageId: mail.messageId ?? '',
    references: [root, inReplyTo].flatMap((id) => id ?? []),
    replyTo: taskId && (await replyAddress(db)),
    isAnswer: !!inReplyTo,
  });
  await settle(db, mail, {
    ...{
      recipients: summaryOf(message).recipients,
      status: 'sent',
      sentAt: clock(),
      content: null,
    },
    ...{ attempts: mail.attempts + 1, error: partlyRefused(refused) },
  });
  await resumeStalled(db, clock());
}

async function round(db: Db, now: Date): Promise<PumpResult> {
  const began = Date.now();
  const clock = () => new Date(now.getTime() + Date.now() - began);
  const { hasMore, faults } = await queueNotifications(db, now);
  const due: OutgoingMail[] = await queued(db)
    .where('dueAt', '<=', clock())
    .orderBy(['dueAt', 'createdAt'])
    .limit(MAILS_PER_ROUND);

  async function workOff(handle: (mail: OutgoingMail) => Promise<void>): Promise<void> {
    for (const mail of due) {
      if (Date.now() - began > ROUND_MS) return;
      try {
        await handle(mail);
      } catch (error) {
        if (isOutage(error)) throw error;
        const isKnown = error instanceof NotSent;
        if (!isKnown) faults.push(error);
        const failure = isKnown ? error : new NotSent('Espalier couldn’t write the mail.', true);
        await recordFailure(db, mail, failure, clock());
        if (failure.isOfServer) return;
      }
    }
  }

  const server = due.length ? await mailServer(db) : undefined;
  if (server) await withServer(server, (send) => workOff((mail) => deliver(db, mail, send, clock)));
  else await workOff((mail) => keep(db, mail, clock()));

  if (hasMore) return { againInMs: 0, faults };
  const [next]: string[] = await queued(db).orderBy('dueAt').limit(1).pluck('due_at');
  return { againInMs: next ? Math.max(0, Date.parse(next) - clock().getTime()) : null, faults };
}

/** The transaction only holds the lock, which a killed worker loses at once. */
export function pumpMail(db: Db, now: Date): Promise<PumpResult> {
  return db.transaction(async (trx) => {
    const { rows } = await trx.raw(
      "select pg_try_advisory_xact_lock(hashtext('espalier mail')) ok",
    );
    return rows[0].ok ? round(db, now) : { againInMs: BUSY_MS };
  });
}
