import { addDays, type Day, toOrdinal } from '../calendar/days.js';
import type { WorkingDays } from '../calendar/working-days.js';
import { isWorkingDay, type MinutesByDay, type Period } from './rule.js';

export type Days = { day: Day; isWorking: boolean }[];

/** The columns of an answer. */
export const daysOf = (calendar: WorkingDays, { from, to }: Period): Days =>
  Array.from({ length: toOrdinal(to) - toOrdinal(from) + 1 }, (_, at) => {
    const day = addDays(from, at);
    return { day, isWorking: isWorkingDay(calendar, day) };
  });

export const along = (days: Days, minutes: MinutesByDay): number[] =>
  days.map(({ day }) => minutes.get(day) ?? 0);

export const summed = (days: Days, rows: { minutes: number[] }[]): number[] =>
  days.map((_, at) => rows.reduce((sum, { minutes }) => sum + (minutes[at] ?? 0), 0));
