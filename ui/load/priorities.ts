import { PRIORITIES, type Prioritised, priorityOn } from '../../engine/assignments/priority';
import { formatDay } from '../common/format';

export const PRIORITY_OPTIONS = PRIORITIES.map((value) => ({
  value,
  label: value.charAt(0).toUpperCase() + value.slice(1),
}));

/** The priority on a day and its later changes. A normal one that stays so goes without saying. */
export function priorityInWords(assignment: Prioritised, day: string): string {
  const now = priorityOn(assignment, day);
  const later = assignment.priorityChanges
    .filter(({ from }) => from > day)
    .map(({ from, priority }) => `${priority} from ${formatDay(from)}`);
  return now === 'normal' && !later.length ? '' : [`${now} priority`, ...later].join(', ');
}

export const rankOn = (assignment: Prioritised, day: string) =>
  PRIORITIES.indexOf(priorityOn(assignment, day));
