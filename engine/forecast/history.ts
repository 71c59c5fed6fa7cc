/** Reads the past that forecasts learn from. */
import { type Day, laterDay } from '../calendar/days.js';
import type { PassEnd } from '../process/state.js';
import type { Db } from '../store/connection.js';
import type { Time } from './course.js';
import type { PastCase } from './learn.js';

const [MOST_CASES, MOST_PASSES, MOST_OVERRUNS] = [200, 6_000, 500];

/** A task that took longer than this many times its plan was most likely just closed late. */
const LONGEST_OVERRUN = 5;

const CASES = `
  select start, state ->> 'engine' is null and status = 'done' as is_over, (
    select json_agg(json_build_array(
             t.element_id, number, ended_as,
             (opened_at at time zone :timeZone)::date, (passes.closed_at at time zone :timeZone)::date,
             date_part('epoch', opened_at), date_part('epoch', passes.closed_at),
             case when t.element_id = any(:choosing) then (
               select outcomes from presses where pass_id = passes.id order by sequence desc limit 1) end
           ) order by passes.sequence)
      from passes join tasks t on t.id = task_id
     where passes.project_id = recent.project_id and t.process_id = recent.id and t.id <> recent.id
    ) as passes
    from (
      select processes.*, status from processes
        join versions on versions.id = version_id
        join tasks on tasks.id = processes.id
       where key = :key and deletion_id is null and pass > 0
       order by state ->> 'engine' is null desc, processes.start desc, processes.id
       limit :most
    ) recent`;

type Row = [
  string,
  number,
  PassEnd | null,
  Day,
  Day | null,
  number,
  number | null,
  string[] | null,
];

/** The definition's latest processes, those that are over first. A large diagram gets fewer. */
export async function pastCases(
  db: Db,
  key: string,
  steps: { all: number; choosing: string[] },
  { calendar, timeZone }: Time,
) {
  const most = Math.max(30, Math.min(MOST_CASES, Math.floor(MOST_PASSES / (steps.all || 1))));
  const { rows } = await db.raw(CASES, { key, timeZone, most, choosing: steps.choosing });
  return (rows as { start: Day; is_over: boolean; passes: Row[] | null }[]).map(
    ({ start, is_over, passes }): PastCase => {
      // Work done ahead of a project's start counts as done on that day.
      const dayOf = (day: Day) => calendar.startIndex(laterDay(day, start));
      return {
        isOver: is_over,
        passes: (passes ?? []).map(
          ([elementId, number, endedAs, opened, closed, openedAt, closedAt, outcomes]) => ({
            elementId,
            number,
            endedAs,
            openedAt,
            closedAt,
            opened: dayOf(opened),
            closed: closed ? dayOf(closed) : null,
            outcomes: outcomes ?? [],
          }),
        ),
      };
    },
  );
}

/** Of the area's latest finished tasks that have no sub-tasks, against their first baseline if any. */
export async function pastOverruns(db: Db, areaId: string | null, { calendar, timeZone }: Time) {
  const rows: { start: Day; duration: number; closed: Day; kept: [Day, Day] | null }[] = await db(
    'tasks',
  )
    .select('start', 'duration', db.raw('(closed_at at time zone ?)::date as closed', [timeZone]))
    .select(
      db.raw(`(select json_build_array(kept.start, kept."end") from baseline_tasks kept
                 join baselines on baselines.id = baseline_id
                where task_id = tasks.id order by created_at limit 1) as kept`),
    )
    .where({ status: 'done', kind: 'task', deletionId: null, areaId })
    .whereRaw(
      'closed_at >= start and not exists (select from tasks child where child.parent_id = tasks.id)',
    )
    .orderBy([{ column: 'closedAt', order: 'desc' }, 'id'])
    .limit(MOST_OVERRUNS);
  return rows
    .map(
      ({ start, duration, closed, kept }) =>
        calendar.duration(start, closed) / (kept ? calendar.duration(...kept) : duration),
    )
    .filter((ratio) => ratio <= LONGEST_OVERRUN);
}
