import { z } from 'zod';
import type { Actor } from '../access/rule.js';
import * as field from '../fields.js';
import { byExample } from '../filters/columns.js';
import { pageByExample } from '../filters/schemas.js';
import type { Db } from '../store/connection.js';
import { fetchPage } from '../store/paging.js';
import { tell } from '../store/signals.js';
import type { Notification } from './model.js';
import { present, visibleTo } from './present.js';

/** Counting stops here. */
const MOST_UNREAD = 100;

export const InboxQuery = pageByExample('notifications').extend({
  unread: z.stringbool().optional(),
});

export const Marking = z
  .strictObject({
    ids: z.array(field.id).max(1000).optional(),
    upTo: field.id.optional().describe('This one and all before it'),
    isRead: z.boolean().default(true),
  })
  .refine(({ ids, upTo }) => !ids !== !upTo, 'Give either ids or upTo');

export const Unread = z.object({ unread: z.int().describe(`At most ${MOST_UNREAD}`) });

export async function listInbox(
  db: Db,
  actor: Actor,
  page: z.output<typeof InboxQuery>,
  now: Date,
) {
  const { query } = await visibleTo(db, actor, now);
  query.select('notifications.*').where(byExample(db, actor, 'notifications', page));
  if (page.unread) query.whereNull('readAt');
  const order = { table: 'notifications', column: 'sequence', descending: true };
  const { items, next } = await fetchPage<Notification>(query, order, page);
  return { items: await present(db, actor, items), next };
}

export async function countUnread(db: Db, actor: Actor, now: Date) {
  const { query } = await visibleTo(db, actor, now);
  const ids = await query.whereNull('readAt').limit(MOST_UNREAD).pluck('notifications.id');
  return { unread: ids.length };
}

export async function mark(db: Db, { id }: Actor, input: z.output<typeof Marking>, now: Date) {
  const own = () => db('notifications').where({ personId: id });
  const rows = input.upTo
    ? own().where('sequence', '<=', own().select('sequence').where({ id: input.upTo }))
    : own().whereIn('id', input.ids ?? []);
  rows.whereRaw('(read_at is null) = ?', [input.isRead]);
  if (await rows.update({ readAt: input.isRead ? now : null })) await tell(db, [id], 'inbox');
  return {};
}

/** For when the person has seen the subject itself. */
export async function markSubjectRead(db: Db, personId: string, subjectId: string, now: Date) {
  const unread = db('notifications').where({ personId, subjectId, readAt: null });
  if (await unread.update({ readAt: now })) await tell(db, [personId], 'inbox');
}
