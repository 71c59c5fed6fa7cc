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
      const task = after.task(was.id);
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
