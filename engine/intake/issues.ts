/** Turns mail into issues, to-dos and comments. */
import type { Actor } from '../access/rule.js';
import { attach } from '../issues/attachments.js';
import { writeComment } from '../issues/comments.js';
import { writeIssues } from '../issues/create.js';
import type { Issue } from '../issues/model.js';
import { demandIssue, readableIssues, rightsInSql } from '../issues/rights.js';
import { LIMITS } from '../limits.js';
import type { Db } from '../store/connection.js';
import { clipped } from '../text.js';
import { emptyMail } from './post.js';
import type { IncomingMail, Taken } from './verbs/verb.js';

async function remember(trx: Db, { messageId }: IncomingMail, issueId: string, command?: string) {
  if (!messageId) return;
  await trx('issueMail').insert({ messageId, issueId, command }).onConflict().ignore();
}

const firstLine = (markdown: string) =>
  (markdown.split('\n', 1)[0] ?? '').replace(/\\(.)|<(https?:[^>]*)>/g, '$1$2').trim();

interface Filing {
  /** Null for a to-do. */
  taskId: string | null;
  /** Null for somebody from outside. */
  personId: string | null;
  title: string;
  command?: string;
}

/** The caller has seen to it that the sender may. */
export async function fileMail(trx: Db, mail: IncomingMail, filing: Filing, at: Date) {
  const { taskId, personId, command } = filing;
  const title = filing.title.trim() || firstLine(mail.text) || mail.attachments[0]?.name;
  if (!title) throw emptyMail();
  const draft = {
    ...{ taskId, description: mail.text, severity: mail.priority },
    title: clipped(title, LIMITS.issueTitleCharacters),
    outsider: !personId && taskId ? { ...mail.from, deskId: taskId } : null,
  };
  const [issueId = ''] = await writeIssues(trx, [draft], { personId, at });
  await attach(trx, { issueId, commentId: null, personId }, mail.attachments);
  await remember(trx, mail, issueId, command);
  if (!taskId) return { reason: 'It became a to-do.' };
  const { number } = await trx('issues').first('number').where({ id: issueId });
  return { taskId, reason: `It became issue #${number}${personId ? '' : ', from outside'}.` };
}

const commentable = (trx: Db, actor: Actor, id: string): Promise<Issue | undefined> =>
  readableIssues(trx, actor)
    .first('issues.*', rightsInSql(trx, actor))
    .where('issues.id', id)
    .then((issue) => (issue?.can.comment ? issue : undefined));

const living = async (trx: Db, id: string): Promise<Issue | undefined> =>
  trx('issues')
    .join('tasks', 'tasks.id', 'taskId')
    .first('issues.*')
    .where({ 'issues.id': id, deletionId: null });

/** The issue, if mail to this help desk may join it: an outsider's only joins one that began there. */
export async function joinableAt(trx: Db, deskId: string, id: string, actor?: Actor) {
  if (actor) return commentable(trx, actor, id);
  const issue = await living(trx, id);
  return issue?.outsider?.deskId === deskId ? issue : undefined;
}

/** On a duplicate, it goes to the issue that was kept, if the sender may comment there. */
export async function commentMail(
  trx: Db,
  answered: Issue,
  mail: IncomingMail,
  actor: Actor | undefined,
  at: Date,
): Promise<Taken> {
  const { text, attachments, from } = mail;
  if (!text && !attachments.length) throw emptyMail();
  let issue = answered;
  while (issue.mergedIntoId) {
    const { mergedIntoId: id } = issue;
    const kept = await (actor ? commentable(trx, actor, id) : living(trx, id));
    if (!kept) break;
    issue = kept;
  }
  const writing = { text, attachments, byMail: true, outsider: actor ? null : from };
  await writeComment(trx, issue, writing, { personId: actor?.id ?? null, at });
  await remember(trx, mail, answered.id);
  if (!issue.taskId) return { reason: 'It became a comment on a to-do.' };
  const reason = `It became a comment on issue #${issue.number}${actor ? '' : ', from outside'}.`;
  return { taskId: issue.taskId, reason };
}

export const replyToIssue = async (trx: Db, id: string, mail: IncomingMail, by: Actor, at: Date) =>
  commentMail(trx, await demandIssue(trx, by, id, 'comment'), mail, by, at);
