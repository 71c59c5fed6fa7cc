/** What stands beside a timesheet, as far as the actor may read it. */
import type { Actor } from '../access/rule.js';
import { type Day, dayAt, earlierDay, laterDay } from '../calendar/days.js';
import type { Db } from '../store/connection.js';
import { readableTasks } from '../worklogs/sight.js';
import type { AgendaItem, WeekQuery, WorkTask } from './schemas.js';
import { demandWeek } from './timesheet.js';
import { daysFrom } from './work-days.js';

type Week = Awaited<ReturnType<typeof demandWeek>>;

const about = ({ id, project }: WorkTask) => ({ taskId: id, project });

/** Of open steps that wait for the person. One with no deadline is due on its last planned day. */
async function deadlines(db: Db, actor: Actor, { person, week, last, timeZone }: Week) {
  const steps: (WorkTask & { dueAt: string | null; end: Day })[] = await readableTasks(db, actor)
    .join('passes', 'passes.taskId', 'tasks.id')
    .select('passes.dueAt', 'tasks.end')
    .where({ 'passes.closedAt': null, 'tasks.kind': 'step' })
    .whereRaw(
      `(tasks.id in (select task_id from assignments where resource_id = :id and signs and is_enabled)
        or passes.id in (select pass_id from delegations where delegate_id = :id))`,
      { id: person.id },
    );
  return steps.flatMap((step): AgendaItem[] => {
    const day = step.dueAt ? dayAt(new Date(step.dueAt), timeZone) : step.end;
    if (day < week || day > last) return [];
    return [{ kind: 'deadline', day, at: step.dueAt, title: step.name, ...about(step) }];
  });
}

/** Of the tasks and the projects that the person is assigned to or owns. */
async function milestones(db: Db, actor: Actor, { person, week, last }: Week) {
  const rows: (WorkTask & { day: Day; verb: string })[] = await readableTasks(db, actor)
    .joinRaw(
      `cross join lateral (values
         (tasks.start, tasks.start_is_milestone, 'starts'),
         (tasks."end", tasks.end_is_milestone, 'ends')) side (day, is_milestone, verb)`,
    )
    .select('day', 'verb')
    .where({ isMilestone: true })
    .whereBetween('day', [week, last])
    .whereRaw(
      `(:id in (tasks.owner_id, root.owner_id) or exists (
         select from assignments
          where task_id in (tasks.id, root.id) and resource_id = :id and is_enabled))`,
      { id: person.id },
    );
  return rows.map(({ day, verb, ...task }): AgendaItem => ({
    ...{ kind: 'milestone', day, at: null },
    ...{ title: `${task.name} ${verb}`, ...about(task) },
  }));
}

async function absences(db: Db, actor: Actor, { person, week, last }: Week) {
  const rows: { firstDay: Day; lastDay: Day; note: string }[] = await db('absences')
    .where({ personId: person.id })
    .whereRaw('first_day <= ? and last_day >= ?', [last, week]);
  return rows.flatMap(({ firstDay, lastDay, note }) =>
    daysFrom(laterDay(firstDay, week), earlierDay(lastDay, last)).map((day): AgendaItem => ({
      ...{ kind: 'absence', day, at: null, taskId: null, project: null },
      title: person.id === actor.id ? note : '',
    })),
  );
}

export async function readAgenda(db: Db, actor: Actor, query: WeekQuery, now: Date) {
  const week = await demandWeek(db, actor, query, now);
  const items: AgendaItem[] = [];
  for (const source of [absences, milestones, deadlines])
    items.push(...(await source(db, actor, week)));
  const orderOf = ({ day, at, kind, title }: AgendaItem) => `${day} ${at ?? ''} ${kind} ${title}`;
  return { items: items.sort((a, b) => orderOf(a).localeCompare(orderOf(b))), next: null };
}
