import { isDeepStrictEqual } from 'node:util';
import type { z } from 'zod';
import { type Actor, demand } from '../access/rule.js';
import { auditChange } from '../audit/record.js';
import { CLOSED_STATUSES } from '../planning/plan.js';
import type { Db } from '../store/connection.js';
import { addCalendar, Company, companyTime, readCompany } from './company.js';
import type { PlanningSettings } from './schemas.js';
import type { CalendarPattern } from './working-days.js';

export async function readCalendar(db: Db, now: Date) {
  const { hoursPerDay, currency } = await readCompany(db);
  const time = await companyTime(db, now);
  return { ...time, ...time.pattern, hoursPerDay, currency };
}

const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];

/** Of what may be thousands of holidays, it gives those that the other calendar lacks. */
const calendarInWords = (one: CalendarPattern, other: CalendarPattern) => ({
  'Working days': one.weekdays.map((day) => WEEKDAYS[day - 1]),
  'Holidays that differ': one.holidays.filter((day) => !other.holidays.includes(day)),
  'Yearly holidays': one.yearlyHolidays,
});

/** Open projects are behind from then on, until a workflow has re-planned each. */
export async function setCalendar(db: Db, actor: Actor, pattern: CalendarPattern, now: Date) {
  demand(actor, 'settings.manage');
  await db.transaction(async (trx) => {
    await Company.query(trx).forUpdate();
    const was = (await companyTime(trx, now)).pattern;
    if (!isDeepStrictEqual(was, pattern)) {
      const deed = { act: 'calendar.changed', subject: { name: 'Calendar' } } as const;
      const [before, after] = [calendarInWords(was, pattern), calendarInWords(pattern, was)];
      await auditChange(trx, actor, deed, before, after);
      await Company.query(trx).patch({ calendarId: await addCalendar(trx, pattern, actor.id) });
    }
    // Saving the shipped calendar as it is confirms it, for the set-up checklist.
    await trx('calendars')
      .where({ setBy: null })
      .whereIn('id', trx('company').select('calendarId'))
      .update({ setBy: actor.id });
    await trx('projects').whereNotNull('calendarProblem').update({ calendarProblem: null });
  });
}

const openProjects = (db: Db) =>
  db('projects')
    .join('tasks', 'tasks.id', 'projects.id')
    .whereNotIn('status', CLOSED_STATUSES)
    .whereNull('deletionId');

const projectsBehind = (db: Db) =>
  openProjects(db).whereNot('calendarId', db('company').select('calendarId'));

/** Some of the projects to re-plan, and who set the calendar. */
export function nextToReplan(db: Db, count: number): Promise<{ id: string; setBy: string }[]> {
  const setBy = db('calendars').select('setBy').where('id', db('company').select('calendarId'));
  return projectsBehind(db)
    .select('projects.id', { setBy })
    .whereNull('calendarProblem')
    .limit(count);
}

export async function giveUpReplanning(db: Db, id: string, calendarProblem: string) {
  await db('projects').where({ id }).update({ calendarProblem });
}

export async function readReplanning(db: Db, actor: Actor) {
  demand(actor, 'settings.manage');
  const count = async (query: ReturnType<typeof openProjects>) =>
    Number((await query.count().first())?.count);
  return {
    open: await count(openProjects(db)),
    behind: await count(projectsBehind(db).whereNull('calendarProblem')),
    problems: await projectsBehind(db)
      .select('projects.id', 'name', 'calendarProblem as detail')
      .whereNotNull('calendarProblem'),
  };
}

export async function readSettings(db: Db, actor: Actor) {
  demand(actor, 'settings.manage');
  const { hoursPerDay, currency, uniqueCodes, codesFromType, riskPercent } = await readCompany(db);
  return { hoursPerDay, currency, uniqueCodes, codesFromType, riskPercent };
}

const settingsInWords = (settings: z.output<typeof PlanningSettings>) => ({
  'Hours per day': settings.hoursPerDay,
  Currency: settings.currency,
  'At risk below, %': settings.riskPercent,
  'Unique codes': settings.uniqueCodes,
  'Codes from the type': settings.codesFromType,
});

export async function editSettings(
  db: Db,
  actor: Actor,
  edit: Partial<z.output<typeof PlanningSettings>>,
) {
  demand(actor, 'settings.manage');
  return db.transaction(async (trx) => {
    const was = await Company.query(trx).first().forUpdate().throwIfNotFound();
    await Company.query(trx).patch(edit);
    const saved = await readSettings(trx, actor);
    const deed = { act: 'settings.changed', subject: { name: 'Codes and effort' } } as const;
    await auditChange(trx, actor, deed, settingsInWords(was), settingsInWords(saved));
    return saved;
  });
}
