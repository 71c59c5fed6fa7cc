/** Messages between people. Only those in a conversation read it, and no administrator. */
import { randomUUID } from 'node:crypto';
import type { z } from 'zod';
import type { Actor } from '../access/rule.js';
import { markSubjectRead } from '../notifications/inbox.js';
import { notify, withdraw } from '../notifications/notify.js';
import { missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { fetchPage, type PageQuery } from '../store/paging.js';
import { tell } from '../store/signals.js';
import type * as schemas from './schemas.js';
import { demandSendingRate, namedInSql, recipientsAmong } from './sending.js';

const NAMES_IN_LIST = 3;

function conversationsOf(db: Db, { id }: Actor, mostNames: number | null) {
  const others = `from participants other join people on people.id = other.person_id
    where other.conversation_id = conversations.id and other.person_id <> :id`;
  const summary = `
    array(select name ${others} order by name limit :mostNames) as others,
    (select count(*)::integer ${others}) as other_count,
    exists (select from notifications
             where subject_id = conversations.id and person_id = :id and read_at is null) as is_unread`;
  return db('conversations')
    .join('participants', 'conversationId', 'conversations.id')
    .select('conversations.*', 'isArchived', db.raw(summary, { id, mostNames }))
    .where({ personId: id });
}

export function listConversations(
  db: Db,
  actor: Actor,
  query: z.output<typeof schemas.ConversationsQuery>,
) {
  const rows = conversationsOf(db, actor, NAMES_IN_LIST).where({ isArchived: query.archived });
  const order = { table: 'conversations', column: 'lastAt', descending: true };
  return fetchPage<schemas.ConversationView>(rows, order, query);
}

export async function readConversation(db: Db, actor: Actor, id: string) {
  const [found]: schemas.ConversationView[] = await conversationsOf(db, actor, null).where({ id });
  if (!found) throw missing('conversation');
  return found;
}

export async function listMessages(db: Db, actor: Actor, id: string, query: PageQuery) {
  await readConversation(db, actor, id);
  const rows = db('conversationMessages')
    .select('id', 'text', 'at', namedInSql(db, 'senderId', 'sender'))
    .where({ conversationId: id });
  const order = { table: 'conversationMessages', column: 'sequence', descending: true };
  return fetchPage<z.input<typeof schemas.MessageView>>(rows, order, query);
}

export function addMessage(db: Db, actor: Actor, conversationId: string, text: string, at: Date) {
  return db.transaction(async (trx) => {
    const { subject } = await readConversation(trx, actor, conversationId);
    await demandSendingRate(trx, actor, at);
    const id = randomUUID();
    await trx('conversations').where({ id: conversationId }).update({ lastAt: at });
    await trx('conversationMessages').insert({ id, conversationId, senderId: actor.id, text, at });
    const all = () => trx('participants').where({ conversationId });
    await all().update({ isArchived: false });
    const personIds: string[] = await all().pluck('person_id');
    await notify(trx, personIds, {
      ...{ kind: 'message', title: `${actor.name}: ${subject}`, text, at },
      ...{ path: `/talk/messages/${conversationId}`, actorId: actor.id, subjectId: conversationId },
    });
    await tell(trx, personIds, 'messages');
    return { id };
  });
}

export function startConversation(
  db: Db,
  actor: Actor,
  { to, subject, text }: z.output<typeof schemas.NewConversation>,
  now: Date,
) {
  return db.transaction(async (trx) => {
    const { ids, leftOut } = await recipientsAmong(trx, to);
    const id = randomUUID();
    await trx('conversations').insert({ id, subject, lastAt: now });
    const personIds = [...new Set([actor.id, ...ids])];
    await trx('participants').insert(
      personIds.map((personId) => ({ conversationId: id, personId })),
    );
    await addMessage(trx, actor, id, text, now);
    return { id, leftOut };
  });
}

export async function editConversation(
  db: Db,
  actor: Actor,
  id: string,
  { isArchived, isRead }: z.output<typeof schemas.ConversationEdit>,
  now: Date,
) {
  await readConversation(db, actor, id);
  if (isRead) await markSubjectRead(db, actor.id, id, now);
  if (isArchived !== undefined) {
    await db('participants')
      .where({ conversationId: id, personId: actor.id })
      .update({ isArchived });
    await tell(db, [actor.id], 'messages');
  }
  return {};
}

/** The conversation goes with the last who was in it. */
export function leaveConversation(db: Db, actor: Actor, id: string) {
  return db.transaction(async (trx) => {
    await trx('conversations').first('id').where({ id }).forUpdate();
    const { otherCount } = await readConversation(trx, actor, id);
    await trx('participants').where({ conversationId: id, personId: actor.id }).delete();
    if (!otherCount) await trx('conversations').where({ id }).delete();
    await withdraw(trx, id, [actor.id]);
    await tell(trx, [actor.id], 'messages');
    return {};
  });
}
