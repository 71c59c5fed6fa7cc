import type { z } from 'zod';
import type { Actor } from '../access/rule.js';
import { companyTime } from '../calendar/company.js';
import type { Db } from '../store/connection.js';
import { fetchPage } from '../store/paging.js';
import { isWithin } from '../worklogs/sight.js';
import type { MissingQuery, WorkDay } from './schemas.js';
import { activeWorkers, workDayFinder, type Worker } from './work-days.js';

export async function missingTime(
  db: Db,
  actor: Actor,
  query: z.output<typeof MissingQuery>,
  now: Date,
) {
  const { today } = await companyTime(db, now);
  const people = activeWorkers(db, actor).whereRaw('(not is_hidden or id = ?)', [actor.id]);
  if (query.personId) people.where(isWithin(db, query.personId));
  const page = await fetchPage<Worker>(people, { table: 'people', column: 'name' }, query);
  const daysOf = await workDayFinder(db, page.items, query.from, query.to, now);
  const items = page.items.map((person) => {
    const days = daysOf(person).map((each) => (each.day > today ? { ...each, expected: 0 } : each));
    const sum = (part: (day: WorkDay) => number) => days.reduce((all, day) => all + part(day), 0);
    return {
      ...{
        ...person,
        days,
        expected: sum((day) => day.expected),
        logged: sum((day) => day.logged),
      },
      missing: sum(({ expected, logged }) => Math.max(0, expected - logged)),
    };
  });
  return { ...page, items };
}
