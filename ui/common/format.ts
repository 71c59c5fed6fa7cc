import { computed, ref } from 'vue';
import { type DateFormat, writeDay } from '../../engine/typed/days';
import type { Status } from '../api/types';
import { language, type MessageKey, t } from '../locales/i18n';

/** The signed-in person's. Undefined is the browser's. */
export const dateFormat = ref<DateFormat>('auto');
export const formatLocale = ref<string>();
export const timeZone = ref<string>();

/** A format that follows the person's language. */
export const dateTimeFormat = (options: Intl.DateTimeFormatOptions) =>
  computed(() => new Intl.DateTimeFormat(formatLocale.value, options));

// A day has no time zone, so it is read and written as UTC whatever the person's is.
const days = dateTimeFormat({ dateStyle: 'medium', timeZone: 'UTC' });
const shortDays = dateTimeFormat({ day: 'numeric', month: 'short', timeZone: 'UTC' });
const weekdays = dateTimeFormat({ weekday: 'short', timeZone: 'UTC' });

const WITH_TIME = { dateStyle: 'medium', timeStyle: 'short' } as const;
const wallClock = dateTimeFormat({ ...WITH_TIME, timeZone: 'UTC' });
const instants = computed(() => {
  try {
    return new Intl.DateTimeFormat(formatLocale.value, { ...WITH_TIME, timeZone: timeZone.value });
  } catch {
    // The zone is newer than the browser. Its own is used, and named.
    const parts = { hour: 'numeric', minute: 'numeric', timeZoneName: 'short' } as const;
    const day = { day: 'numeric', month: 'short', year: 'numeric' } as const;
    return new Intl.DateTimeFormat(formatLocale.value, { ...day, ...parts });
  }
});

export const formatDay = (day: string) =>
  dateFormat.value === 'auto' ? days.value.format(new Date(day)) : writeDay(day, dateFormat.value);

export function formatDays(start: string, end: string): string {
  if (dateFormat.value === 'auto') return days.value.formatRange(new Date(start), new Date(end));
  return start === end ? formatDay(start) : `${formatDay(start)} – ${formatDay(end)}`;
}

export const formatShortDays = (start: string, end: string) =>
  shortDays.value.formatRange(new Date(start), new Date(end));
export const formatMonthDay = (monthDay: string) =>
  shortDays.value.format(new Date(`2000-${monthDay}`));
export const formatWeekday = (day: string) => weekdays.value.format(new Date(day));

/** A time that names no zone, as a form's answer may be, is the same for everybody. */
export const formatInstant = (instant: string) =>
  /T[\d:.]+$/.test(instant)
    ? wallClock.value.format(new Date(`${instant}Z`))
    : instants.value.format(new Date(instant));

export const formatNumber = (number: number) => number.toLocaleString(formatLocale.value);

export const formatTenths = (number: number) =>
  number.toLocaleString(formatLocale.value, { minimumFractionDigits: 1, maximumFractionDigits: 1 });

/** A message with plural forms, in which `{number}` stands for the count. */
export const counted = (count: number, key: MessageKey, values: Record<string, unknown> = {}) =>
  t(key, { number: formatNumber(count), ...values }, count);

export const formatVariance = (days: number) =>
  counted(Math.abs(days), days > 0 ? 'common.daysLater' : 'common.daysEarlier');

export const listed = (names: string[]) => new Intl.ListFormat(language.value).format(names);

export const quoted = (text: string) => t('common.quoted', { text });

export const statusWord = (name: Status) => t(`status.${name}`);
