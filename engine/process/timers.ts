import { Cron } from 'croner';
import { Temporal } from 'temporal-polyfill';
import type { WorkingDays } from '../calendar/working-days.js';
import type { Timer } from './model.js';

/** No timer fires sooner, so that a loop through one can't spin. */
const SHORTEST_WAIT_MS = 1000;

const HAS_OFFSET = /T.*(Z|[+-]\d\d(:?\d\d)?)(\[.*\])?$/i;
const LAST_INSTANT = Date.UTC(2200, 0, 1);

/** Past this many missed turns, a cycle counts from now instead of keeping its beat. */
const MISSED_TURNS = 5_000;

/** Days, and dates without an offset, are those of `timeZone`. */
export interface Clock {
  now: Date;
  timeZone: string;
  calendar: WorkingDays;
}

function instantOf(value: string, timeZone: string): number {
  if (HAS_OFFSET.test(value)) return Temporal.Instant.from(value).epochMilliseconds;
  return Temporal.PlainDateTime.from(value).toZonedDateTime(timeZone).epochMilliseconds;
}

function after(from: number, value: string, { inWorkingDays }: Timer, clock: Clock): number {
  const duration = Temporal.Duration.from(value);
  if (duration.sign < 0) throw new RangeError('A timer can’t count backwards');
  const start = Temporal.Instant.fromEpochMilliseconds(from).toZonedDateTimeISO(clock.timeZone);
  if (!inWorkingDays || !duration.days) return start.add(duration).epochMilliseconds;

  const { years, months, weeks, days } = duration;
  const base = start.add({ years, months, weeks });
  const { calendar } = clock;
  const day = calendar.day(calendar.endIndex(base.toPlainDate().toString()) + days);
  const skipped = base.toPlainDate().until(day);
  const rest = duration.with({ years: 0, months: 0, weeks: 0, days: 0 });
  return base.add(skipped).add(rest).epochMilliseconds;
}

/** How far a cycle has got. */
export interface Beat {
  fired: number;
  dueAt: Date;
}

function nextTurn(timer: Timer, clock: Clock, last?: Beat): number | null {
  const now = Math.max(clock.now.getTime(), last?.dueAt.getTime() ?? 0);
  const [, count, first, period] = /^R(\d*)\/(?:(.+)\/)?(P[^/]+)$/i.exec(timer.value) ?? [];
  if (!period) {
    // Croner would take a date, too.
    if (!/\s|^@/.test(timer.value)) throw new RangeError('Neither a repetition nor cron');
    const cron = new Cron(timer.value, { timezone: clock.timeZone, sloppyRanges: true });
    return cron.nextRun(new Date(now))?.getTime() ?? null;
  }
  if (after(0, period, timer, clock) < SHORTEST_WAIT_MS) throw new RangeError('Too short a period');
  if (count && (last?.fired ?? 0) >= Number(count)) return null;
  // Each turn counts from when the last was due, so that lateness doesn't add up.
  let due = last?.dueAt.getTime() ?? (first ? instantOf(first, clock.timeZone) : now);
  for (let turn = 0; due <= now; turn++) {
    due = after(turn < MISSED_TURNS ? due : now, period, timer, clock);
  }
  return due;
}

/**
 * When a timer is next due: one armed now, or a cycle that has just fired. Null once a cycle is
 * over, and undefined for a value that can't be read. A date may be past.
 */
export function dueTime(timer: Timer, clock: Clock, last?: Beat): Date | null | undefined {
  const now = clock.now.getTime();
  try {
    let due;
    if (timer.type === 'cycle') due = nextTurn(timer, clock, last);
    else if (last) due = null;
    else if (/^-?P/i.test(timer.value)) due = after(now, timer.value, timer, clock);
    else due = instantOf(timer.value, clock.timeZone);
    if (due === null) return null;
    return due < LAST_INSTANT ? new Date(due) : undefined;
  } catch {
    return undefined;
  }
}

export const noSoonerThanAllowed = (due: Date, { now }: Clock) =>
  new Date(Math.max(due.getTime(), now.getTime() + SHORTEST_WAIT_MS));
