/** Decides from the headers whether a mail is read, and with whose rights. */
import { ACTOR_IN_SQL } from '../access/actor.js';
import { canInSql } from '../access/in-sql.js';
import type { Actor } from '../access/rule.js';
import { threadOf } from '../mail/queue.js';
import type { Task } from '../projects/models.js';
import type { Db } from '../store/connection.js';
import { helpDeskOf, tokensIn } from './help-desks.js';
import type { Entry } from './log.js';
import { whyAutomatic } from './read/automatic.js';
import { dmarcVerdict } from './read/dmarc.js';
import type { Head, Sender } from './read/head.js';
import type { MailboxSettings } from './schemas.js';

/** Without an actor, it comes from outside. */
export type Admitted = { from: Sender } & (
  { actor: Actor; desk?: undefined } | { actor?: Actor; desk: Task }
);

const ignored = (reason: string): Entry => ({ outcome: 'ignored', reason });
const refused = (reason: string): Entry => ({ outcome: 'refused', reason });

/** The one enabled person with this address, or why there is none. */
async function personAt(db: Db, address: string): Promise<Actor | string> {
  const people: (Actor & { isDisabled: boolean })[] = await db('people')
    .select(db.raw(ACTOR_IN_SQL), 'isDisabled')
    .where({ kind: 'person' })
    .whereRaw('lower(email) = lower(?)', [address]);
  const [person, second] = people.filter(({ isDisabled }) => !isDisabled);
  if (second) return 'Several people have this address.';
  if (person) return person;
  return people.length
    ? 'The person with this address is disabled.'
    : 'Nobody here has this address.';
}

const mayWrite = async (db: Db, actor: Actor, { id }: Task) =>
  !!(await db('tasks')
    .first('id')
    .where({ id })
    .where(canInSql(db, actor, 'issue.add')));

/** Who sent it: one of our people, or else why it counts as nobody's. */
export async function senderOf(
  db: Db,
  mailbox: MailboxSettings,
  head: Head,
  isInvitation = false,
): Promise<{ from: Sender; actor: Actor | string; isDoubted: boolean } | Entry> {
  const { from, messageId } = head;
  if (from?.address === mailbox.address || (messageId && (await threadOf(db, [messageId])))) {
    return ignored('It is Espalier’s own mail.');
  }
  const automatic = whyAutomatic(head, isInvitation);
  if (automatic) return ignored(automatic);
  if (!from) return refused('It doesn’t have exactly one sender.');
  const verdict = dmarcVerdict(head, mailbox.authservId);
  if (verdict === 'fail') return refused('It failed the receiving server’s DMARC check.');

  const isDoubted = mailbox.needsPass && verdict !== 'pass';
  const actor = isDoubted
    ? 'The receiving server reports no DMARC pass.'
    : await personAt(db, from.address);
  return { from, actor, isDoubted };
}

/** A mail that is turned away here is never answered: its sender may be forged, or a machine. */
export async function screen(
  db: Db,
  mailbox: MailboxSettings,
  head: Head,
): Promise<Admitted | Entry> {
  const sender = await senderOf(db, mailbox, head);
  if ('outcome' in sender) return sender;
  const { from, actor } = sender;
  const tokens = tokensIn(head.recipients);
  const desk = await helpDeskOf(db, tokens);
  if (desk) {
    const isInside = typeof actor !== 'string' && (await mayWrite(db, actor, desk));
    return { from, desk, actor: isInside ? actor : undefined };
  }
  if (typeof actor !== 'string') return { from, actor };
  return refused(tokens.length ? 'Its help-desk address is no longer in use.' : actor);
}
