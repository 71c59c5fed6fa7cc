import { findRole, listRoles, WORKER_ROLE } from '../access/roles.js';
import type { Actor } from '../access/rule.js';
import { addAssignments, newAssignment } from '../assignments/add.js';
import { laterDay } from '../calendar/days.js';
import { LIMITS } from '../limits.js';
import { disabledAmong } from '../people/queries.js';
import { conclude } from '../projects/conclude.js';
import type { Task } from '../projects/models.js';
import { type CommandContext, Workspace } from '../projects/workspace.js';
import { conflict, invalid } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { placeTasks } from '../tasks/edits.js';
import { viewOf } from '../tasks/views.js';
import { clipped } from '../text.js';
import { changeOf, saveChanges } from './change.js';
import { demandIssue } from './rights.js';
import { holdStatuses } from './statuses.js';

export async function parentFor(db: Db, actor: Actor, id: string, given?: string) {
  const { taskId } = await demandIssue(db, actor, id);
  const parentId = given ?? taskId;
  if (parentId) return parentId;
  throw invalid('no_parent', 'A to-do has no task. Choose the one under which it goes.');
}

/** Only as far as the actor could assign them by hand. */
async function keepAssignee(workspace: Workspace, task: Task, resourceId: string): Promise<void> {
  const { tree, occasion } = workspace;
  const role = findRole(await listRoles(occasion.trx, task.areaId), 'local', WORKER_ROLE);
  const needed = ['task.assign' as const, ...(role?.permissions ?? [])];
  if (!role || !needed.every((permission) => tree.can(permission, task.id))) return;
  if ((await disabledAmong(occasion.trx, [resourceId])).size) return;
  await addAssignments(workspace, [newAssignment({ task, resourceId, role })]);
}

/** Makes a task of an issue, and closes the issue. */
export async function promoteIssue(
  context: CommandContext,
  { id, parentId }: { id: string; parentId: string },
) {
  const { trx, actor, now } = context;
  const workspace = await Workspace.open(context);
  const statuses = await holdStatuses(trx);
  const issue = await demandIssue(trx, actor, id, 'edit');
  const parent = workspace.tree.demand('task.add', parentId);
  if (issue.closedAt)
    throw conflict('issue_closed', `#${issue.number} is closed. Reopen it first.`);
  const { calendar, today } = workspace.time;
  const start = calendar.onOrAfter(laterDay(today, parent.start));
  const { description, tags, due } = issue;
  const { taskIds } = await placeTasks(workspace, [
    {
      ...{ action: 'add', parentId, name: clipped(issue.title, LIMITS.nameCharacters) },
      ...{ description, tags, start, end: due && due >= start ? due : null },
      estimateMinutes: issue.remainingMinutes ?? issue.estimateMinutes,
    },
  ]);
  const task = () => workspace.tree.plan.task(taskIds[0] ?? '');
  if (issue.assigneeId) await keepAssignee(workspace, task(), issue.assigneeId);
  await conclude(workspace, `Promoted from issue #${issue.number}`);
  const edit = { statusId: statuses.closed.id, promotedToId: task().id };
  await saveChanges(trx, [changeOf(issue, edit, statuses, now)], { personId: actor.id, at: now });
  return viewOf(task());
}
