/** How work falls on days. It counts in whole minutes, so what is spread sums to what was estimated. */
import { type Day, laterDay } from '../calendar/days.js';
import type { WorkingDays } from '../calendar/working-days.js';

export interface Period {
  from: Day;
  to: Day;
}

/** Time in which a person can't work: so many minutes of each of these days, or with null all. */
export interface Unavailable extends Period {
  minutes: number | null;
}

export type MinutesByDay = Map<Day, number>;

/** The minutes that a person can work on a day. */
export type Capacity = (day: Day) => number;

export function capacityOf(
  calendar: WorkingDays,
  minutesPerDay: number,
  unavailable: Unavailable[],
): Capacity {
  const known: MinutesByDay = new Map();
  const compute = (day: Day) => {
    if (!isWorkingDay(calendar, day)) return 0;
    const lost = unavailable
      .filter(({ from, to }) => from <= day && day <= to)
      .reduce((sum, { minutes }) => sum + (minutes ?? minutesPerDay), 0);
    return Math.max(0, minutesPerDay - lost);
  };
  return (day) => {
    if (!known.has(day)) known.set(day, compute(day));
    return known.get(day) ?? 0;
  };
}

export const isWorkingDay = (calendar: WorkingDays, day: Day): boolean =>
  calendar.startIndex(day) === calendar.endIndex(day);

function workingDaysIn(calendar: WorkingDays, { from, to }: Period): Day[] {
  const first = calendar.startIndex(from);
  const length = Math.max(0, calendar.endIndex(to) - first + 1);
  return Array.from({ length }, (_, at) => calendar.day(first + at));
}

/** Whole parts of `total` in proportion to `weights`. Rounding the running sum loses nothing. */
export function apportion(total: number, weights: number[]): number[] {
  const whole = weights.reduce((sum, weight) => sum + weight, 0);
  let [reached, given] = [0, 0];
  return weights.map((weight) => {
    reached += weight;
    const part = Math.round((total * reached) / whole) - given;
    given += part;
    return part;
  });
}

export interface Estimate extends Period {
  minutes: number;
  /** These hours are part of the estimate, and their days take no more of it. */
  planned?: MinutesByDay;
}

/**
 * What is not planned of an estimate, over the period's working days by the person's capacity. Work
 * that finds no free day doesn't vanish: it falls on the planned days, or else on those of an absence.
 */
export function spread(
  { minutes, planned = new Map(), ...period }: Estimate,
  calendar: WorkingDays,
  capacity: Capacity,
): MinutesByDay {
  const rest = [...planned.values()].reduce((left, each) => left - each, minutes);
  if (rest <= 0) return new Map();
  const days = workingDaysIn(calendar, period);
  const weights = [(day: Day) => (planned.has(day) ? 0 : capacity(day)), capacity, () => 1];
  const weight = weights.find((each) => days.some(each));
  if (!weight) return new Map([[period.from, rest]]);
  const parts = apportion(rest, days.map(weight));
  return new Map(days.map((day, at) => [day, parts[at] ?? 0]));
}

/**
 * What remains of an issue lies between today, or its task's start, and its due day, or its task's
 * end. What is overdue falls on the next working day. With no last day, it falls on none.
 */
export function issuePeriod(
  { due, start, end }: Record<'due' | 'start' | 'end', Day | null>,
  { calendar, today }: { calendar: WorkingDays; today: Day },
): Period | null {
  const last = due ?? end;
  if (!last) return null;
  const next = calendar.onOrAfter(today);
  const to = laterDay(last, next);
  const from = start && start <= to ? laterDay(start, next) : next;
  return { from, to };
}
