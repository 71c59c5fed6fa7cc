/** Marks save fetching a mail twice. It is the fingerprint that keeps it from being handled twice. */
import { hashOf } from '../sign-in/random.js';
import type { Db } from '../store/connection.js';
import type { MailboxSettings, Outcome } from './schemas.js';

export interface Mark {
  /** The session's name for the mail. */
  id: string;
  key: string;
  attempts: number;
  /** Null until it has been handled. */
  outcome: Outcome | null;
}

/** Mail that has been tried comes last, so that it holds nothing up. */
export async function marksOf(db: Db, mailbox: MailboxSettings, ids: string[]): Promise<Mark[]> {
  const { protocol, host, port, user, folder } = mailbox;
  const place = hashOf(JSON.stringify([protocol, host, port, user, folder])).slice(0, 16);
  const listed = new Map(ids.map((id) => [`${place} ${id}`, id]));
  const rows: Omit<Mark, 'id'>[] = await db('mailboxMarks')
    .leftJoin('receivedMail', 'receivedMail.id', 'receivedId')
    .select('key', 'attempts', 'outcome')
    .orderBy(['triedAt', 'key']);
  const tried = rows.flatMap((row) => {
    const id = listed.get(row.key);
    return listed.delete(row.key) && id ? { ...row, id } : [];
  });
  return [...[...listed].map(([key, id]) => ({ id, key, attempts: 0, outcome: null })), ...tried];
}

export async function keepOnly(db: Db, marks: Mark[]): Promise<void> {
  await db('mailboxMarks')
    .whereRaw('not exists (select from unnest(?::text[]) kept where kept = key)', [
      marks.map((mark) => mark.key),
    ])
    .delete();
}

export async function setMark(
  db: Db,
  key: string,
  fields: { attempts: number } | { receivedId: string },
  triedAt: Date,
): Promise<void> {
  await db('mailboxMarks')
    .insert({ key, triedAt, ...fields })
    .onConflict('key')
    .merge();
}
