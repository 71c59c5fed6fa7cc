import type { Status } from '../api/types';

// A day has no time zone, so it is read and written as UTC whatever the browser's is.
const days = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeZone: 'UTC' });
const shortDays = new Intl.DateTimeFormat(undefined, {
  day: 'numeric',
  month: 'short',
  timeZone: 'UTC',
});
const instants = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export const formatDay = (day: string) => days.format(new Date(day));
export const formatShortDays = (start: string, end: string) =>
  shortDays.formatRange(new Date(start), new Date(end));
export const formatDays = (start: string, end: string) =>
  days.formatRange(new Date(start), new Date(end));
export const formatInstant = (instant: string) => instants.format(new Date(instant));

export const formatMinutes = (minutes: number) =>
  `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;

export const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`;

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
