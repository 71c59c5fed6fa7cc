import { isDeepStrictEqual } from 'node:util';
import { conflict } from '../refusal.js';
import { checkShape } from './edit-structure.js';
import { gapOf } from './links.js';
import { guardMilestones } from './milestones.js';
import { type Link, Plan, type PlanTask } from './plan.js';
import { propagate, type Scheduling } from './propagate.js';
import { holdOrFree } from './statuses.js';

/** What one command did to a plan. */
export interface Delta<T> {
  /** The tasks that the person edited. The others' changes followed from that. */
  subjectIds: string[];
  changed: [id: string, before: Partial<T>, after: Partial<T>][];
  addedIds: string[];
  addedLinkIds: string[];
  removedLinks: Link[];
}

const DAYS: unknown[] = ['start', 'end', 'duration', 'notBefore'];

export const changedSince = (task?: PlanTask) =>
  conflict(
    'changed_since',
    `That can’t be undone, because ${task ? `“${task.name}” has been changed` : 'a task in it has been moved, deleted or restored'} since.`,
    { taskId: task?.id },
  );

/** The successors that must follow, because of links or edits that came after the change. */
function displaced(plan: Plan, draft: Plan, reverted: Set<string>, { calendar }: Scheduling) {
  const standing = new Set(plan.links);
  const isDisplaced = (link: Link) => {
    const gap = gapOf(draft, link, calendar);
    const was = standing.has(link) ? gapOf(plan, link, calendar) : Infinity;
    return gap < Math.min(0, was) || (was === 0 && gap > 0 && !reverted.has(link.to));
  };
  return draft.links.filter(isDisplaced).map((link) => link.to);
}

/**
 * Takes a change back, if nothing that it set has been set again since. `returning` are the tasks
 * that it deleted, with the parents they had.
 */
export function revert<T extends PlanTask>(
  plan: Plan<T>,
  delta: Delta<T>,
  returning: T[],
  scheduling: Scheduling,
): Plan<T> {
  const draft = plan.draft({ tasks: [...plan.tasks, ...returning] });
  const subjects = new Set(delta.subjectIds);
  const reverted = new Map<string, Partial<T>>();
  for (const [id, before, after] of delta.changed) {
    const task = draft.find(id);
    const fields = Object.keys(after) as (keyof T)[];
    if (task && fields.every((field) => isDeepStrictEqual(task[field], after[field]))) {
      Object.assign(task, before);
      reverted.set(id, before);
    } else if (subjects.has(id) || !fields.every((field) => DAYS.includes(field))) {
      throw changedSince(task);
    }
    // A task that was only pushed or widened, and has moved on since, is left to propagation.
  }
  if (!delta.addedIds.every(plan.find)) throw changedSince();
  const [added, unlinked] = [new Set(delta.addedIds), new Set(delta.addedLinkIds)];
  const tasks = draft.tasks.filter((task) => !added.has(task.id));
  const kept = plan.links.filter((link) => !unlinked.has(link.id));
  const result = new Plan(
    tasks.sort((a, b) => a.position - b.position),
    [...kept, ...delta.removedLinks],
  );
  const reached = new Set(result.children(null).flatMap((root) => result.branch(root.id)));
  const stray = tasks.find((task) => !reached.has(task));
  if (stray) throw changedSince(stray);
  const loose = result.links.find((link) => !result.find(link.from) || !result.find(link.to));
  if (loose) throw changedSince(plan.find(loose.to));
  checkShape(result, result.links);

  const touched = displaced(plan, result, new Set(reverted.keys()), scheduling);
  const causes = propagate(result, { touched }, scheduling);
  // A change can have moved a milestone only by editing it, and then its delta names the pin.
  guardMilestones(
    plan,
    result,
    causes,
    (id, edge) => `${edge}IsMilestone` in (reverted.get(id) ?? {}),
  );
  const restated = [...reverted].flatMap(([id, before]) =>
    'status' in before || 'parentId' in before ? id : [],
  );
  const around = (id: string) => [
    id,
    ...result.children(id).map((task) => task.id),
    ...result.linksFrom(id).map((link) => link.to),
  ];
  const affected = [
    ...restated.flatMap(around),
    ...returning.map((task) => task.id),
    ...delta.removedLinks.map((link) => link.to),
  ];
  holdOrFree(
    result,
    affected.flatMap((id) => result.find(id) ?? []),
  );
  return result;
}
