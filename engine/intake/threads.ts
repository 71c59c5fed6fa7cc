import { threadOf } from '../mail/queue.js';
import type { Db } from '../store/connection.js';

export interface Joined {
  /** Null for a to-do. */
  taskId: string | null;
  postId: string | null;
  issueId?: string | null;
  /** What the subjects of this thread begin with, if a verb began it. */
  command: string | null;
}

const posts = (db: Db) =>
  db('posts')
    .join('posts as first', 'first.id', 'posts.threadId')
    .first<Joined | undefined>('posts.taskId', 'posts.id as postId', 'first.mailCommand as command')
    .orderBy('posts.sequence');

const COMMAND = 'select max(command) from issue_mail where issue_id = issues.id';

const issues = (db: Db) =>
  db('issues').first<Joined | undefined>(
    'taskId',
    'id as issueId',
    db.raw(`null as post_id, (${COMMAND}) as command`),
  );

/** What the nearest of these mails that Espalier has sent or taken belongs to. */
export async function threadAnswered(db: Db, references: string[]): Promise<Joined | null> {
  for (const messageId of references) {
    const sent = await threadOf(db, [messageId]);
    if (!sent) {
      const taken =
        (await posts(db).where('posts.messageId', messageId)) ??
        (await issues(db).whereIn('id', db('issueMail').select('issueId').where({ messageId })));
      if (taken) return taken;
      continue;
    }
    const post = sent.postId && (await posts(db).where('posts.id', sent.postId));
    const issue = sent.issueId && (await issues(db).where({ id: sent.issueId }));
    return post || issue || { taskId: sent.taskId, postId: null, command: null };
  }
  return null;
}
