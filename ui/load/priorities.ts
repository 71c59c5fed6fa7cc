import { computed } from 'vue';
import { PRIORITIES, type Prioritised, priorityOn } from '../../engine/assignments/priority';
import { formatDay } from '../common/format';
import { t } from '../locales/i18n';

export const PRIORITY_OPTIONS = computed(() =>
  PRIORITIES.map((value) => ({
    value,
    label: t(`priority.${value}`),
  })),
);

/** The priority on a day and its later changes. A normal one that stays so goes without saying. */
export function priorityInWords(assignment: Prioritised, day: string): string {
  const now = priorityOn(assignment, day);
  const later = assignment.priorityChanges
    .filter(({ from }) => from > day)
    .map(({ from, priority }) => t(`priority.${priority}From`, { day: formatDay(from) }));
  return now === 'normal' && !later.length ? '' : [t(`priority.${now}Now`), ...later].join(', ');
}

export const rankOn = (assignment: Prioritised, day: string) =>
  PRIORITIES.indexOf(priorityOn(assignment, day));
