import { Model } from 'objection';
import { z } from 'zod';
import * as field from '../fields.js';
import type { Db } from '../store/connection.js';
import { type Day, dayAt } from './days.js';
import { type CalendarPattern, WorkingDays } from './working-days.js';

export class Company extends Model {
  static override tableName = 'company';
  static override idColumn = 'onlyRow';
  declare timeZone: string;
  declare calendar: CalendarPattern;
}

export interface CompanyTime {
  timeZone: string;
  today: Day;
  pattern: CalendarPattern;
  calendar: WorkingDays;
}

export const CalendarView = z.object({
  timeZone: z.string(),
  today: field.day,
  weekdays: z.array(z.int()).describe('Working weekdays; 1 is Monday'),
  holidays: z.array(field.day),
  yearlyHolidays: z.array(z.string()),
});

let latest: { key: string; calendar: WorkingDays } | undefined;

export function timeOf({ timeZone, calendar: pattern }: Company, now: Date): CompanyTime {
  const key = JSON.stringify(pattern);
  if (latest?.key !== key) latest = { key, calendar: new WorkingDays(pattern) };
  return { timeZone, today: dayAt(now, timeZone), pattern, calendar: latest.calendar };
}

export async function companyTime(db: Db, now: Date): Promise<CompanyTime> {
  return timeOf(await Company.query(db).first().throwIfNotFound(), now);
}
