/** The delivery log. Subjects name tasks, so only administrators see them. */
import { z } from 'zod';
import { type Actor, demand } from '../access/rule.js';
import { audit } from '../audit/record.js';
import * as field from '../fields.js';
import { byExample } from '../filters/columns.js';
import { whereOf } from '../filters/schemas.js';
import { LIMITS } from '../limits.js';
import { conflict, missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { containing, fetchPage, PageQuery } from '../store/paging.js';
import { nudge } from '../store/signals.js';
import { messageIdFor } from './headers.js';
import { KINDS, type OutgoingMail, STATUSES } from './model.js';
import { mailServer } from './send.js';

export const MailLogQuery = PageQuery.extend({
  where: whereOf('mail-log'),
  status: z.enum(STATUSES).optional(),
  kind: z.enum(KINDS).optional(),
  q: z.string().trim().max(LIMITS.nameCharacters).optional().describe('In recipients or subject'),
});

export const LoggedMailView = z
  .object({
    id: field.id,
    kind: z.enum(KINDS),
    status: z.enum(STATUSES),
    recipients: z.string(),
    subject: z.string().nullable().describe('Null unless the caller is an administrator'),
    messageId: z.string().nullable(),
    projectId: field.id.nullable().describe('Of an action’s mail'),
    createdAt: field.instant,
    sentAt: field.instant.nullable(),
    dueAt: field.instant.nullable().describe('The next attempt'),
    attempts: z.int(),
    error: z.string().nullable(),
    canRetry: z.boolean(),
  })
  .meta({ id: 'LoggedMail' });

export const Retried = z.object({ count: z.int() });

const canRetry = ({ kind, status }: OutgoingMail) =>
  kind !== 'test' && ['queued', 'failed', 'kept'].includes(status);

export async function listMailLog(db: Db, actor: Actor, query: z.output<typeof MailLogQuery>) {
  demand(actor, 'settings.manage');
  const { status, kind, q } = query;
  const columns = Object.keys(LoggedMailView.omit({ canRetry: true }).shape);
  const mails = db('outgoingMail')
    .select(columns)
    .where({ ...(status && { status }), ...(kind && { kind }) });
  mails.where(byExample(db, actor, 'mail-log', query));
  if (q) {
    mails.where((found) => {
      found.whereILike('recipients', containing(q));
      if (actor.isAdmin) found.orWhereILike('subject', containing(q));
    });
  }
  const order = { table: 'outgoingMail', column: 'createdAt', descending: true };
  const { items, next } = await fetchPage<OutgoingMail>(mails, order, query);
  const shown = (mail: OutgoingMail) => ({
    ...{ ...mail, canRetry: canRetry(mail) },
    subject: actor.isAdmin ? mail.subject : null,
  });
  return { items: items.map(shown), next };
}

async function demandServer(db: Db) {
  const server = await mailServer(db);
  if (!server) throw conflict('no_mail_server', 'Set a mail server first.');
  return server;
}

const again = (now: Date) => ({ status: 'queued', queuedAt: now, dueAt: now });

export function retryMail(db: Db, actor: Actor, id: string, now: Date) {
  demand(actor, 'settings.manage');
  return db.transaction(async (trx) => {
    const mail = await trx<OutgoingMail>('outgoingMail').first().where({ id }).forUpdate();
    if (!mail) throw missing('mail');
    if (!canRetry(mail))
      throw conflict('not_retryable', 'Only mail that waits, has failed or was kept can be sent.');
    const { from } = await demandServer(trx);
    const messageId = mail.messageId ?? messageIdFor(mail.key, from);
    await trx('outgoingMail')
      .where({ id })
      .update({ ...again(now), messageId });
    const subject = { id, name: `Mail to ${mail.recipients}` };
    await audit(trx, actor, { act: 'mail.retried', subject });
    await nudge(trx, 'mail');
    return { count: 1 };
  });
}

/** Not an action's failed mail: its process may have gone another way since. */
export function retryAllMail(db: Db, actor: Actor, now: Date) {
  demand(actor, 'settings.manage');
  return db.transaction(async (trx) => {
    await demandServer(trx);
    const count = await trx('outgoingMail')
      .whereRaw("status = 'queued' or status = 'failed' and kind not in ('action', 'test')")
      .update(again(now));
    const subject = { name: `All that waited or had failed (${count})` };
    if (count) await audit(trx, actor, { act: 'mail.retried', subject });
    await nudge(trx, 'mail');
    return { count };
  });
}
