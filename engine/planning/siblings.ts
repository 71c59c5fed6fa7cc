import { byId, groupBy, known } from '../collections.js';
import { LIMITS } from '../limits.js';
import { conflict } from '../refusal.js';
import type { PlanTask } from './plan.js';

export interface Place {
  id: string;
  parentId: string;
  /** The sibling to come after. Null puts it first; without it, it goes last. */
  afterId?: string | null;
}

/** Below this, positions are too close to be halved much further. */
const NARROWEST_GAP = 1e-6;

export const tooDeep = () =>
  conflict(
    'tree_too_deep',
    `A tree has at most ${LIMITS.treeDepth} levels. Put the task higher up.`,
  );

/** Gives placed tasks positions between their neighbours', so that the others needn't be written. */
function renumber(siblings: PlanTask[], placed: Set<PlanTask>): void {
  let [low, run]: [number, PlanTask[]] = [0, []];
  for (const next of [...siblings, undefined]) {
    if (next && placed.has(next)) {
      run.push(next);
      continue;
    }
    const gap = next ? (next.position - low) / (run.length + 1) : 1;
    if (run.length && gap < NARROWEST_GAP) {
      return siblings.forEach((task, index) => (task.position = index + 1));
    }
    run.forEach((task, index) => (task.position = low + gap * (index + 1)));
    [low, run] = [next?.position ?? low, []];
  }
}

/** Puts tasks in their places, one after another, by changing their parents and positions. */
export function putInPlace<T extends PlanTask>(tasks: T[], places: Place[]): T[] {
  const all = byId(tasks);
  const children = groupBy(tasks, (task) => task.parentId);
  const placed = new Set<T>();
  for (const { id, parentId, afterId } of places) {
    const task = known(all, id);
    for (let above: string | null = parentId, depth = 1; above; depth++) {
      if (depth >= LIMITS.treeDepth) throw tooDeep();
      if (above === id) {
        throw conflict('same_branch', `“${task.name}” can’t be put under itself.`, { taskId: id });
      }
      above = known(all, above).parentId;
    }
    const old = task.parentId ? children.get(task.parentId) : undefined;
    old?.splice(old.indexOf(task), 1);
    const siblings = children.get(parentId) ?? [];
    const after = afterId ? siblings.findLastIndex((sibling) => sibling.id === afterId) : -1;
    if (afterId && after < 0) {
      const detail = `The task that “${task.name}” should come after isn’t under the same parent.`;
      throw conflict('not_a_sibling', detail, { taskId: id });
    }
    siblings.splice(afterId === undefined ? siblings.length : after + 1, 0, task);
    children.set(parentId, siblings);
    task.parentId = parentId;
    placed.add(task);
  }
  for (const parentId of new Set(places.map((place) => place.parentId))) {
    renumber(known(children, parentId), placed);
  }
  return tasks.toSorted((a, b) => a.position - b.position);
}
