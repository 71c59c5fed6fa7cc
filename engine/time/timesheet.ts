import { canInSql } from '../access/in-sql.js';
import type { Actor } from '../access/rule.js';
import { companyTime } from '../calendar/company.js';
import { addDays, type Day, mondayOf } from '../calendar/days.js';
import { groupBy } from '../collections.js';
import { CLOSED_STATUSES } from '../planning/plan.js';
import type { Db } from '../store/connection.js';
import { containing } from '../store/paging.js';
import type { Worklog } from '../worklogs/model.js';
import { loggableTasks, readableTasks } from '../worklogs/sight.js';
import type { WeekQuery, WorkTask } from './schemas.js';
import { activeWorkers, demandWorker, workDayFinder } from './work-days.js';

const OFFERED_ROWS = 30;
const OFFERED_BY_NAME = 30;

const ASSIGNED =
  'tasks.id in (select task_id from assignments where resource_id = :id and is_enabled)';
const IN_ORDER = 'lower(root.name), root.id, tasks.start, tasks.position, tasks.id';

/** Open tasks that the person is assigned to and that run that week, or that they worked on the week before. */
const offeredTasks = (db: Db, actor: Actor, week: Day): Promise<string[]> =>
  loggableTasks(db, actor)
    .clearSelect()
    .whereNotIn('tasks.status', CLOSED_STATUSES)
    .whereRaw(
      `(${ASSIGNED} and tasks.start <= :last and (tasks."end" >= :week or tasks.status = 'active')
        or tasks.id in (
          select task_id from worklogs where person_id = :id and day >= :before and day < :week))`,
      { id: actor.id, week, last: addDays(week, 6), before: addDays(week, -7) },
    )
    .orderByRaw('tasks.id = tasks.project_id, tasks."end" < ?, tasks."end", tasks.id', [week])
    .limit(OFFERED_ROWS)
    .pluck('tasks.id');

function cellOf(work: Worklog[], showsNotes: boolean) {
  return {
    minutes: work.reduce((sum, each) => sum + each.minutes, 0),
    notes: showsNotes ? work.flatMap(({ note }) => note || []) : [],
    isOutOfPeriod: work.some((each) => each.outOfPeriod),
    isUnattended: work.some((each) => each.isUnattended),
  };
}

export async function demandWeek(db: Db, actor: Actor, query: WeekQuery, now: Date) {
  const person = await demandWorker(db, actor, query.personId);
  const { today, timeZone } = await companyTime(db, now);
  const week = mondayOf(query.week ?? today);
  return { person, timeZone, week, last: addDays(week, 6) };
}

export async function readTimesheet(db: Db, actor: Actor, query: WeekQuery, now: Date) {
  const { person, week, last } = await demandWeek(db, actor, query, now);
  const days = (await workDayFinder(db, [person], week, last, now))(person);
  const isLocked = !!(await db('approvals')
    .first('id')
    .where({ requesterId: person.id, week })
    .whereIn('state', ['pending', 'approved']));
  const isOpen = person.id === actor.id && !isLocked;
  const work: Worklog[] = await db('worklogs')
    .join('tasks', 'tasks.id', 'taskId')
    .select('worklogs.*')
    .where({ personId: person.id, deletionId: null })
    .whereBetween('day', [week, last])
    .orderBy('sequence');
  const offered = isOpen ? await offeredTasks(db, actor, week) : [];
  const tasks: (WorkTask & { canLog: boolean })[] = await readableTasks(db, actor)
    .select(db.raw('? as can_log', [canInSql(db, actor, 'work.log')]))
    .whereRaw('tasks.id = any(?)', [[...offered, ...work.map(({ taskId }) => taskId)]])
    .orderByRaw(IN_ORDER);

  const shown = new Set(tasks.map(({ id }) => id));
  const byTask = groupBy(work, ({ taskId }) => (shown.has(taskId) ? taskId : null));
  const rows = [...tasks, ...(byTask.has(null) ? [null] : [])].map((task) => {
    const byDay = groupBy(byTask.get(task?.id ?? null) ?? [], ({ day }) => day);
    const cells = days.map(({ day }) => cellOf(byDay.get(day) ?? [], !!task));
    return { task, canLog: isOpen && !!task?.canLog, cells };
  });
  const others = await activeWorkers(db, actor).whereNot({ id: actor.id }).limit(1);
  return { person, week, isLocked, hasOthers: others.length > 0, days, rows };
}

export async function findWorkers(db: Db, actor: Actor, q: string) {
  const people = activeWorkers(db, actor).whereILike('name', containing(q));
  return { items: await people.orderBy('name').limit(OFFERED_BY_NAME), next: null };
}

/** Open ones first, and of those the actor's own. With `toMove`, also where they may move others' work. */
export async function findWorkTasks(db: Db, actor: Actor, q: string, toMove = false) {
  const [logs, edits] = [canInSql(db, actor, 'work.log'), canInSql(db, actor, 'task.edit')];
  const tasks = readableTasks(db, actor).where(toMove ? db.raw('(? or ?)', [logs, edits]) : logs);
  const project = db.raw("case when ? then root.name else '' end", [
    canInSql(db, actor, 'task.read', 'root'),
  ]);
  for (const word of q.split(/\s+/).filter(Boolean).slice(0, 10))
    tasks.whereRaw("concat_ws(' ', tasks.code, tasks.name, ?) ilike ?", [
      project,
      containing(word),
    ]);
  const items: WorkTask[] = await tasks
    .orderByRaw(`tasks.status = any(:closed), not ${ASSIGNED}, ${IN_ORDER}`, {
      id: actor.id,
      closed: CLOSED_STATUSES,
    })
    .limit(OFFERED_BY_NAME);
  return { items, next: null };
}
