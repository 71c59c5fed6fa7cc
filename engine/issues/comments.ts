import type { Actor } from '../access/rule.js';
import { groupBy } from '../collections.js';
import type { StoredFile } from '../files/store.js';
import { nameFinder } from '../people/queries.js';
import { forbidden, missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { fetchPage, type PageQuery } from '../store/paging.js';
import { announce } from './announce.js';
import { attach, attachmentsWhere } from './attachments.js';
import type { Comment, Issue, Origin } from './model.js';
import { demandIssue, demandRight, readableIssues } from './rights.js';

export async function listComments(db: Db, actor: Actor, issueId: string, query: PageQuery) {
  await demandIssue(db, actor, issueId);
  const order = { table: 'issueComments', column: 'sequence' };
  const page = await fetchPage<Comment>(db('issueComments').where({ issueId }), order, query);
  const named = await nameFinder(
    db,
    page.items.map((comment) => comment.personId),
  );
  const files = groupBy(await attachmentsWhere(db).where({ issueId }), (file) => file.commentId);
  const items = page.items.map((comment) => ({
    ...comment,
    person: named(comment.personId),
    attachments: files.get(comment.id) ?? [],
  }));
  return { ...page, items };
}

type Writing = Pick<Comment, 'text'> &
  Partial<Pick<Comment, 'byMail' | 'outsider'>> & { attachments?: StoredFile[] };

/** The caller has seen to it that the writer may. */
export async function writeComment(trx: Db, issue: Issue, writing: Writing, origin: Origin) {
  const { attachments = [], ...comment } = writing;
  const [{ id }] = await trx('issueComments')
    .insert({ ...comment, ...origin, issueId: issue.id })
    .returning('id');
  await attach(trx, { issueId: issue.id, commentId: id, personId: origin.personId }, attachments);
  await trx('issues').where({ id: issue.id }).update({ updatedAt: origin.at });
  await announce(trx, 'issues.commented', [issue], origin, { commentId: id });
  return { id: id as string };
}

export function addComment(db: Db, actor: Actor, issueId: string, text: string, at: Date) {
  return db.transaction(async (trx) => {
    const issue = await demandIssue(trx, actor, issueId, 'comment');
    return writeComment(trx, issue, { text }, { personId: actor.id, at });
  });
}

/** Only its writer changes a comment. They can remove it, as can those who may delete the issue. */
export function rewriteComment(db: Db, actor: Actor, id: string, text: string | null, at: Date) {
  return db.transaction(async (trx) => {
    const comment: Comment | undefined = await readableIssues(trx, actor)
      .join('issueComments', 'issueId', 'issues.id')
      .first('issueComments.*')
      .where('issueComments.id', id);
    if (!comment) throw missing('comment');
    const issue = await demandIssue(trx, actor, comment.issueId);
    const isOwn = comment.personId === actor.id;
    if (!isOwn && text !== null) throw forbidden('Only its writer may change a comment.');
    demandRight(issue, isOwn ? 'comment' : 'delete');
    const row = trx('issueComments').where({ id });
    await (text === null ? row.delete() : row.update({ text, editedAt: at }));
    await announce(trx, 'issues.touched', [issue], { personId: actor.id, at });
    return {};
  });
}
