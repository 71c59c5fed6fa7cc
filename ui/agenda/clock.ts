/** Between an event's times and the days and hours of its form, which are in the person's zone. */
import { Temporal } from 'temporal-polyfill';
import { addDays } from '../../engine/calendar/days';
import { t } from '../locales/i18n';
import type { Times } from './words';

export interface Clock {
  allDay: boolean;
  firstDay: string | null;
  from: string | null;
  lastDay: string | null;
  to: string | null;
}

/** Such as `9`, `930`, `9.30`, `14:00` or `2 pm`. Gives `HH:MM`. */
export function readTime(text: string): string {
  const [, hours, minutes = '00', half] =
    /^(\d\d?)(?:[:.h]?(\d\d))? ?(?:([ap])\.?m?\.?)?$/i.exec(text.trim()) ?? [];
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  if (!hours || Number(hours) > (half ? 12 : 23) || Number(minutes) > 59)
    throw new Error(t('agenda.writeTimeSuch'));
  return `${String(hour).padStart(2, '0')}:${minutes}`;
}

export function clockOf({ allDay, start, end }: Times, zone: string): Clock {
  if (allDay)
    return { allDay, firstDay: start, lastDay: addDays(end, -1), from: '09:00', to: '10:00' };
  const wall = (instant: string) =>
    Temporal.Instant.from(instant).toZonedDateTimeISO(zone).toString();
  const [first, last] = [wall(start), wall(end)];
  return {
    ...{ allDay, firstDay: first.slice(0, 10), from: first.slice(11, 16) },
    ...{ lastDay: last.slice(0, 10), to: last.slice(11, 16) },
  };
}

export function timesOf({ allDay, firstDay, from, lastDay, to }: Clock, zone: string) {
  if (!firstDay || !lastDay || (!allDay && !(from && to)))
    throw new Error(t('agenda.giveStartEnd'));
  if (lastDay < firstDay) throw new Error(t('agenda.eventEndsBeforeStarts'));
  if (allDay) return { start: firstDay, end: addDays(lastDay, 1) };
  const instant = (wall: string) =>
    Temporal.PlainDateTime.from(wall).toZonedDateTime(zone).toInstant().toString();
  return { start: instant(`${firstDay}T${from}`), end: instant(`${lastDay}T${to}`) };
}

/** With another start, and as long as before. */
export function startingAt(clock: Clock, firstDay: string | null, from: string | null): Clock {
  const at = (day: string | null, time: string | null) => Date.parse(`${day}T${time}Z`);
  const end = at(firstDay, from) + at(clock.lastDay, clock.to) - at(clock.firstDay, clock.from);
  if (Number.isNaN(end)) return { ...clock, firstDay, from };
  const text = new Date(end).toISOString();
  return { ...clock, firstDay, from, lastDay: text.slice(0, 10), to: text.slice(11, 16) };
}
