import { computed } from 'vue';
import { addDays } from '../../engine/calendar/days';
import type { Api } from '../api/types';
import { formatDay, formatDays, formatLocale, formatWeekday, timeZone } from '../common/format';

export const TYPES: Record<Api['Event']['type'], string> = {
  appointment: 'Appointment',
  meeting: 'Meeting',
  call: 'Call',
  travel: 'Travel',
  leave: 'Leave',
  other: 'Other',
};

export const ANSWERS = {
  pending: { word: 'No answer', look: 'status-waiting' },
  accepted: { word: 'Accepted', look: 'status-done' },
  tentative: { word: 'Maybe', look: 'status-suspended' },
  declined: { word: 'Declined', look: 'status-failed' },
};

export const SCOPES = { one: 'This one', following: 'This and the following', all: 'All' };
export type Scope = keyof typeof SCOPES;

export const optionsOf = <T extends string>(words: Record<T, string>) =>
  (Object.keys(words) as T[]).map((value) => ({ value, label: words[value] }));

export function reminderInWords(minutes: number): string {
  if (!minutes) return 'At its start';
  const [size, unit] =
    minutes % 1440 ? (minutes % 60 ? [1, 'minute'] : [60, 'hour']) : [1440, 'day'];
  return `${minutes / size} ${unit}${minutes === size ? '' : 's'} before`;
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
