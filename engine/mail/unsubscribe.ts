/** A mail's unsubscribe link, which works without signing in and can only make Espalier quieter. */
import { z } from 'zod';
import { findActor } from '../access/actor.js';
import { canInSql } from '../access/in-sql.js';
import * as field from '../fields.js';
import type { Notification } from '../notifications/model.js';
import { invalid } from '../refusal.js';
import { hashOf, newSecret } from '../sign-in/random.js';
import type { Db } from '../store/connection.js';
import { stopFollowing } from '../subscriptions/commands.js';
import { EVENTS } from '../subscriptions/events.js';
import type { OutgoingMail } from './model.js';
import { readMailOptions, setMailOptions } from './options.js';

export const ByLinkSecret = z.object({ secret: z.string().regex(/^[\w.-]{1,200}$/) });

const from = z.enum(['tasks', 'all']);

export const UnsubscribeQuery = z.object({
  from: from.optional().describe('Unless given, the least that would have stopped this mail'),
});

export const Unsubscribed = z.object({ from });

export const UnsubscribeChoices = z.object({
  person: z.string(),
  isOff: z.boolean().describe('All their notification mail is off already'),
  canStopFollowing: z.boolean(),
  tasks: z.array(z.string()).describe('Whose subscriptions brought the mail, if still readable'),
});

/** Each attempt has its own: only hashes are stored, and an earlier copy may have arrived. */
export async function newLinkSecret(db: Db, mailId: string): Promise<string> {
  const secret = newSecret();
  await db('outgoingMail')
    .where({ id: mailId })
    .update({ linkHashes: db.raw('array_append(link_hashes, ?)', [hashOf(secret)]) });
  return `${mailId}.${secret}`;
}

async function follow(db: Db, linkSecret: string) {
  const [id, secret = ''] = linkSecret.split('.');
  const mail: OutgoingMail | false | undefined =
    field.id.safeParse(id).success &&
    (await db('outgoingMail')
      .first()
      .where({ id })
      .whereRaw('? = any(link_hashes)', [hashOf(secret)]));
  const person = mail && mail.personId && (await findActor(db, mail.personId));
  if (!mail || !person) {
    throw invalid(
      'dead_link',
      'This link is incomplete or too old. Sign in to choose what is mailed to you.',
    );
  }
  const ids = mail.kind === 'notification' ? mail.notificationIds : [];
  const about = await db<Notification>('notifications').first('via', 'items').whereIn('id', ids);
  const isSubscribed = EVENTS.some((kind) => kind === about?.items[0]?.kind);
  return { person, via: (isSubscribed && about?.via) || [] };
}

export async function describeLink(db: Db, linkSecret: string) {
  const { person, via } = await follow(db, linkSecret);
  return {
    person: person.name,
    isOff: (await readMailOptions(db, person.id)).delivery === 'none',
    canStopFollowing: via.length > 0,
    tasks: await db('tasks')
      .whereIn('id', via)
      .where(canInSql(db, person, 'task.read'))
      .orderBy('name')
      .pluck('name'),
  };
}

export async function unsubscribe(
  db: Db,
  linkSecret: string,
  query: z.output<typeof UnsubscribeQuery>,
  now: Date,
) {
  const { person, via } = await follow(db, linkSecret);
  const from = query.from ?? (via.length ? 'tasks' : 'all');
  if (from === 'all') await setMailOptions(db, person.id, { delivery: 'none' }, now);
  else if (via.length) await stopFollowing(db, person.id, via);
  else
    throw invalid('not_followed', 'No subscription brought this mail. Turn all mail off instead.');
  return { from };
}
