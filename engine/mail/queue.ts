/** Mail that waits in PostgreSQL until the pump has handed it to a server. */
import { randomUUID } from 'node:crypto';
import type { Db } from '../store/connection.js';
import { nudge } from '../store/signals.js';
import { storable } from '../text.js';
import { isMessageId, messageIdFor, NO_DOMAIN, oneLine, summaryOf } from './headers.js';
import type { OutgoingMail } from './model.js';
import type { Mail, Recipient } from './outbox.js';
import { mailServer } from './send.js';

export interface Letter {
  /** A repeat with the same key queues nothing. The Message-ID is made from it. */
  key: string;
  to: Recipient;
  subject: string;
  text: string;
  /** The Message-ID, with its brackets, of the mail that this answers. */
  inReplyTo?: string;
  /** What a reply to this mail joins. */
  thread?: Thread;
}

export interface Thread {
  taskId: string;
  postId: string | null;
  issueId?: string | null;
}

export type Entry = Pick<OutgoingMail, 'key' | 'kind' | 'recipients' | 'subject'> &
  Partial<OutgoingMail>;

/** The pump decides whether a mail is sent or kept: only a worker need know the server. */
export async function enqueue(trx: Db, entries: Entry[], now: Date): Promise<void> {
  if (!entries.length) return;
  const from = (await mailServer(trx))?.from;
  const rows = entries.map(({ content, ...entry }) => ({
    ...{ ...entry, content: content && JSON.stringify(content) },
    ...{ messageId: messageIdFor(entry.key, from), status: 'queued', queuedAt: now, dueAt: now },
  }));
  await trx('outgoingMail').insert(rows).onConflict().ignore();
  await nudge(trx, 'mail');
}

/** Call it in the transaction of whatever causes the mail. */
export function queueMail(trx: Db, letter: Letter, now: Date): Promise<void> {
  const { key, to, subject, text, inReplyTo = '', thread } = storable(letter);
  const content: Mail = { to: [to], cc: [], bcc: [], subject: oneLine(subject), text };
  const entry: Entry = {
    ...{ key, kind: 'answer', content, ...summaryOf(content) },
    ...{ taskId: thread?.taskId ?? null, postId: thread?.postId ?? null },
    issueId: thread?.issueId ?? null,
    inReplyTo: isMessageId(inReplyTo) ? inReplyTo : null,
  };
  return enqueue(trx, [entry], now);
}

/** The Message-ID to which all mail about a task or an issue refers. No mail has it itself. */
export async function threadRoot(db: Db, subjectId: string): Promise<string> {
  const [{ messageId }] = await db('mailThreads')
    .insert({ subjectId, messageId: `<${randomUUID()}@${NO_DOMAIN}>` })
    .onConflict('subjectId')
    .merge(['subjectId'])
    .returning('messageId');
  return messageId;
}

/** The thread of the first of these Message-IDs, with their brackets, that is Espalier's own. */
export async function threadOf(db: Db, messageIds: string[]): Promise<Thread | null> {
  const { rows } = await db.raw(
    `select tasks.id as "taskId", posts.id as "postId", issues.id as "issueId"
       from (select message_id, coalesce(issue_id, task_id) as subject_id, post_id
               from outgoing_mail where message_id = any(:ids)
             union all
             select message_id, subject_id, null from mail_threads where message_id = any(:ids)) own
       left join issues on issues.id = own.subject_id
       join tasks on tasks.id = coalesce(issues.task_id, own.subject_id)
       left join posts on posts.id = own.post_id
      order by array_position(:ids::text[], own.message_id) limit 1`,
    { ids: messageIds.filter(isMessageId) },
  );
  return rows[0] ?? null;
}
