import type { Day } from '../calendar/days.js';
import { isOpen, type Status } from '../planning/plan.js';

export const OUT_OF_PERIOD_WORDS = {
  before: 'Before the task’s start',
  after: 'After the task’s end',
  closed: 'On a closed task',
};
export type OutOfPeriod = keyof typeof OUT_OF_PERIOD_WORDS;

export function outOfPeriod(
  task: { status: Status; start: Day; end: Day },
  day: Day,
): OutOfPeriod | null {
  if (!isOpen(task)) return 'closed';
  if (day < task.start) return 'before';
  return day > task.end ? 'after' : null;
}
