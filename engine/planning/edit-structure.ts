import { LIMITS } from '../limits.js';
import { conflict } from '../refusal.js';
import { guardMilestones } from './milestones.js';
import type { Link, Plan, PlanTask } from './plan.js';
import { propagate, type Scheduling } from './propagate.js';
import { activateIfFree, isHeld, sendBackToWaiting } from './statuses.js';

export function addTask<T extends PlanTask>(
  plan: Plan<T>,
  task: T & { parentId: string },
  scheduling: Scheduling,
): Plan<T> {
  if (plan.lineage(task.parentId).length >= LIMITS.treeDepth) {
    throw conflict(
      'tree_too_deep',
      `A tree has at most ${LIMITS.treeDepth} levels. Add the task higher up.`,
    );
  }
  const draft = plan.draft({ tasks: [...plan.tasks, task] });
  const added = draft.task(task.id);
  added.status = isHeld(draft, added) ? 'waiting' : 'active';
  guardMilestones(plan, draft, propagate(draft, { touched: [task.id] }, scheduling));
  return draft;
}

export function addLink<T extends PlanTask>(
  plan: Plan<T>,
  link: Link,
  scheduling: Scheduling,
): Plan<T> {
  const [from, to] = [plan.task(link.from), plan.task(link.to)];
  const both = `“${from.name}” and “${to.name}”`;
  if (from === to) throw conflict('dependency_cycle', 'A task can’t depend on itself.');
  if (plan.lineage(from.id).includes(to) || plan.lineage(to.id).includes(from)) {
    throw conflict('same_branch', `${both} can’t be linked, because one holds the other.`);
  }
  if (plan.linksTo(to.id).some((other) => other.from === from.id)) {
    throw conflict('already_linked', `${both} are linked already. Remove that dependency first.`);
  }
  const draft = plan.draft({ links: [...plan.links, link] });
  const causes = propagate(draft, { touched: [to.id] }, scheduling);
  guardMilestones(plan, draft, causes.set(to.id, from.id));
  if (to.status === 'active' && isHeld(draft, to)) sendBackToWaiting(draft, to.id);
  return draft;
}

/** Moves nothing, but frees the successor if only this link held it. */
export function removeLink<T extends PlanTask>(plan: Plan<T>, from: string, to: string): Plan<T> {
  const draft = plan.draft({
    links: plan.links.filter((link) => link.from !== from || link.to !== to),
  });
  if (draft.task(to).status === 'waiting') activateIfFree(draft, [draft.task(to)]);
  return draft;
}
