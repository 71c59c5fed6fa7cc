import { Model } from 'objection';
import type { Db } from '../store/connection.js';
import { PREPARED } from '../store/prepared.js';
import { type Day, dayAt } from './days.js';
import { type CalendarPattern, WorkingDays } from './working-days.js';

export class Company extends Model {
  static override tableName = 'company';
  static override idColumn = 'onlyRow';
  declare timeZone: string;
  declare calendarId: string;
  declare hoursPerDay: number;
  declare currency: string | null;
  declare riskPercent: number;
  declare uniqueCodes: boolean;
  declare codesFromType: boolean;
}

export interface CompanyTime {
  timeZone: string;
  today: Day;
  calendarId: string;
  pattern: CalendarPattern;
  calendar: WorkingDays;
}

const CACHED_CALENDARS = 10;
const calendars = new Map<string, Pick<CompanyTime, 'pattern' | 'calendar'>>();

export async function addCalendar(db: Db, pattern: CalendarPattern, setBy: string | null) {
  const [row] = await db('calendars').insert({ pattern, setBy }).returning('id');
  return row.id as string;
}

/** A stored calendar never changes, so it is numbered once. */
export async function timeBy(
  db: Db,
  { timeZone, calendarId }: Pick<Company, 'timeZone' | 'calendarId'>,
  now: Date,
): Promise<CompanyTime> {
  let known = calendars.get(calendarId);
  if (!known) {
    const { pattern } = await db('calendars').first('pattern').where({ id: calendarId });
    if (calendars.size >= CACHED_CALENDARS) calendars.clear();
    calendars.set(calendarId, (known = { pattern, calendar: new WorkingDays(pattern) }));
  }
  return { ...known, timeZone, calendarId, today: dayAt(now, timeZone) };
}

export const readCompany = async (db: Db): Promise<Company> =>
  db('company').first().options(PREPARED);

export async function companyTime(db: Db, now: Date): Promise<CompanyTime> {
  return timeBy(db, await readCompany(db), now);
}
