/** When a job runs. The preview, the page and Temporal's schedules all get their times from here. */
import { Cron } from 'croner';
import { Temporal } from 'temporal-polyfill';
import { z } from 'zod';
import { dayAt, fromOrdinal, LAST_DAY, toOrdinal } from '../calendar/days.js';
import type { WorkingDays } from '../calendar/working-days.js';
import * as field from '../fields.js';
import { isZoneName } from '../options/schemas.js';

const MINUTE_MS = 60_000;
const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];

function isCron(text: string): boolean {
  try {
    // Croner would take seconds too, and a date.
    return text.split(/\s+/).length === 5 && !text.includes(':') && !!new Cron(text);
  } catch {
    return false;
  }
}

const time = z.string().regex(/^([01]\d|2[0-3])(:[0-5]\d){1,2}$/, 'Expected a time such as 08:30');

const Recurrence = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('once'), day: field.day, time }),
  z.strictObject({ kind: z.literal('minutes'), minutes: z.int().min(1).max(1440) }),
  z.strictObject({ kind: z.literal('daily'), time }),
  z.strictObject({ kind: z.literal('workingDays'), time }),
  z.strictObject({
    kind: z.literal('weekly'),
    weekdays: z.array(z.int().min(1).max(7)).min(1, 'Choose a day').max(7).describe('1 is Monday'),
    time,
  }),
  z.strictObject({
    kind: z.literal('monthly'),
    dayOfMonth: z.int().min(1).max(31).describe('In a shorter month, its last day'),
    time,
  }),
  z.strictObject({
    kind: z.literal('cron'),
    cron: z
      .string()
      .trim()
      .max(200)
      .refine(isCron, 'Expected minute, hour, day, month and weekday, as in 30 8 * * 1-5'),
  }),
]);
export type Recurrence = z.output<typeof Recurrence>;

export const Timing = z.strictObject({
  recurrence: Recurrence,
  timeZone: z.string().max(100).refine(isZoneName, 'Expected a zone such as Europe/Rome'),
});
export type Timing = z.output<typeof Timing>;

type ByDay = Extract<Recurrence, { time: string }>;

function fallsOn(recurrence: ByDay, day: string, calendar: WorkingDays): boolean {
  if (recurrence.kind === 'workingDays') return calendar.startIndex(day) === calendar.endIndex(day);
  const { dayOfWeek, day: dayOfMonth, daysInMonth } = Temporal.PlainDate.from(day);
  if (recurrence.kind === 'weekly') return recurrence.weekdays.includes(dayOfWeek);
  if (recurrence.kind !== 'monthly') return true;
  return dayOfMonth === Math.min(recurrence.dayOfMonth, daysInMonth);
}

function nextByDay(recurrence: ByDay, timeZone: string, after: number, calendar: WorkingDays) {
  // A time that the clocks skip comes as much later as they jump; one that they repeat, once.
  const on = (day: string) =>
    Temporal.PlainDateTime.from(`${day}T${recurrence.time}`).toZonedDateTime(timeZone)
      .epochMilliseconds;
  if (recurrence.kind === 'once') return on(recurrence.day) > after ? on(recurrence.day) : null;
  // From the day before, whose time a jump may have pushed past midnight.
  const first = toOrdinal(dayAt(new Date(after), timeZone)) - 1;
  for (let ordinal = first; ordinal <= toOrdinal(LAST_DAY); ordinal++) {
    const day = fromOrdinal(ordinal);
    if (fallsOn(recurrence, day, calendar) && on(day) > after) return on(day);
  }
  return null;
}

function nextByCron(pattern: string, timezone: string, after: number): number | null {
  const cron = new Cron(pattern, { timezone });
  // In the hour that the clocks repeat, Croner can answer with a time of its first pass.
  for (let from = after; ; from += MINUTE_MS) {
    const next = cron.nextRun(new Date(from))?.getTime() ?? null;
    if (next === null || next > after) return next;
  }
}

export function nextRun({ recurrence, timeZone }: Timing, after: number, calendar: WorkingDays) {
  if (recurrence.kind === 'cron') return nextByCron(recurrence.cron, timeZone, after);
  if (recurrence.kind !== 'minutes') return nextByDay(recurrence, timeZone, after, calendar);
  // Counted from 1970, as Temporal counts its intervals.
  const period = recurrence.minutes * MINUTE_MS;
  return (Math.floor(after / period) + 1) * period;
}

export function nextRuns(timing: Timing, after: number, calendar: WorkingDays, count: number) {
  const runs: number[] = [];
  while (runs.length < count) {
    const next = nextRun(timing, runs.at(-1) ?? after, calendar);
    if (next === null) break;
    runs.push(next);
  }
  return runs;
}

function daysInWords(recurrence: ByDay): string {
  switch (recurrence.kind) {
    case 'once':
      return `Once, on ${recurrence.day}`;
    case 'daily':
      return 'Every day';
    case 'workingDays':
      return 'Every working day';
    case 'weekly': {
      const names = WEEKDAYS.filter((_, at) => recurrence.weekdays.includes(at + 1));
      return `Every ${new Intl.ListFormat('en-GB').format(names)}`;
    }
    case 'monthly':
      return recurrence.dayOfMonth === 31
        ? 'On the last day of each month'
        : `On day ${recurrence.dayOfMonth} of each month`;
  }
}

export function timingInWords({ recurrence, timeZone }: Timing): string {
  if (recurrence.kind === 'minutes') {
    const { minutes } = recurrence;
    return `Every ${{ 1: 'minute', 60: 'hour' }[minutes] ?? `${minutes} minutes`}`;
  }
  return recurrence.kind === 'cron'
    ? `Cron ${recurrence.cron} (${timeZone})`
    : `${daysInWords(recurrence)} at ${recurrence.time} (${timeZone})`;
}
