import { computed } from 'vue';
import { addDays, mondayOf } from '../../engine/calendar/days';
import { t } from '../locales/i18n';

export const VIEWS = computed(() => ({
  day: t('common.day'),
  week: t('common.week'),
  month: t('agenda.month'),
  list: t('common.list'),
}));
export type View = keyof typeof VIEWS.value;

export const LIST_DAYS = 28;

function firstOfMonth(day: string, later: number): string {
  const date = new Date(day);
  return new Date(Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + later))
    .toISOString()
    .slice(0, 10);
}

/** The days that a view shows around `day`. `to` is the one after the last. */
export function periodOf(view: View, day: string) {
  if (view === 'month')
    return { from: mondayOf(firstOfMonth(day, 0)), to: mondayOf(addDays(firstOfMonth(day, 1), 6)) };
  const from = view === 'week' ? mondayOf(day) : day;
  return { from, to: addDays(from, { day: 1, week: 7, list: LIST_DAYS }[view]) };
}

export const stepped = (view: View, day: string, steps: number): string =>
  view === 'month'
    ? firstOfMonth(day, steps)
    : addDays(day, steps * { day: 1, week: 7, list: LIST_DAYS }[view]);
