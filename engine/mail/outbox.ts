import { z } from 'zod';
import { type Actor, demand } from '../access/rule.js';
import * as field from '../fields.js';
import type { Db } from '../store/connection.js';
import { fetchPage, type PageQuery } from '../store/paging.js';

const KEPT_MS = 90 * 24 * 3_600_000;

const Recipient = z.object({ name: z.string(), address: z.string() });
export type Recipient = z.output<typeof Recipient>;

const Mail = z.object({
  to: z.array(Recipient),
  cc: z.array(Recipient),
  bcc: z.array(Recipient),
  subject: z.string(),
  text: z.string(),
});
export type Mail = z.output<typeof Mail>;

export const KeptMailView = Mail.extend({
  id: field.id,
  projectId: field.id.nullable(),
  createdAt: field.instant,
}).meta({ id: 'KeptMail' });

export const PRIVATE_SUBJECT = 'About a private event, which is not shown here';

type Content = Mail & { isPrivate?: boolean };
type Row = Omit<z.output<typeof KeptMailView>, keyof Mail> & { content: Content };

const shown = (content: Content): Mail =>
  content.isPrivate ? { ...content, subject: PRIVATE_SUBJECT, text: '' } : content;

/** Notifications name tasks of every project, so only administrators read those. */
export async function listKeptMail(db: Db, actor: Actor, query: PageQuery) {
  demand(actor, 'settings.manage');
  const { items, next } = await fetchPage<Row>(
    db('outgoingMail').where({ status: 'kept', ...(!actor.isAdmin && { kind: 'action' }) }),
    { table: 'outgoingMail', column: 'createdAt', descending: true },
    query,
  );
  return { items: items.map(({ content, ...row }) => ({ ...row, ...shown(content) })), next };
}

export async function forgetOldMail(db: Db, now: Date): Promise<void> {
  await db('outgoingMail')
    .where('createdAt', '<', new Date(now.getTime() - KEPT_MS))
    .whereNot({ status: 'queued' })
    .delete();
  await db('mailThreads')
    .whereNotExists(db('tasks').whereRaw('tasks.id = subject_id'))
    .whereNotExists(db('issues').whereRaw('issues.id = subject_id'))
    .delete();
}
