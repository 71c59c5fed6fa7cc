import { fitTo } from '../planning/change-calendar.js';
import { arrange } from '../planning/edit-structure.js';
import { type Link, Plan } from '../planning/plan.js';
import { conclude } from '../projects/conclude.js';
import type { Task } from '../projects/models.js';
import { type CommandContext, Workspace } from '../projects/workspace.js';
import { missing } from '../refusal.js';
import { applyRule, demandBranch } from '../tasks/apply-rule.js';

import { makeProjectOf } from '../tasks/move.js';
import type { Deletion } from '../tasks/schemas.js';
import { discardBranches } from './discard.js';
import { takeFromTrash } from './bin.js';
import { relink } from './relink.js';

export async function deleteTask(context: CommandContext, input: Deletion & { id: string }) {
  const workspace = await Workspace.open(context);
  const { tree } = workspace;
  const task = tree.demand('task.delete', input.id);
  const children = input.children === 'delete' ? [] : tree.plan.children(task.id);
  // A project's children have nowhere to be lifted to but projects of their own.
  const { parentId } = task;
  const isLift = input.children === 'lift' && !!parentId;
  for (const child of children) demandBranch(tree, 'task.edit', child.id);

  if (isLift) {
    const places = children.map(({ id }, at) => ({
      id,
      parentId,
      afterId: (children[at - 1] ?? task).id,
    }));
    applyRule(tree, (plan) => arrange(plan, { places }, workspace.scheduling));
  }
  const founded = [];
  for (const child of isLift ? [] : children)
    founded.push(await makeProjectOf(workspace, child.id));

  const { tasks, links, deletionIds } = discardBranches(workspace, [task.id]);
  const ids = tasks.map(({ id }) => id);
  const count = async (table: string) =>
    Number((await context.trx(table).whereRaw('task_id = any(?)', [ids]).count().first())?.count);
  const label = `delete “${task.name}”`;
  const undoable = founded.length || !parentId ? undefined : { label, subjectIds: [task.id] };
  const changed = await conclude(workspace, `“${task.name}” was deleted`, undoable);
  for (const project of founded) await conclude(project, `“${task.name}” was deleted`);
  return {
    id: deletionIds[0] ?? '',
    changed,
    tasks: tasks.map(({ id, name }) => ({ id, name })),
    projects: founded.map(({ root: { id, name } }) => ({ id, name })),
    dependencies: links.length,
    assignments: await count('assignments'),
    posts: await count('posts'),
    worklogs: await count('worklogs'),
    issues: await count('issues'),
    documents: await count('documents'),
  };
}

export async function restoreTask(context: CommandContext, { id }: { id: string }) {
  const { projectId, actor } = context;
  const workspace = await Workspace.open(context, { evenDeleted: true });
  const { tree, scheduling } = workspace;
  const deleted = await takeFromTrash(workspace, id);
  if (!deleted) throw missing('deleted task');
  const { taskId, tasks } = deleted;
  const ids = new Set(tasks.map((task) => task.id));
  const isInner = (link: Link) => ids.has(link.from) && ids.has(link.to);

  if (taskId === projectId) tree.plan = new Plan<Task>(tasks, deleted.links.filter(isInner));
  const isOwn = deleted.personId === actor.id && taskId !== projectId;
  if (!tree.plan.find(projectId) || !(isOwn || tree.can('task.delete', projectId))) {
    throw missing('deleted task');
  }
  if (taskId !== projectId) {
    const parent = tree.demand('task.add', tree.plan.find(deleted.parentId ?? '')?.id ?? projectId);
    const parents = new Set(tasks.map((task) => task.parentId));
    for (const task of tasks) fitTo(scheduling.calendar, task, parents.has(task.id));
    const position = tasks.find((task) => task.id === taskId)?.position ?? 0;
    const before = tree.plan.children(parent.id).findLast((child) => child.position <= position);
    const added = tasks.map((task) => (task.id === taskId ? { ...task, parentId: null } : task));
    const places = [{ id: taskId, parentId: parent.id, afterId: before?.id ?? null }];
    const innerLinks = deleted.links.filter(isInner);
    applyRule(tree, (plan) =>
      arrange(plan, { added, places, innerLinks, carriesMilestones: true }, scheduling),
    );
    await relink(
      workspace,
      deleted.links.filter((link) => !isInner(link)),
    );
  }
  const undoing = `delete from plan_changes where project_id = ? and jsonb_exists((steps -> 'deletionIds')::jsonb, ?)`;
  workspace.writes.add(undoing, projectId, id);
  const reason = `“${tree.plan.task(taskId).name}” was restored`;
  return { taskId, changed: await conclude(workspace, reason) };
}
