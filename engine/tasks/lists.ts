import type { Knex } from 'knex';
import { z } from 'zod';
import { canInSql } from '../access/in-sql.js';
import type { Actor } from '../access/rule.js';
import { companyTime } from '../calendar/company.js';
import type { Day } from '../calendar/days.js';
import * as field from '../fields.js';
import { byExample } from '../filters/columns.js';
import { whereOf } from '../filters/schemas.js';
import { CLOSED_STATUSES } from '../planning/plan.js';
import type { Task } from '../projects/models.js';
import type { Db } from '../store/connection.js';
import { containing, fetchPage, PageQuery } from '../store/paging.js';
import { progressFinder } from '../worklogs/work.js';

const RECENT_MS = 30 * 86_400_000;

const NEXT_MILESTONE = `case
  when tasks.start_is_milestone and (tasks.start >= :today or not tasks.end_is_milestone) then tasks.start
  when tasks.end_is_milestone then tasks."end" end`;

const SORTS = {
  code: 'tasks.code collate by_number',
  name: 'lower(tasks.name)',
  status: 'tasks.status',
  start: 'tasks.start',
  end: 'tasks."end"',
  milestone: `coalesce(${NEXT_MILESTONE}, 'infinity')`,
  closedAt: "coalesce(tasks.closed_at, '-infinity')",
};
type Sort = keyof typeof SORTS;

interface Asker {
  personId: string;
  today: Day;
  recently: Date;
}

const OPEN = `tasks.status not in (${CLOSED_STATUSES.map((status) => `'${status}'`)})`;
const assigned = (column: string) => `tasks.id in (
  select ${column} from assignments where resource_id = :personId and is_enabled)`;

const VIEWS = {
  all: { where: 'true', sort: 'code' },
  'my-projects': {
    where: `${OPEN} and tasks.id = tasks.project_id
      and not (select is_approval from projects where id = tasks.id)
      and (tasks.owner_id = :personId or ${assigned('project_id')})`,
    sort: 'end',
  },
  'my-tasks': {
    where: `${OPEN} and tasks.id <> tasks.project_id and ${assigned('task_id')}`,
    sort: 'end',
  },
  overdue: { where: `${OPEN} and tasks."end" < :today`, sort: 'end' },
  milestones: { where: `${OPEN} and ${NEXT_MILESTONE} >= :today`, sort: 'milestone' },
  starting: { where: `${OPEN} and tasks.start >= :today`, sort: 'start' },
  ending: { where: `${OPEN} and tasks."end" >= :today`, sort: 'end' },
  closed: {
    where: "tasks.status in ('done', 'failed') and tasks.closed_at > :recently",
    sort: 'closedAt',
  },
} satisfies Record<string, { where: string; sort: Sort }>;

const keysOf = <T extends object>(object: T) => Object.keys(object) as (keyof T & string)[];

export const TasksQuery = PageQuery.extend({
  view: z.enum(keysOf(VIEWS)).default('all'),
  q: z.string().max(200).optional().describe('Part of a code or a name'),
  where: whereOf('tasks'),
  tag: field.name.optional(),
  projectId: field.id.optional(),
  sort: z.enum(keysOf(SORTS)).optional().describe('Each view has an order of its own otherwise'),
  descending: z.stringbool().optional(),
});

type Row = Task & { projectName: string | null; milestone: Day | null };

export async function listTasks(
  db: Db,
  actor: Actor,
  query: z.output<typeof TasksQuery>,
  now: Date,
) {
  const { today } = await companyTime(db, now);
  const asker: Asker = { personId: actor.id, today, recently: new Date(now.getTime() - RECENT_MS) };
  const sql = (text: string) => db.raw(text, asker as unknown as Knex.ValueDict);
  const view = VIEWS[query.view];
  const tasks = db('tasks')
    .join('tasks as root', 'root.id', 'tasks.projectId')
    .select('tasks.*', sql(`${NEXT_MILESTONE} as milestone`))
    .select(
      db.raw('case when ? then root.name end as project_name', [
        canInSql(db, actor, 'task.read', 'root'),
      ]),
    )
    .where(sql(`(${view.where})`))
    .where(canInSql(db, actor, 'task.read'));
  tasks.where(byExample(db, actor, 'tasks', query));
  if (query.q) tasks.whereRaw("tasks.code || ' ' || tasks.name ilike ?", [containing(query.q)]);
  if (query.tag) tasks.whereRaw('lower(?) in (select lower(unnest(tasks.tags)))', [query.tag]);
  if (query.projectId) tasks.where('tasks.projectId', query.projectId);

  const column = sql(SORTS[query.sort ?? view.sort]);
  const descending = query.descending ?? (!query.sort && query.view === 'closed');
  const page = await fetchPage<Row>(tasks, { table: 'tasks', column, descending }, query);
  const progress = await progressFinder(db, page.items);
  return { ...page, items: page.items.map((task) => ({ ...task, progress: progress(task) })) };
}

/** The tags that are most used on the tasks that the actor may read. */
export async function listTags(db: Db, actor: Actor, q = '') {
  const items: string[] = await db('tasks')
    .joinRaw('cross join unnest(tags) tag')
    .whereILike('tag', containing(q))
    .where(canInSql(db, actor, 'task.read'))
    .groupBy('tag')
    .orderByRaw('count(*) desc, tag')
    .limit(30)
    .pluck('tag');
  return { items, next: null };
}
