/** Recurrence rules of RFC 5545, on the wall clock. */
import { RRuleTemporal } from 'rrule-temporal';
import { own } from '../../collections.js';
import { LIMITS } from '../../limits.js';
import { Unreadable } from '../../typed/unreadable.js';
import { basicText, DAY_MS, LAST_WALL, readStamp, type Stamp, type Wall } from './wall.js';

export interface Rule {
  /** An RRULE without COUNT and UNTIL. It gives at most one time a day. */
  pattern: string;
  count: number | null;
  /** No occurrence starts later. With a count, it is the last one. */
  until: Wall | null;
}

export const WEEKDAYS = ['SU', 'MO', 'TU', 'WE', 'TH', 'FR', 'SA'];

/** Enough for every day from the first to the last that Espalier knows. */
const MOST_STEPS = 100_000;
const MOST_FINE_STEPS = 20_000;
const MOST_TIMES_A_DAY = 1_440;

const listOf = (fits: (item: string) => boolean) => (value: string) => value.split(',').every(fits);
const within = (least: number, most: number) => (item: string) =>
  /^\+?\d+$/.test(item) && +item >= least && +item <= most;
const signed = (most: number) => (item: string) => within(1, most)(item.replace(/^-/, ''));
const isWeekday = (item: string) =>
  WEEKDAYS.includes(item.slice(-2)) && (item.length === 2 || signed(53)(item.slice(0, -2)));

const PARTS: Record<string, (value: string) => boolean> = {
  FREQ: (value) => /^(SECOND|MINUTE|HOUR|DAI|WEEK|MONTH|YEAR)LY$/.test(value),
  INTERVAL: within(1, 10_000),
  COUNT: within(1, Infinity),
  UNTIL: (value) => !!readStamp(value),
  BYSECOND: listOf(within(0, 59)),
  BYMINUTE: listOf(within(0, 59)),
  BYHOUR: listOf(within(0, 23)),
  BYDAY: listOf(isWeekday),
  BYMONTHDAY: listOf(signed(31)),
  BYYEARDAY: listOf(signed(366)),
  BYWEEKNO: listOf(signed(53)),
  BYMONTH: listOf(within(1, 12)),
  BYSETPOS: listOf(signed(366)),
  WKST: (value) => WEEKDAYS.includes(value),
};

export type Parts = Partial<Record<string, string>>;

export const partsOf = (text: string): Parts =>
  Object.fromEntries(text.split(';').map((part) => part.split('=')));

export const patternOf = (parts: Parts): string =>
  Object.keys(PARTS)
    .flatMap((name) => (parts[name] ? `${name}=${parts[name]}` : []))
    .join(';');

export interface ReadRule {
  pattern: string;
  count: number | null;
  until: Stamp | undefined;
  /** It may give several times a day. */
  isFine: boolean;
}

export function readRule(text: string, allDay: boolean): ReadRule {
  const parts = partsOf(text.toUpperCase().replace(/^RRULE:|\s/g, ''));
  for (const [name, value = ''] of Object.entries(parts)) {
    if (!name || name.startsWith('X-') || own(PARTS, name)?.(value)) continue;
    throw new Unreadable(`Its rule has “${`${name}=${value}`.slice(0, 60)}”, which can’t be read.`);
  }
  const { COUNT, UNTIL = '', BYHOUR, BYMINUTE, BYSECOND, ...days } = parts;
  if (!days.FREQ) throw new Unreadable('Its rule doesn’t say how often it repeats.');
  const clock = allDay ? {} : { BYHOUR, BYMINUTE, BYSECOND };
  const times = Object.values(clock).reduce((all, list = '') => all * list.split(',').length, 1);
  const isOften = /^(SECOND|MINUTE|HOUR)/.test(days.FREQ);
  if (times > MOST_TIMES_A_DAY || (isOften && allDay)) throw tooOften();
  return {
    pattern: patternOf({ ...days, ...clock }),
    count: COUNT ? Number(COUNT) : null,
    until: readStamp(UNTIL),
    isFine: isOften || times > 1,
  };
}

export const tooOften = () => new Unreadable('It repeats too often. Once a day is the most.');

/** The pattern's times from `from` to `to`, both included. */
export function wallsOf(pattern: string, start: Wall, from: Wall, to: Wall, steps = MOST_STEPS) {
  const [first, last] = [Math.max(from, start), Math.min(to, LAST_WALL)];
  if (first > last) return [];
  const rruleString = `DTSTART:${basicText(start)}Z\nRRULE:${pattern}`;
  return new RRuleTemporal({ rruleString, maxIterations: steps })
    .between(new Date(first), new Date(last), true)
    .map((time): Wall => time.epochMilliseconds);
}

/** Its first `count` times, the start being one only if it fits. A rule that takes long is refused. */
export function firstWalls(
  { pattern, isFine }: { pattern: string; isFine?: boolean },
  start: Wall,
  count: number,
  until = LAST_WALL,
): Wall[] {
  const steps = isFine ? MOST_FINE_STEPS : MOST_STEPS;
  const last = Math.min(until, start + (MOST_STEPS - 2) * DAY_MS);
  try {
    return wallsOf(`${pattern};COUNT=${count}`, start, start, last, steps);
  } catch {
    throw new Unreadable('Its rule can’t be worked out.');
  }
}

/** Null if it gives nothing after the start, which always counts as the first occurrence. */
export function ruleFrom(
  pattern: string,
  start: Wall,
  { count, until }: Omit<Rule, 'pattern'>,
): Rule | null {
  if (count && count > LIMITS.eventRepeats) {
    const most = LIMITS.eventRepeats.toLocaleString('en');
    throw new Unreadable(`It repeats more than ${most} times. Give it a last day, or no end.`);
  }
  const later = firstWalls({ pattern }, start, count ?? 2, until ?? LAST_WALL)
    .filter((wall) => wall > start)
    .slice(0, (count ?? 2) - 1);
  if (!later.length) return null;
  return count
    ? { pattern, count: later.length + 1, until: Math.max(...later) }
    : { pattern, count, until: until !== null && until < LAST_WALL ? until : null };
}

/** As BYDAY writes a day's place in its month: `2TU`, or `-1TU` for a fifth or, if asked, a last. */
export function weekdayInMonth(wall: Wall, prefersLast: boolean): string {
  const date = new Date(wall);
  const nth = Math.ceil(date.getUTCDate() / 7);
  const isLast = new Date(wall + 7 * DAY_MS).getUTCMonth() !== date.getUTCMonth();
  return `${nth === 5 || (isLast && prefersLast) ? -1 : nth}${WEEKDAYS[date.getUTCDay()]}`;
}
