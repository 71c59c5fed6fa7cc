/** A feed reader can't sign in, so the feed's address holds a key that opens the feed and no more. */
import { z } from 'zod';
import { findActor } from '../access/actor.js';
import type { Actor } from '../access/rule.js';
import * as field from '../fields.js';
import { reachable } from '../notifications/notify.js';
import { missing } from '../refusal.js';
import { disabledAccount, holdEnabled } from '../sign-in/credentials.js';
import { hashOf, newSecret } from '../sign-in/random.js';
import type { Db } from '../store/connection.js';

export const FeedState = z.object({
  feed: z.object({ createdAt: field.instant, readAt: field.instant.nullable() }).nullable(),
});

export const NewFeed = z.object({
  path: z.string().describe('With its key, which is given only this once'),
});

/** That of notifications, or that of the agenda. Neither's key opens the other. */
type Table = 'feeds' | 'agendaFeeds';

export async function describeFeed(db: Db, { id }: Actor, table: Table = 'feeds') {
  return { feed: (await db(table).first('createdAt', 'readAt').where({ personId: id })) ?? null };
}

/** Any earlier key stops working. */
export function newFeedKey(
  db: Db,
  { id }: Actor,
  now: Date,
  table: Table = 'feeds',
): Promise<string> {
  return db.transaction(async (trx) => {
    if (!(await holdEnabled(trx, id))) throw disabledAccount();
    const key = newSecret();
    await trx(table)
      .insert({ personId: id, hash: hashOf(key), createdAt: now, readAt: null })
      .onConflict('personId')
      .merge();
    return key;
  });
}

export async function revokeFeed(db: Db, { id }: Actor, table: Table = 'feeds') {
  await db(table).where({ personId: id }).delete();
  return {};
}

export async function readerWith(
  db: Db,
  key: string,
  now: Date,
  table: Table = 'feeds',
): Promise<Actor> {
  const feeds: { personId: string }[] = await db(table)
    .where({ hash: hashOf(key) })
    .update({ readAt: now })
    .returning('personId');
  const ids = feeds.map((feed) => feed.personId);
  const reader = await findActor(db, reachable(db, ids).select('id'));
  if (!reader) throw missing('feed');
  return reader;
}
