import { randomUUID } from 'node:crypto';
import type { Actor } from '../access/rule.js';
import { pick } from '../collections.js';
import { copyValues } from '../custom-fields/copy.js';
import { copyDocuments } from '../documents/copy.js';
import { demandPeople } from '../people/queries.js';
import { forbidden, invalid } from '../refusal.js';
import { writeRows } from '../store/bulk.js';
import type { Db } from '../store/connection.js';
import { announce } from './announce.js';
import { demandAssignees, demandOnTheirTasks } from './assignees.js';
import { copyAttachments } from './attachments.js';
import { recordChanges } from './history.js';
import type { Issue, Origin } from './model.js';
import { demandFiling, demandIssue } from './rights.js';
import { differing, EDITABLE, REPORT_FIELDS } from './rules.js';
import type { NewIssue } from './schemas.js';
import { holdStatuses, type Statuses } from './statuses.js';
import { demandIssueTypes } from './types.js';

export type Draft = Pick<Issue, 'title' | 'taskId'> & Partial<Omit<Issue, 'number'>>;

/** Its number is 0 until it is stored. */
function drafted(draft: Draft, statuses: Statuses, { personId, at }: Origin): Issue {
  const createdAt = draft.createdAt ?? at.toISOString();
  const status = draft.statusId ? statuses.get(draft.statusId) : statuses.open;
  return {
    ...{ id: draft.id ?? randomUUID(), number: 0, taskId: draft.taskId, title: draft.title },
    description: draft.description ?? '',
    typeId: draft.typeId ?? null,
    statusId: status.id,
    severity: draft.severity ?? 'normal',
    assigneeId: draft.taskId ? (draft.assigneeId ?? null) : personId,
    requesterId: draft.requesterId === undefined ? personId : draft.requesterId,
    outsider: draft.outsider ?? null,
    due: draft.due ?? null,
    estimateMinutes: draft.estimateMinutes ?? null,
    remainingMinutes: draft.remainingMinutes ?? draft.estimateMinutes ?? null,
    tags: draft.tags ?? [],
    ...{ mergedIntoId: null, promotedToId: null, createdAt, updatedAt: at.toISOString() },
    closedAt: status.isClosed ? (draft.closedAt ?? at.toISOString()) : null,
  };
}

/**
 * Stores any number of issues in their order, and gives their ids. The caller has seen to it that
 * the person may. With `isQuiet`, nobody is told.
 */
export async function writeIssues(
  trx: Db,
  drafts: Draft[],
  origin: Origin,
  { isQuiet = false } = {},
): Promise<string[]> {
  const statuses = await holdStatuses(trx);
  const issues = drafts.map((draft) => drafted(draft, statuses, origin));
  await demandIssueTypes(
    trx,
    issues.map((issue) => issue.typeId),
  );
  const stored = [...EDITABLE, 'id', 'outsider', 'createdAt', 'updatedAt', 'closedAt'] as const;
  await writeRows(
    trx,
    'issues',
    issues.map((issue) => pick(issue, [...stored])),
  );
  const handed = issues.filter((issue) => issue.taskId && issue.assigneeId);
  await recordChanges(
    trx,
    handed.map((now) => ({ was: { ...now, assigneeId: null }, now })),
    origin,
  );
  await announce(trx, isQuiet ? 'issues.touched' : 'issues.added', issues, origin);
  return issues.map(({ id }) => id);
}

export const personalToDo = () =>
  invalid('personal_to_do', 'A to-do is yours alone. Move it to a task to involve somebody else.');

export function addIssue(db: Db, actor: Actor, input: NewIssue, at: Date): Promise<string> {
  const { evenUnassigned, taskId = null, ...fields } = input;
  const origin = { personId: actor.id, at };
  return db.transaction(async (trx) => {
    const task = taskId ? await demandFiling(trx, actor, taskId) : undefined;
    const statuses = await holdStatuses(trx);
    const issue = drafted({ ...fields, taskId }, statuses, origin);
    const plain = drafted({ title: issue.title, taskId }, statuses, origin);
    if (task && !task.edit && differing(plain, issue).some((f) => !REPORT_FIELDS.includes(f))) {
      throw forbidden(
        'You may file an issue here, but not choose its status, people or estimate. Leave those out.',
      );
    }
    if (!task && [fields.assigneeId, fields.requesterId].some((id) => id && id !== actor.id)) {
      throw personalToDo();
    }
    await demandAssignees(trx, [fields.assigneeId]);
    if (fields.requesterId) await demandPeople(trx, [fields.requesterId]);
    if (task && !evenUnassigned) await demandOnTheirTasks(trx, actor, [issue]);
    await writeIssues(trx, [issue], origin);
    return issue.id;
  });
}

/** What a clone or a copy takes over. It starts afresh, with all of its estimate to do. */
export const likenessOf = (issue: Issue) =>
  pick(issue, ['title', 'description', 'typeId', 'severity', 'tags', 'estimateMinutes']);

export function cloneIssue(db: Db, actor: Actor, id: string, at: Date): Promise<string> {
  return db.transaction(async (trx) => {
    const original = await demandIssue(trx, actor, id);
    const { taskId, due, can } = original;
    const isAtWork = await trx('people').first('id').where({
      id: original.assigneeId,
      isDisabled: false,
    });
    const planning = can.edit ? { assigneeId: isAtWork?.id } : { estimateMinutes: null };
    const input = { ...likenessOf(original), taskId, due, ...planning, evenUnassigned: true };
    const cloneId = await addIssue(trx, actor, input, at);
    const pairs = [{ fromId: id, toId: cloneId }];
    await copyAttachments(trx, pairs);
    await copyValues(trx, 'issue', pairs);
    await copyDocuments({ trx, actor, now: at }, pairs, 'issue_id');
    return cloneId;
  });
}
