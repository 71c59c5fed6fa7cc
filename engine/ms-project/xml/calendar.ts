import { dayOf, LEFT_OUT, type Reading } from '../reading.js';
import { WEEK } from '../writing.js';
import type { Group } from './groups.js';

const EVERY_DAY = 1;
const YEARLY = 2;
const EVERY_FEW_DAYS = 7;

function readException(exception: Group, reading: Reading): void {
  const [period] = exception.all('TimePeriod');
  const [from, to] = [period?.day('FromDate'), period?.day('ToDate')];
  if (exception.flag('DayWorking')) return reading.losses.add(LEFT_OUT.workedDays);
  if (!from) return;
  const type = exception.number('Type') ?? EVERY_DAY;
  if (type === EVERY_DAY || type === EVERY_FEW_DAYS) {
    reading.takeOff(from, to ?? from, Math.max(1, Math.round(exception.number('Period') ?? 1)));
  } else if (type === YEARLY) {
    const [month, date] = [(exception.number('Month') ?? 0) + 1, exception.number('MonthDay') ?? 0];
    for (let year = parseInt(from); year <= parseInt(to ?? from); year++) {
      const day = dayOf(year, month, date);
      if (!day && month !== 2) throw exception.misread('MonthDay', 'a day of its month');
      if (day && day >= from && day <= (to ?? from)) reading.takeOff(day, day);
    }
  } else {
    const kind = 'Days off that recur by the week, the month or the weekday are left out';
    reading.losses.add(kind, exception.text('Name') || from);
  }
}

/** Reads the project's calendar, and says whether it has one. */
export function readCalendar(project: Group, reading: Reading): boolean {
  const all = project.all('Calendars', 'Calendar');
  const withId = (id: string) => all.find((each) => each.text('UID') === id);
  const own = withId(project.text('CalendarUID')) ?? all[0];
  const base = own && withId(own.text('BaseCalendarUID'));
  const worked = new Set(reading.weekdays);
  for (const calendar of new Set([base, own])) {
    for (const day of calendar?.all('WeekDays', 'WeekDay') ?? []) {
      const weekday = WEEK[(day.number('DayType') ?? 0) - 1];
      // Before 2007, an exception was a weekday of type 0.
      if (!weekday) readException(day, reading);
      else if (day.flag('DayWorking')) worked.add(weekday);
      else worked.delete(weekday);
    }
    for (const each of calendar?.all('Exceptions', 'Exception') ?? []) readException(each, reading);
  }
  reading.weekdays = [...worked];
  for (const other of all) {
    if (other !== own && other !== base && other.groups.length)
      reading.losses.add(LEFT_OUT.calendars, other.text('Name') || other.text('UID'));
  }
  return !!own;
}
