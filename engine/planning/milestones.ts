import { conflict } from '../refusal.js';
import { type Plan, type PlanTask, spelledOut } from './plan.js';

/** The dates that the person set themselves; a milestone allows those to change. */
export type IsOwn = (id: string, edge: 'start' | 'end') => boolean;

function chainTo(plan: Plan, id: string, causes: Map<string, string>): PlanTask[] {
  const ids = new Set([id]);
  for (const each of ids) ids.add(causes.get(each) ?? id);
  return [...ids].reverse().map(plan.task);
}

/** Refuses a change that has moved a milestone, naming the chain of tasks that led to it. */
export function guardMilestones(
  before: Plan,
  after: Plan,
  causes: Map<string, string>,
  isOwn: IsOwn = () => false,
): void {
  for (const task of after.tasks) {
    const was = (task.startIsMilestone || task.endIsMilestone) && before.find(task.id);
    if (!was) continue;
    for (const edge of ['start', 'end'] as const) {
      const pin = `${edge}IsMilestone` as const;
      if (!was[pin] || !task[pin] || was[edge] === task[edge] || isOwn(task.id, edge)) continue;
      const chain = chainTo(after, task.id, causes);
      const way = chain.length > 1 ? `, through ${spelledOut(chain)}` : '';
      throw conflict(
        'milestone_in_the_way',
        `That would move the milestone at the ${edge} of “${task.name}” from ${was[edge]} to ` +
          `${task[edge]}${way}. Move the milestone first, or clear it.`,
        { taskId: task.id, chain: chain.map((each) => each.id) },
      );
    }
  }
}
