import type { Day } from '../calendar/days.js';
import type { WorkingDays } from '../calendar/working-days.js';
import { known } from '../collections.js';
import type { Link, PlanTask } from './plan.js';

export interface Copying {
  calendar: WorkingDays;
  /** Where the top of the copy starts. Without it, the copy keeps the original's days. */
  start?: Day | null;
  newId(): string;
}

/**
 * A branch afresh: new ids, nothing begun, and every task one that people drive. `tasks` come
 * parents first, and the copies in the same order.
 */
export function copyBranch<T extends PlanTask & { plannedDuration: number }>(
  tasks: T[],
  links: Link[],
  { calendar, start, newId }: Copying,
) {
  const ids = new Map<string | null, string>(tasks.map((task) => [task.id, newId()]));
  const by =
    start && tasks[0] ? calendar.startIndex(start) - calendar.startIndex(tasks[0].start) : 0;
  const shifted = (day: Day) => calendar.day(calendar.startIndex(day) + by);
  const copy = (task: T): T => {
    const duration = task.kind === 'step' ? task.plannedDuration : Math.max(1, task.duration);
    return {
      ...task,
      id: known(ids, task.id),
      parentId: ids.get(task.parentId) ?? null,
      kind: 'task',
      status: 'waiting',
      pass: 0,
      suspendedWith: null,
      atRisk: false,
      start: shifted(task.start),
      end: calendar.endOf(shifted(task.start), duration),
      duration,
      notBefore: task.notBefore && shifted(task.notBefore),
    };
  };
  const inner = links.filter((link) => ids.has(link.from) && ids.has(link.to));
  return {
    tasks: tasks.map(copy),
    links: inner.map((link) => ({
      ...link,
      id: newId(),
      from: known(ids, link.from),
      to: known(ids, link.to),
      fromProcess: false,
    })),
    idOf: (original: string) => known(ids, original),
  };
}
