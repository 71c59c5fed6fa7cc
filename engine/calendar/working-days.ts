import { invalid } from '../refusal.js';
import { type Day, FIRST_DAY, fromOrdinal, LAST_DAY, toOrdinal } from './days.js';

export interface CalendarPattern {
  /** ISO weekdays: 1 is Monday, 7 is Sunday. */
  weekdays: number[];
  holidays: Day[];
  /** `MM-DD`. */
  yearlyHolidays: string[];
}

export const STANDARD_WEEK: CalendarPattern = {
  weekdays: [1, 2, 3, 4, 5],
  holidays: [],
  yearlyHolidays: [],
};

const outOfRange = () =>
  invalid('day_out_of_range', `Plans must stay between ${FIRST_DAY} and ${LAST_DAY}.`);

/** Numbers the working days in a row, so that planning is integer arithmetic. */
export class WorkingDays {
  /** For each calendar day, how many working days come before it. */
  private readonly before: Int32Array;
  private readonly ordinals: number[] = [];

  constructor(pattern: CalendarPattern) {
    const off = new Set(pattern.holidays.map(toOrdinal));
    for (let year = parseInt(FIRST_DAY); year <= parseInt(LAST_DAY); year++) {
      for (const monthDay of pattern.yearlyHolidays) {
        const ordinal = toOrdinal(`${year}-${monthDay}`);
        // 29 February rolls over into March in most years.
        if (fromOrdinal(ordinal).endsWith(monthDay)) off.add(ordinal);
      }
    }
    const count = toOrdinal(LAST_DAY) + 1;
    this.before = new Int32Array(count + 1);
    for (let ordinal = 0; ordinal < count; ordinal++) {
      const weekday = ((ordinal + 3) % 7) + 1; // Ordinal 0 was a Thursday.
      if (pattern.weekdays.includes(weekday) && !off.has(ordinal)) this.ordinals.push(ordinal);
      this.before[ordinal + 1] = this.ordinals.length;
    }
  }

  /** The number of the first working day on or after `day`. */
  startIndex(day: Day): number {
    return this.countBefore(toOrdinal(day));
  }

  /** The number of the last working day on or before `day`. */
  endIndex(day: Day): number {
    return this.countBefore(toOrdinal(day) + 1) - 1;
  }

  day(index: number): Day {
    const ordinal = this.ordinals[index];
    if (ordinal === undefined) throw outOfRange();
    return fromOrdinal(ordinal);
  }

  onOrAfter(day: Day): Day {
    return this.day(this.startIndex(day));
  }

  /** Working days from `start` to `end`, counting both. Work on days off alone counts as one. */
  duration(start: Day, end: Day): number {
    return Math.max(1, this.endIndex(end) - this.startIndex(start) + 1);
  }

  endOf(start: Day, duration: number): Day {
    return this.day(this.startIndex(start) + duration - 1);
  }

  startOf(end: Day, duration: number): Day {
    return this.day(this.endIndex(end) - duration + 1);
  }

  private countBefore(ordinal: number): number {
    const count = this.before[ordinal];
    if (count === undefined) throw outOfRange();
    return count;
  }
}
