import type { Actor } from '../access/rule.js';
import { audit } from '../audit/record.js';
import { demandPeople } from '../people/queries.js';
import { Writes } from '../store/bulk.js';
import type { Db } from '../store/connection.js';
import { announce } from './announce.js';
import { demandAssignees, demandOnTheirTasks } from './assignees.js';
import { personalToDo } from './create.js';
import { type Changed, recordChanges } from './history.js';
import type { Issue, Origin } from './model.js';
import { placeBeside } from './order.js';
import { viewsOf } from './queries.js';
import { demandFiling, demandIssue, demandIssues, demandRight } from './rights.js';
import { differing, type Edit, EDITABLE, edited, WORK_FIELDS } from './rules.js';
import type { IssueEdit } from './schemas.js';
import { holdStatuses, type Statuses } from './statuses.js';
import { demandIssueTypes } from './types.js';

export const changeOf = <T extends Issue>(was: T, edit: Edit, statuses: Statuses, at: Date) => ({
  was,
  now: edited(was, edit, (id) => statuses.get(id).isClosed, at),
});

/** Writes what differs, with its history and events. The caller has seen to it that the person may. */
export async function saveChanges(trx: Db, all: Changed[], origin: Origin): Promise<void> {
  const changed = all.filter(({ was, now }) => differing(was, now).length);
  const those = (test: (was: Issue, now: Issue) => unknown) =>
    changed.filter(({ was, now }) => test(was, now)).map(({ now }) => now);
  const issues = changed.map(({ now }) => now);
  const writes = new Writes();
  writes.update('issues', issues, [...EDITABLE, 'updatedAt', 'closedAt']);
  await writes.flush(trx);
  await recordChanges(trx, changed, origin);
  const idsOf = (some: Issue[]) => some.map(({ id }) => id);
  await announce(trx, 'issues.changed', issues, origin, {
    closed: idsOf(those((was, now) => now.closedAt && !was.closedAt)),
    arrived: idsOf(those((was, now) => was.taskId !== now.taskId)),
    handedOver: idsOf(those((was, now) => was.assigneeId !== now.assigneeId)),
    newStatus: idsOf(those((was, now) => was.statusId !== now.statusId)),
  });
  const left = changed.filter(({ was, now }) => was.taskId !== now.taskId).map(({ was }) => was);
  await announce(trx, 'issues.touched', left, origin);
}

/** The same change to each, and to all or none. */
export function changeIssues(db: Db, actor: Actor, ids: string[], input: IssueEdit, at: Date) {
  const { evenUnassigned, beforeId, afterId, ...edit } = input;
  const origin = { personId: actor.id, at };
  return db.transaction(async (trx) => {
    const statuses = await holdStatuses(trx);
    const issues = await demandIssues(trx, actor, ids, 'work');
    const neighbourId = beforeId ?? afterId;
    const neighbour = neighbourId && (await demandIssue(trx, actor, neighbourId));
    if (neighbour) edit.severity = neighbour.severity;
    const changes = issues.map((issue) => changeOf(issue, edit, statuses, at));
    const touching = (field: keyof Issue) =>
      changes.filter(({ was, now }) => was[field] !== now[field]).map(({ now }) => now);
    for (const { was, now } of changes) {
      const fields = differing(was, now);
      if (neighbour || fields.some((field) => !WORK_FIELDS.includes(field))) {
        demandRight(was, 'edit');
      }
      const isShared = fields.includes('assigneeId') || fields.includes('requesterId');
      if (!now.taskId && isShared) throw personalToDo();
    }
    const [moved, handed] = [touching('taskId'), touching('assigneeId')];
    if (edit.taskId && moved.length) await demandFiling(trx, actor, edit.taskId);
    if (handed.length) await demandAssignees(trx, [edit.assigneeId]);
    if (edit.requesterId) await demandPeople(trx, [edit.requesterId]);
    await demandIssueTypes(trx, [edit.typeId]);
    const staffed = [...moved, ...handed].filter((issue) => !issue.closedAt);
    if (!evenUnassigned) await demandOnTheirTasks(trx, actor, staffed);
    await saveChanges(trx, changes, origin);
    if (neighbour) {
      for (const { id } of issues) await placeBeside(trx, id, neighbour.id, !beforeId);
      await announce(trx, 'issues.touched', issues, origin);
    }
    return { changed: await viewsOf(trx, actor, ids) };
  });
}

/** For good, with its comments and attachments. Work logged on it stays on the task. */
export function deleteIssue(db: Db, actor: Actor, id: string, at: Date) {
  return db.transaction(async (trx) => {
    const issue = await demandIssue(trx, actor, id, 'delete');
    await trx('issues').where({ id }).delete();
    await announce(trx, 'issues.touched', [issue], { personId: actor.id, at });
    if (!issue.taskId) return {};
    const { areaId } = await trx('tasks').first('areaId').where({ id: issue.taskId });
    const subject = { id, name: `#${issue.number}` };
    await audit(trx, actor, { act: 'issue.deleted', subject, areaId });
    return {};
  });
}
