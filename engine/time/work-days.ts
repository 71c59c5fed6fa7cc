/** How much work each day of a person should have, and has. */
import type { Actor } from '../access/rule.js';
import { companyTime } from '../calendar/company.js';
import {
  addDays,
  type Day,
  dayAt,
  earlierDay,
  FIRST_DAY,
  LAST_DAY,
  toOrdinal,
} from '../calendar/days.js';
import { groupBy } from '../collections.js';
import { missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { isOverseen } from '../worklogs/sight.js';
import type { WorkDay } from './schemas.js';

export interface Worker {
  id: string;
  name: string;
  dayMinutes: number;
  createdAt: string;
  firstWork: Day | null;
}

const WORKER = `people.id, people.name, people.created_at,
  round(60 * coalesce(people.hours_per_day, (select hours_per_day from company))) as day_minutes,
  (select min(day) from worklogs where person_id = people.id) as first_work`;

/** The people whose time the actor may see. */
export const workers = (db: Db, actor: Actor) =>
  db('people').select(db.raw(WORKER)).where({ kind: 'person' }).where(isOverseen(db, actor));

/** Those of them who can log any. */
export const activeWorkers = (db: Db, actor: Actor) =>
  workers(db, actor).where({ isDisabled: false }).whereRaw('(login is not null or is_sample)');

export async function demandWorker(db: Db, actor: Actor, id = actor.id): Promise<Worker> {
  const [worker] = await workers(db, actor).where({ id });
  if (!worker) throw missing('timesheet');
  return worker;
}

export const daysFrom = (from: Day, to: Day): Day[] =>
  Array.from({ length: toOrdinal(to) - toOrdinal(from) + 1 }, (_, at) => addDays(from, at));

/** Gives a function from any of `people` to their days. Nothing is expected before they came. */
export async function workDayFinder(db: Db, people: Worker[], from: Day, to: Day, now: Date) {
  const { calendar, timeZone } = await companyTime(db, now);
  const ids = people.map(({ id }) => id);
  const absences: { personId: string; firstDay: Day; lastDay: Day }[] = await db('absences')
    .whereIn('personId', ids)
    .whereRaw('first_day <= ? and last_day >= ?', [to, from]);
  const sums: { personId: string; day: Day; minutes: number }[] = await db('worklogs')
    .join('tasks', 'tasks.id', 'taskId')
    .select('personId', 'day', db.raw('sum(minutes)::integer as minutes'))
    .whereIn('personId', ids)
    .whereBetween('day', [from, to])
    .whereNull('deletionId')
    .groupBy('personId', 'day');
  const logged = new Map(sums.map(({ personId, day, minutes }) => [personId + day, minutes]));
  const away = groupBy(absences, ({ personId }) => personId);

  function offOf(id: string, day: Day): WorkDay['off'] {
    if (day < FIRST_DAY || day > LAST_DAY) return 'calendar';
    if (calendar.startIndex(day) !== calendar.endIndex(day)) return 'calendar';
    const isAway = away.get(id)?.some(({ firstDay, lastDay }) => firstDay <= day && day <= lastDay);
    return isAway ? 'absence' : null;
  }

  return ({ id, dayMinutes, createdAt, firstWork }: Worker): WorkDay[] => {
    const came = earlierDay(dayAt(new Date(createdAt), timeZone), firstWork ?? LAST_DAY);
    return daysFrom(from, to).map((day) => {
      const off = offOf(id, day);
      const expected = off || day < came ? 0 : dayMinutes;
      return { day, off, expected, logged: logged.get(id + day) ?? 0 };
    });
  };
}
