import { randomUUID } from 'node:crypto';
import { Model } from 'objection';
import type { Actor } from '../access/rule.js';
import { groupBy } from '../collections.js';
import type { StoredFile } from '../files/store.js';
import { nameFinder } from '../people/queries.js';
import { forbidden, missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { publishEvent } from '../store/outbox.js';
import { fetchPage, type PageQuery } from '../store/paging.js';
import { demandTask } from '../tasks/queries.js';
import { attach, attachmentsByPost } from './attachments.js';
import type { NewPost, Outsider } from './schemas.js';

class Post extends Model {
  static override tableName = 'posts';
  declare id: string;
  declare taskId: string;
  /** The id of the post that began the thread. */
  declare threadId: string;
  declare parentId: string | null;
  declare personId: string | null;
  declare text: string | null;
  declare at: string;
  declare editedAt: string | null;
  declare byMail: boolean;
  declare messageId: string | null;
  declare mailCommand: string | null;
  declare outsider: Outsider | null;
}

/** A task's threads, the newest first. One of which every post is removed is left out. */
export async function listThreads(db: Db, actor: Actor, taskId: string, query: PageQuery) {
  await demandTask(db, actor, taskId);
  const firsts = db('posts')
    .where({ taskId, parentId: null })
    .whereRaw('exists (select from posts p where p.thread_id = posts.id and p.text is not null)');
  const page = await fetchPage<Post>(
    firsts,
    { table: 'posts', column: 'sequence', descending: true },
    query,
  );
  const replies = await Post.query(db)
    .whereIn(
      'threadId',
      page.items.map((post) => post.id),
    )
    .whereNotNull('parentId')
    .orderBy('sequence');
  const all = [...page.items, ...replies];
  const named = await nameFinder(
    db,
    all.map((post) => post.personId),
  );
  const attachments = await attachmentsByPost(
    db,
    all.map((post) => post.id),
  );
  const describe = (post: Post) => ({
    ...post,
    person: named(post.personId),
    outsider: post.text === null ? null : post.outsider,
    attachments: attachments.get(post.id) ?? [],
  });
  const byThread = groupBy(replies.map(describe), (post) => post.threadId);
  const items = page.items.map((post) => ({
    ...describe(post),
    replies: byThread.get(post.id) ?? [],
  }));
  return { ...page, items };
}

type Writing = Pick<Post, 'personId' | 'text'> &
  Partial<Pick<Post, 'byMail' | 'messageId' | 'mailCommand'>> & {
    parentId?: string | null;
    attachments?: StoredFile[];
  };

/** The caller has seen to it that the writer may. */
export async function writePost(
  trx: Db,
  { id: taskId, projectId }: { id: string; projectId: string },
  { attachments = [], ...post }: Writing,
  at: Date,
) {
  const { parentId, personId } = post;
  const parent = parentId ? await Post.query(trx).findOne({ id: parentId, taskId }) : undefined;
  if (parentId && !parent) throw missing('post in this diary');
  const id = randomUUID();
  const threadId = parent?.threadId ?? id;
  await Post.query(trx).insert({ ...post, id, taskId, threadId, at: at.toISOString() });
  await attach(trx, id, attachments);
  await publishEvent(trx, { type: 'diary.posted', data: { id }, projectId, personId, at });
  return { id };
}

export function addPost(db: Db, actor: Actor, taskId: string, post: NewPost, at: Date) {
  return db.transaction(async (trx) => {
    const task = await demandTask(trx, actor, taskId, 'task.comment');
    return writePost(trx, task, { ...post, personId: actor.id }, at);
  });
}

/** Only its writer changes a post. They can remove it, as can those who may edit the task. */
export function rewritePost(db: Db, actor: Actor, id: string, text: string | null, at: Date) {
  return db.transaction(async (trx) => {
    const post = await Post.query(trx).findById(id).whereNotNull('text').forUpdate();
    if (!post) throw missing('post');
    const isOwn = post.personId === actor.id;
    const permission = isOwn ? 'task.comment' : text === null ? 'task.edit' : 'task.read';
    const { projectId } = await demandTask(trx, actor, post.taskId, permission, 'post');
    if (!isOwn && text !== null) throw forbidden('Only its writer may change a post.');
    await Post.query(trx).findById(id).patch({ text, editedAt: at.toISOString() });
    if (text === null) await trx('postAttachments').where({ postId: id }).delete();
    await publishEvent(trx, {
      type: 'diary.edited',
      data: { id },
      projectId,
      personId: actor.id,
      at,
    });
    return { id };
  });
}
