/** Days as the columns of a table, and load as a colour and as words. */
import { mondayOf } from '../../engine/calendar/days';
import { groupBy } from '../../engine/collections';
import { writeEffort } from '../../engine/typed/effort';
import type { Api } from '../api/types';
import { t } from '../locales/i18n';

/** More days than these are shown by the week. */
const MOST_DAYS = 42;

export interface Column {
  from: string;
  to: string;
  isWorking: boolean;
  /** Its days' places in an answer. */
  places: number[];
}

export function columnsOf(days: Api['Load']['days']): Column[] {
  const placed = days.map((each, at) => ({ ...each, at }));
  const groups = groupBy(placed, ({ day }) => (days.length > MOST_DAYS ? mondayOf(day) : day));
  return [...groups].map(([from, group]) => ({
    from,
    to: group.at(-1)?.day ?? from,
    isWorking: group.some((each) => each.isWorking),
    places: group.map(({ at }) => at),
  }));
}

export const sumOf = (minutes: number[], places = [...minutes.keys()]) =>
  places.reduce((sum, at) => sum + (minutes[at] ?? 0), 0);

/** Whole hours go without their minutes, as a cell is narrow. */
export const inCell = (minutes: number) =>
  minutes ? writeEffort(minutes).replace(/:00$/, '') : '';

export interface Booking {
  minutes: number;
  capacity: number;
}

export const bookingOf = (load: Api['PersonLoad'], places?: number[]): Booking => ({
  minutes: sumOf(load.minutes, places),
  capacity: sumOf(load.capacity, places),
});

export function heatOf({ minutes, capacity }: Booking) {
  if (minutes > capacity) return 'over';
  if (!capacity) return 'away';
  if (!minutes) return 'free';
  return minutes > 0.8 * capacity ? 'full' : minutes > 0.4 * capacity ? 'busy' : 'light';
}

/** Rounded up, so that 100% is never too much. */
export const percentOf = ({ minutes, capacity }: Booking) => Math.ceil((100 * minutes) / capacity);

export function bookingInWords(booking: Booking): string {
  if (!booking.capacity) return t('load.away');
  return booking.minutes
    ? t('load.percentBooked', { percent: percentOf(booking) })
    : t('load.free');
}
