import type { Day } from '../calendar/days.js';

/** From the lowest. */
export const PRIORITIES = ['low', 'normal', 'high', 'urgent'] as const;
export type Priority = (typeof PRIORITIES)[number];

export interface Prioritised {
  /** Until the first change. */
  priority: Priority;
  /** In the order of their days. */
  priorityChanges: { from: Day; priority: Priority }[];
}

export const priorityOn = ({ priority, priorityChanges }: Prioritised, day: Day): Priority =>
  priorityChanges.findLast(({ from }) => from <= day)?.priority ?? priority;
