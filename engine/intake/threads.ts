import { type Thread, threadOf } from '../mail/queue.js';
import type { Db } from '../store/connection.js';

export interface Joined extends Thread {
  /** What the subjects of this thread begin with, if a verb began it. */
  command: string | null;
  /** Somebody from outside began it. */
  isPublic: boolean;
}

const posts = (db: Db) =>
  db('posts')
    .join('posts as first', 'first.id', 'posts.threadId')
    .first<Joined | undefined>('posts.taskId', 'posts.id as postId', 'first.mailCommand as command')
    .select(db.raw('first.outsider is not null as is_public'))
    .orderBy('posts.sequence');

/** What the nearest of these mails that Espalier has sent or taken belongs to. */
export async function threadAnswered(db: Db, references: string[]): Promise<Joined | null> {
  for (const messageId of references) {
    const sent = await threadOf(db, [messageId]);
    if (!sent) {
      const taken = await posts(db).where('posts.messageId', messageId);
      if (taken) return taken;
      continue;
    }
    const post = sent.postId && (await posts(db).where('posts.id', sent.postId));
    return post || { taskId: sent.taskId, postId: null, command: null, isPublic: false };
  }
  return null;
}
