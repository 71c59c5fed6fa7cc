import { computed } from 'vue';
import { addDays } from '../../engine/calendar/days';
import type { Api } from '../api/types';
import {
  counted,
  formatDay,
  formatDays,
  formatLocale,
  formatWeekday,
  timeZone,
} from '../common/format';
import { t } from '../locales/i18n';

export const TYPES = computed((): Record<Api['Event']['type'], string> => ({
  appointment: t('agenda.appointment'),
  meeting: t('common.meeting'),
  call: t('agenda.call'),
  travel: t('agenda.travel'),
  leave: t('agenda.leave'),
  other: t('agenda.other'),
}));

export const ANSWERS = computed(() => ({
  pending: { word: t('agenda.noAnswer'), look: 'status-waiting' },
  accepted: { word: t('agenda.accepted'), look: 'status-done' },
  tentative: { word: t('agenda.maybe'), look: 'status-suspended' },
  declined: { word: t('agenda.declined'), look: 'status-failed' },
}));

export const SCOPES = computed(() => ({
  one: t('agenda.thisOne'),
  following: t('agenda.thisAndTheFollowing'),
  all: t('common.all'),
}));
export type Scope = keyof typeof SCOPES.value;

export const optionsOf = <T extends string>(words: Record<T, string>) =>
  (Object.keys(words) as T[]).map((value) => ({ value, label: words[value] }));

export function reminderInWords(minutes: number): string {
  if (!minutes) return t('common.atItsStart');
  if (minutes % 60) return counted(minutes, 'agenda.numberMinutesBefore');
  return minutes % 1440
    ? counted(minutes / 60, 'agenda.numberHoursBefore')
    : counted(minutes / 1440, 'agenda.numberDaysBefore');
}

/** The person's, or else the browser's. */
export const ownZone = computed(() => {
  try {
    return new Intl.DateTimeFormat('en', { timeZone: timeZone.value }).resolvedOptions().timeZone;
  } catch {
    return new Intl.DateTimeFormat().resolvedOptions().timeZone;
  }
});

const clock = computed(
  () =>
    new Intl.DateTimeFormat(formatLocale.value, { timeStyle: 'short', timeZone: ownZone.value }),
);
const days = computed(() => new Intl.DateTimeFormat('sv', { timeZone: ownZone.value }));

export type Times = Pick<Api['Occurrence'], 'allDay' | 'start' | 'end'>;

export const timeOf = (instant: string) => clock.value.format(new Date(instant));
export const ownDayOf = (instant: string) => days.value.format(new Date(instant));

export function whenInWords({ allDay, start, end }: Times): string {
  if (allDay) return formatDays(start, addDays(end, -1));
  const [first, last] = [ownDayOf(start), ownDayOf(end)];
  const from = `${formatWeekday(first)} ${formatDay(first)}, ${timeOf(start)}`;
  if (start === end) return from;
  return `${from} – ${first === last ? '' : `${formatDay(last)}, `}${timeOf(end)}`;
}
