/** A company has one calendar, so a file's is compared with it and never stored. */
import { addDays, type Day } from '../calendar/days.js';
import type { CalendarPattern } from '../calendar/working-days.js';
import { someOf } from './losses.js';

const WEEKDAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];

const inWords = (weekdays: number[]) =>
  WEEKDAYS.filter((_, at) => weekdays.includes(at + 1)).join(', ');

/** The days off from `start` to `end` that the week alone doesn't give. */
export function holidaysBetween(pattern: CalendarPattern, start: Day, end: Day): Day[] {
  const once = new Set(pattern.holidays);
  const days = [];
  for (let day = start; day <= end; day = addDays(day, 1)) {
    const isOff = once.has(day) || pattern.yearlyHolidays.includes(day.slice(5));
    if (isOff && pattern.weekdays.includes(new Date(day).getUTCDay() || 7)) days.push(day);
  }
  return days;
}

/** How the two differ while the plan runs, and the company's calendar with the file's days in it. */
export function compareCalendars(
  theirs: CalendarPattern,
  ours: CalendarPattern,
  { start, end }: { start: Day; end: Day },
) {
  const offThere = new Set(holidaysBetween(theirs, start, end));
  const offHere = new Set(holidaysBetween({ ...ours, weekdays: theirs.weekdays }, start, end));
  const lacking = [...offThere].filter((day) => !offHere.has(day));
  const extra = [...offHere].filter((day) => !offThere.has(day));
  const [week, ourWeek] = [inWords(theirs.weekdays), inWords(ours.weekdays)];
  const warnings = [
    week !== ourWeek && `The file works on ${week}, and the company on ${ourWeek}.`,
    lacking.length && `The file has days off that the company hasn’t: ${someOf(lacking)}.`,
    extra.length && `The company has days off that the file hasn’t: ${someOf(extra)}.`,
  ].filter((line) => typeof line === 'string');
  const merged = { ...ours, weekdays: theirs.weekdays, holidays: [...ours.holidays, ...lacking] };
  return { warnings, merged: week !== ourWeek || lacking.length ? merged : null };
}
