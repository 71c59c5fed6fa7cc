import { ref } from 'vue';
import { type DateFormat, writeDay } from '../../engine/typed/days';
import type { Status } from '../api/types';

// A day has no time zone, so it is read and written as UTC whatever the browser's is.
const days = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeZone: 'UTC' });
const shortDays = new Intl.DateTimeFormat(undefined, {
  day: 'numeric',
  month: 'short',
  timeZone: 'UTC',
});
const instants = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

const weekdays = new Intl.DateTimeFormat(undefined, { weekday: 'short', timeZone: 'UTC' });

/** The signed-in person's. */
export const dateFormat = ref<DateFormat>('auto');

export const formatDay = (day: string) =>
  dateFormat.value === 'auto' ? days.format(new Date(day)) : writeDay(day, dateFormat.value);

export function formatDays(start: string, end: string): string {
  if (dateFormat.value === 'auto') return days.formatRange(new Date(start), new Date(end));
  return start === end ? formatDay(start) : `${formatDay(start)} – ${formatDay(end)}`;
}

export const formatShortDays = (start: string, end: string) =>
  shortDays.formatRange(new Date(start), new Date(end));
export const formatMonthDay = (monthDay: string) => shortDays.format(new Date(`2000-${monthDay}`));
export const formatWeekday = (day: string) => weekdays.format(new Date(day));
export const formatInstant = (instant: string) => instants.format(new Date(instant));

export const counted = (count: number, one: string, many = `${one}s`) =>
  `${count.toLocaleString()} ${Math.abs(count) === 1 ? one : many}`;

export const formatVariance = (days: number) =>
  `${counted(Math.abs(days), 'day')} ${days > 0 ? 'later' : 'earlier'}`;

export const listed = (names: string[]) => new Intl.ListFormat('en').format(names);

export const STATUS_WORDS: Record<Status, string> = {
  waiting: 'Waiting',
  active: 'Active',
  done: 'Done',
  skipped: 'Skipped',
  failed: 'Failed',
  suspended: 'Suspended',
  undefined: 'Undefined',
};
