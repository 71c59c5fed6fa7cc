import { type Day, LAST_DAY } from '../../calendar/days.js';

/**
 * What a wall clock shows, as the milliseconds at which a clock in UTC shows the same. Rules count
 * in these, so that 12:10 stays 12:10 when the clocks change, whatever the server's zone.
 */
export type Wall = number;

export const MINUTE_MS = 60_000;
export const DAY_MS = 86_400_000;

/** For `YYYY-MM-DD` or `YYYY-MM-DDTHH:MM:SS`. */
export const wallOf = (text: string): Wall => Date.parse(text.length > 10 ? `${text}Z` : text);

export const wallText = (wall: Wall): string => new Date(wall).toISOString().slice(0, 19);
export const dayOf = (wall: Wall): Day => wallText(wall).slice(0, 10);
export const basicText = (wall: Wall): string => wallText(wall).replace(/[-:]/g, '');

export const startOfDay = (wall: Wall): Wall => Math.floor(wall / DAY_MS) * DAY_MS;
export const endOfDay = (wall: Wall): Wall => startOfDay(wall) + DAY_MS - 1000;
export const timeOfDay = (wall: Wall): number => wall - startOfDay(wall);

export const LAST_WALL = endOfDay(wallOf(LAST_DAY));

export interface Stamp {
  wall: Wall;
  isDate: boolean;
  isUtc: boolean;
}

const STAMP = /^([12]\d{3})-?(\d\d)-?(\d\d)(?:T(\d\d):?(\d\d):?(\d\d)?)?(Z)?$/i;

/** A date or a time of iCalendar. Undefined unless it exists. */
export function readStamp(text: string): Stamp | undefined {
  const [, year, month, day, hour, minute = '00', second = '00', utc] = STAMP.exec(text) ?? [];
  const written = `${year}-${month}-${day}T${hour ?? '00'}:${minute}:${second.replace('60', '59')}`;
  const wall = wallOf(written);
  if (Number.isNaN(wall) || wallText(wall) !== written) return undefined;
  return { wall, isDate: !hour, isUtc: !!utc && !!hour };
}
