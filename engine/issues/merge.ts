import { randomUUID } from 'node:crypto';
import type { Actor } from '../access/rule.js';
import { groupBy, pick } from '../collections.js';
import { copyDocuments } from '../documents/copy.js';
import { withTitle } from '../intake/read/markdown.js';
import { LIMITS } from '../limits.js';
import { conflict, invalid } from '../refusal.js';
import { writeRows } from '../store/bulk.js';
import type { Db } from '../store/connection.js';
import { announce } from './announce.js';
import { changeOf, saveChanges } from './change.js';
import type { Comment, Issue } from './model.js';
import { demandIssues } from './rights.js';
import { joinedTags } from './rules.js';
import { holdStatuses } from './statuses.js';

/** Each duplicate becomes a comment with its attachments, followed by its own comments. */
async function copyWords(trx: Db, duplicates: Issue[], issueId: string): Promise<void> {
  const ids = duplicates.map(({ id }) => id);
  const theirs = (table: string) =>
    trx(table).whereRaw('issue_id = any(?)', [ids]).orderBy('sequence');
  const written = groupBy<Comment, string>(await theirs('issueComments'), (c) => c.issueId);
  const originals = duplicates.flatMap((issue): Comment[] => [
    {
      ...{ id: issue.id, issueId, personId: issue.requesterId, outsider: issue.outsider },
      text: withTitle(issue.title, issue.description),
      ...{ byMail: false, mergedFrom: issue.number, at: issue.createdAt, editedAt: null },
    },
    ...(written.get(issue.id) ?? []).map((each) => ({
      ...pick(each, ['id', 'personId', 'outsider', 'text', 'byMail', 'at', 'editedAt']),
      ...{ issueId, mergedFrom: issue.number },
    })),
  ]);
  const copyOf = new Map(originals.map(({ id }) => [id, randomUUID()]));
  const comments = originals.map((each) => ({ ...each, id: copyOf.get(each.id) }));
  const files = (await theirs('issueAttachments')).map((file) => ({
    ...pick(file, ['personId', 'hash', 'name', 'type']),
    ...{ issueId, commentId: copyOf.get(file.commentId ?? file.issueId) },
  }));
  await writeRows(trx, 'issue_comments', comments);
  await writeRows(trx, 'issue_attachments', files);
}

async function demandRoomForDocuments(trx: Db, issueIds: string[]): Promise<void> {
  const found = await trx('documents').whereRaw('issue_id = any(?)', [issueIds]).count().first();
  if (Number(found?.count) <= LIMITS.documentsPerHolder) return;
  const most = LIMITS.documentsPerHolder.toLocaleString('en');
  throw conflict('too_many_documents', `An issue takes ${most} documents. Delete some first.`);
}

/** The duplicates are closed and kept, so that their requesters, links and worklogs lose nothing. */
export function mergeIssues(db: Db, actor: Actor, id: string, ids: string[], at: Date) {
  return db.transaction(async (trx) => {
    const statuses = await holdStatuses(trx);
    const all = await demandIssues(trx, actor, [id, ...ids], 'edit');
    const kept = all.find((issue) => issue.id === id) as Issue;
    const duplicates = all.filter((issue) => issue !== kept);
    if (!duplicates.length) throw invalid('same_issue', 'An issue can’t be merged into itself.');
    const merged = all.find((issue) => issue.mergedIntoId);
    if (merged) {
      throw conflict('merged_already', `#${merged.number} has been merged already. Leave it out.`);
    }
    if (!kept.taskId && duplicates.some((issue) => issue.taskId)) {
      throw invalid('personal_to_do', 'An issue can’t be merged into a to-do. Keep the issue.');
    }
    await demandRoomForDocuments(trx, [id, ...ids]);
    await copyWords(trx, duplicates, id);
    const pairs = duplicates.map((issue) => ({ fromId: issue.id, toId: id }));
    await copyDocuments({ trx, actor, now: at }, pairs, 'issue_id');
    const closed = duplicates.map((issue) => {
      const statusId = issue.closedAt ? issue.statusId : statuses.closed.id;
      return changeOf(issue, { statusId, mergedIntoId: id }, statuses, at);
    });
    const tagged = changeOf(kept, { tags: joinedTags([kept, ...duplicates]) }, statuses, at);
    const origin = { personId: actor.id, at };
    await saveChanges(trx, [tagged, ...closed], origin);
    await announce(trx, 'issues.touched', [kept], origin);
    return { id };
  });
}
