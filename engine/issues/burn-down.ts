import { z } from 'zod';
import { canInSql } from '../access/in-sql.js';
import { type Actor, refusalFor } from '../access/rule.js';
import { companyTime } from '../calendar/company.js';
import { addDays, earlierDay, laterDay, toOrdinal } from '../calendar/days.js';
import * as field from '../fields.js';
import { LIMITS } from '../limits.js';
import { invalid } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { burnDownDays, type Step } from './burn-down-days.js';
import { branchInSql } from './queries.js';
import { rightsOnTask } from './rights.js';

export const BurnDownQuery = z.object({
  from: field.day.optional().describe('The task’s start, or today if that is earlier'),
  to: field.day.optional().describe('The task’s end, or today if issues are still open'),
});

export const BurnDown = z
  .object({
    name: z.string().describe('The task’s'),
    unestimated: z.int().describe('Open issues that count for no hours'),
    days: z.array(
      z.object({
        day: field.day,
        openIssues: z.int().nullable().describe('At the end of the day. Null after today'),
        remainingMinutes: z.int().nullable(),
        idealIssues: z.number().nullable(),
        idealMinutes: z.int().nullable(),
      }),
    ),
  })
  .meta({ id: 'BurnDown' });

/** An issue counts for as long as it was open on one of the tasks, wherever it is by now. */
async function stepsIn(db: Db, taskIds: string[], timeZone: string): Promise<Step[]> {
  const { rows } = await db.raw<{ rows: Step[] }>(
    `with states as (
       select issue_id, sequence, at, remaining_minutes,
              coalesce(is_open and task_id = any(:taskIds), false)::integer as counts
         from issue_states
        where issue_id in (select issue_id from issue_states where task_id = any(:taskIds))
     ), steps as (
       select (max(at) over issue at time zone :timeZone)::date as day,
              counts - lag(counts, 1, 0) over issue as issues,
              counts * remaining_minutes
                - lag(counts * remaining_minutes, 1, 0) over issue as minutes
         from states window issue as (partition by issue_id order by sequence)
     )
     select day::text, sum(issues)::float8 as issues, sum(minutes)::float8 as minutes
       from steps group by day order by day`,
    { taskIds, timeZone },
  );
  return rows;
}

/** Of a task and those under it, as far as the actor may read all of their issues. */
export async function burnDown(
  db: Db,
  actor: Actor,
  taskId: string,
  query: z.output<typeof BurnDownQuery>,
  now: Date,
) {
  const { name, read } = await rightsOnTask(db, actor, taskId);
  if (!read) throw refusalFor('issue.read');
  const { start, end } = await db('tasks').first('start', 'end').where({ id: taskId });
  const { today, timeZone, calendar } = await companyTime(db, now);
  const taskIds: string[] = await db('tasks')
    .whereRaw('id in (?)', [branchInSql(db, taskId)])
    .where(canInSql(db, actor, 'issue.read'))
    .pluck('id');
  const steps = await stepsIn(db, taskIds, timeZone);
  const isOpen = steps.reduce((sum, step) => sum + step.issues, 0) > 0;
  const [last, span] = [isOpen ? laterDay(end, today) : end, LIMITS.burnDownDays - 1];
  const anchor = query.to ?? earlierDay(last, today);
  const from = query.from ?? laterDay(earlierDay(start, anchor), addDays(anchor, -span));
  const to = query.to ?? laterDay(from, earlierDay(last, addDays(from, span)));
  if (to < from) throw invalid('ends_before_start', 'The last day comes before the first.');
  if (toOrdinal(to) - toOrdinal(from) > span) {
    const most = LIMITS.burnDownDays.toLocaleString('en');
    throw invalid('period_too_long', `A burn-down covers up to ${most} days. Choose fewer.`);
  }
  const { unestimated } = await db('issues')
    .first<{ unestimated: number }>(db.raw('count(*)::integer as unestimated'))
    .whereRaw('task_id = any(?)', [taskIds])
    .where({ closedAt: null, estimateMinutes: null, remainingMinutes: null });
  const isWorking = (day: string) => calendar.startIndex(day) === calendar.endIndex(day);
  return { name, unestimated, days: burnDownDays(steps, { from, to, today, end, isWorking }) };
}
