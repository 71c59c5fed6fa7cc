/** Mail that a person has Espalier send to people of their choice. */
import { randomUUID } from 'node:crypto';
import { LIMITS } from '../limits.js';
import { throttled } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { oneLine, summaryOf } from './headers.js';
import type { Message } from './model.js';
import { PRIVATE_SUBJECT, type Recipient } from './outbox.js';
import { type Entry, enqueue } from './queue.js';

const HOUR_MS = 3_600_000;

export interface Sending {
  kind: 'invitation' | 'minutes' | 'report';
  senderId: string;
  /** Administrators see only to whom it went. */
  isPrivate: boolean;
  /** Each gets a mail of their own. */
  recipients: Recipient[];
  message: Omit<Message, 'to' | 'cc' | 'bcc'>;
}

/** Those of these people who are in service, and haven't turned mail off. */
export async function wantingMail<T extends { id: string }>(db: Db, people: T[]): Promise<T[]> {
  const ids: string[] = await db('people')
    .whereRaw('id = any(?)', [people.map(({ id }) => id)])
    .where({ isDisabled: false })
    .whereNotIn('id', db('mailOptions').select('personId').where({ delivery: 'none' }))
    .pluck('id');
  return people.filter(({ id }) => ids.includes(id));
}

async function demandRate(db: Db, senderId: string, more: number, now: Date): Promise<void> {
  const sent: string[] = await db('outgoingMail')
    .whereRaw("(kind in ('invitation', 'minutes') or kind = 'report') and key like ?", [
      `${senderId} %`,
    ])
    .where('createdAt', '>', new Date(now.getTime() - HOUR_MS))
    .pluck('id');
  if (sent.length + more <= LIMITS.agendaMailsPerPerson) return;
  const most = LIMITS.agendaMailsPerPerson.toLocaleString('en');
  throw throttled(
    'too_much_mail',
    `You can send ${most} invitations, minutes and reports in an hour. Try again later.`,
  );
}

export async function sendOnBehalf(trx: Db, sending: Sending, now: Date): Promise<void> {
  const { kind, senderId, isPrivate, recipients, message } = sending;
  if (!recipients.length) return;
  await demandRate(trx, senderId, recipients.length, now);
  const entries = recipients.map(({ name, address }): Entry => {
    const content = {
      ...message,
      subject: oneLine(message.subject),
      to: [{ name, address }],
      cc: [],
      bcc: [],
      isPrivate,
    };
    const logged = { ...summaryOf(content), ...(isPrivate && { subject: PRIVATE_SUBJECT }) };
    return { key: `${senderId} ${randomUUID()}`, kind, content, ...logged };
  });
  await enqueue(trx, entries, now);
}
