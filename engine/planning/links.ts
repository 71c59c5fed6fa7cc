import type { WorkingDays } from '../calendar/working-days.js';
import type { Link, Plan } from './plan.js';

/** How many working days later than its link demands a successor sits; negative if it is early. */
export function gapOf(plan: Plan, { from, to, type, lag }: Link, calendar: WorkingDays): number {
  // Counted in mornings: a task's finish is the morning after its last day.
  const morning = (id: string, isStart: boolean) => {
    const { start, end } = plan.task(id);
    return isStart ? calendar.startIndex(start) : calendar.endIndex(end) + 1;
  };
  return morning(to, type.endsWith('S')) - morning(from, type.startsWith('S')) - lag;
}
