import { revert } from '../planning/revert.js';
import { conclude } from '../projects/conclude.js';
import type { Task } from '../projects/models.js';
import { lastChange } from '../projects/undo-log.js';
import { type CommandContext, Workspace } from '../projects/workspace.js';
import { conflict } from '../refusal.js';
import { recordDeletion, takeFromTrash } from '../trash/bin.js';
import { applyRule } from './apply-rule.js';

export async function undo(context: CommandContext) {
  const { trx, projectId, actor } = context;
  const workspace = await Workspace.open(context);
  const { tree } = workspace;
  tree.demandSome();
  const change = await lastChange(trx, projectId, actor.id);
  if (!change) throw conflict('nothing_to_undo', 'You have no change to this plan left to undo.');
  const { steps, label } = change;

  const returning: Task[] = [];
  for (const id of steps.deletionIds) {
    const deleted = await takeFromTrash(workspace, id);
    if (!deleted) throw conflict('changed_since', 'What that deleted has been restored since.');
    returning.push(...deleted.tasks);
  }
  const before = tree.plan;
  applyRule(tree, (plan) => revert(plan, steps, returning, workspace.scheduling));
  for (const id of steps.subjectIds) if (tree.plan.find(id)) tree.demand('task.edit', id);

  // What was added may have gathered work since, so it goes to the trash and not for good.
  const added = new Set<string | null>(steps.addedIds);
  const gone = before.tasks.filter((task) => added.has(task.id));
  for (const top of gone.filter((task) => !added.has(task.parentId))) {
    const tasks = before.branch(top.id).filter((task) => added.has(task.id));
    recordDeletion(
      workspace,
      top,
      tasks,
      tasks.flatMap((task) => before.linksTo(task.id)),
    );
  }
  workspace.writes.delete('plan_changes', [change.id]);
  return { undone: label, changed: await conclude(workspace, `Undo: ${label}`) };
}
