import { type Permission, refusalFor } from '../access/rule.js';
import type { Plan } from '../planning/plan.js';
import type { Task } from '../projects/models.js';
import type { Tree } from '../projects/tree.js';
import { conflict, Refusal } from '../refusal.js';

/** A refusal names the tasks in the way, which the person may not all be allowed to see. */
function discreetly(tree: Tree, refusal: Refusal): Refusal {
  const { code, extra } = refusal.data;
  const named = [extra?.taskId, extra?.chain].flat().filter((id) => typeof id === 'string');
  if (named.every((id) => !tree.plan.find(id) || tree.can('task.read', id))) return refusal;
  return conflict(code, 'A task that you may not see stands in the way. Ask the project manager.');
}

/** Applies a planning rule to a tree, unless it would move a task that the person may not edit. */
export function applyRule(tree: Tree, rule: (plan: Plan<Task>) => Plan<Task>): void {
  try {
    const after = rule(tree.plan);
    const barred = tree.plan.tasks.find((was) => {
      const task = after.find(was.id) ?? was;
      return (task.start !== was.start || task.end !== was.end) && !tree.can('task.edit', was.id);
    });
    if (barred) {
      const detail = `That would move “${barred.name}”, which you may not change. Ask the project manager.`;
      throw conflict('would_move_others', detail, { taskId: barred.id });
    }
    tree.plan = after;
  } catch (error) {
    throw error instanceof Refusal ? discreetly(tree, error) : error;
  }
}

/** Has a refusal say which task's edit it answers, for a command that edits many. */
export function concerning<T>(editedId: string, edit: () => T): T {
  try {
    return edit();
  } catch (error) {
    if (error instanceof Refusal) error.data.extra = { ...error.data.extra, editedId };
    throw error;
  }
}

/** The top of a branch that can be moved or deleted, if the person has `permission` on all of it. */
export function demandBranch(tree: Tree, permission: Permission, id: string): Task {
  const top = tree.demand(permission, id);
  if (top.kind === 'step' || top.kind === 'group') {
    const detail = `“${top.name}” is part of a process, and stays where the process has it.`;
    throw conflict('driven_by_process', detail, { taskId: id });
  }
  if (!tree.plan.branch(id).every((task) => tree.can(permission, task.id)))
    throw refusalFor(permission);
  return top;
}
