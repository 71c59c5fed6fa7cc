/** Every channel reads notifications through this, with the permissions that the person has by then. */
import type { Knex } from 'knex';
import { z } from 'zod';
import { AWAY_IN_SQL } from '../absences/in-sql.js';
import { canInSql } from '../access/in-sql.js';
import type { Actor } from '../access/rule.js';
import { companyTime } from '../calendar/company.js';
import type { Day } from '../calendar/days.js';
import { byId } from '../collections.js';
import * as field from '../fields.js';
import { nameFinder } from '../people/queries.js';
import type { Db } from '../store/connection.js';
import { COST_EVENT } from '../subscriptions/events.js';
import { type DateFormat, writeDay } from '../typed/days.js';
import type { Item, Notification } from './model.js';
import { issueShowsInSql, issuesIn, quotationsFor, quotedBy } from './of-issues.js';
import { andMore, sentenceOf } from './wording.js';

const Line = z.object({
  kind: z.string(),
  text: z.string(),
  path: z.string().describe('Where it leads within Espalier'),
  taskId: field.id,
  stepId: field.id.nullable().describe('Of a step that waits for this person, while it is open'),
});

export const NotificationView = z
  .object({
    id: field.id,
    at: field.instant,
    isRead: z.boolean(),
    kind: z.string().describe('That of its first line'),
    title: z.string(),
    path: z.string(),
    actor: field.Named.nullable().describe('Null for a timer'),
    project: field.Named.nullable(),
    taskId: field.id.nullable(),
    postId: field.id.nullable(),
    issueId: field.id.nullable(),
    subjectId: field.id.nullable().describe('Of what is about no task, such as a message'),
    text: z.string().nullable().describe('Markdown, of a post, an issue, a comment or a message'),
    lines: z.array(Line).describe('All that one command did, the most pressing first'),
    more: z.int().describe('Lines that were left out'),
  })
  .meta({ id: 'Notification' });
export type NotificationView = z.output<typeof NotificationView>;

const standsInSql = (db: Db, { id }: Actor, today: Day, signer: string) =>
  db.raw(`:signer: in (select person_id from ${AWAY_IN_SQL} where deputy_id = :id)`, {
    ...{ signer, id, today },
  });

/** The query for those of a person's notifications that they may see now. Wrapped, so it doesn't run. */
export async function visibleTo(db: Db, reader: Actor, now: Date) {
  const { today } = await companyTime(db, now);
  const query: Knex.QueryBuilder = db('notifications')
    .leftJoin('tasks', 'tasks.id', 'notifications.taskId')
    .where('notifications.personId', reader.id)
    .whereRaw(
      `(notifications.task_id is null or case when items -> 0 ->> 'issueId' is not null then ? else
        (? or (? and tasks.deletion_id is null))
        and (items -> 0 ->> 'postId' is null or exists (
          select from posts where id = (items -> 0 ->> 'postId')::uuid and text is not null)) end)`,
      [
        issueShowsInSql(db, reader),
        canInSql(db, reader, 'task.read'),
        standsInSql(db, reader, today, 'deputyFor'),
      ],
    )
    .whereRaw("(items -> 0 ->> 'kind' is distinct from ? or ?)", [
      COST_EVENT,
      canInSql(db, reader, 'cost.read'),
    ]);
  return { query };
}

interface Subject {
  id: string;
  name: string;
  isReadable: boolean;
  seesCosts: boolean;
  project: field.Named;
  isProjectReadable: boolean;
}

async function lookUp(db: Db, reader: Actor, rows: Notification[]) {
  const items = rows.flatMap((row) => row.items);
  const idsOf = (key: 'taskId' | 'stepId' | 'postId') => [items.flatMap((item) => item[key] ?? [])];
  const tasks: Subject[] = await db('tasks')
    .join('tasks as root', 'root.id', 'tasks.projectId')
    .select('tasks.id', 'tasks.name')
    .select(db.raw("json_build_object('id', root.id, 'name', root.name) as project"))
    .select(db.raw('? as is_readable', [canInSql(db, reader, 'task.read')]))
    .select(db.raw('? as sees_costs', [canInSql(db, reader, 'cost.read')]))
    .select(db.raw('? as is_project_readable', [canInSql(db, reader, 'task.read', 'root')]))
    .whereRaw('tasks.id = any(?)', idsOf('taskId'))
    .whereNull('tasks.deletionId');
  const posts: { id: string; text: string }[] = await db('posts')
    .select('id', 'text')
    .whereRaw('id = any(?)', idsOf('postId'));
  const open = db('passes').whereRaw('id = any(?)', idsOf('stepId')).whereNull('closedAt');
  const people = [...rows.map((row) => row.actorId), ...items.map((item) => item.forId ?? null)];
  const [format]: DateFormat[] = await db('people').where({ id: reader.id }).pluck('date_format');
  return {
    tasks: byId(tasks),
    issues: await issuesIn(db, reader, items),
    posts: byId([...posts, ...(await quotationsFor(db, items))]),
    openSteps: new Set<string>(await open.pluck('id')),
    named: await nameFinder(db, people),
    day: (day: Day = '') => (format && format !== 'auto' ? writeDay(day, format) : inWords(day)),
  };
}

const DAYS = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeZone: 'UTC' });
const inWords = (day: Day) => DAYS.format(new Date(day));

const isOwnStep = ({ kind }: Item) => kind === 'step.yours' || kind === 'step.claimable';

/** `rows` come from `visibleTo`. */
export async function present(
  db: Db,
  reader: Actor,
  rows: Notification[],
): Promise<NotificationView[]> {
  if (!rows.length) return [];
  const { tasks, issues, posts, openSteps, named, day } = await lookUp(db, reader, rows);
  return rows.flatMap((row): NotificationView[] => {
    const { id, at, subjectId, taskId, more, notice } = row;
    const actor = named(row.actorId);
    const common = { id, at, isRead: !!row.readAt, actor, subjectId, taskId, more };
    if (notice)
      return [{ ...common, ...notice, project: null, postId: null, issueId: null, lines: [] }];

    const lines = row.items.flatMap((item) => {
      const task = tasks.get(item.taskId);
      const issue = issues.get(item.issueId ?? '');
      const standsIn = item.forId && item.forId === row.deputyFor;
      if (!task || !(item.issueId ? issue : task.isReadable || standsIn)) return [];
      if (item.kind === COST_EVENT && !task.seesCosts) return [];
      const signer = named(item.forId ?? null)?.name ?? null;
      const text = sentenceOf(item, {
        task: task.name,
        actor: actor?.name ?? null,
        signer,
        day,
        issue: issue && `#${issue.number} “${issue.title}”`,
      });
      const stepId = (isOwnStep(item) && openSteps.has(item.stepId ?? '') && item.stepId) || null;
      const ofTask = stepId || !task.isReadable ? '/steps' : `/tasks/${task.id}`;
      const path = issue ? `/issues/${issue.id}` : ofTask;
      return { kind: item.kind, text, path, taskId: task.id, stepId };
    });
    const [[first], [item], task] = [lines, row.items, tasks.get(taskId ?? '')];
    if (!first || !item || !task) return [];
    return [
      {
        ...{ ...common, lines, kind: first.kind, path: first.path },
        title: andMore(first.text, lines.length - 1 + more),
        // A step's card names its project too.
        project: task.isProjectReadable || isOwnStep(item) ? task.project : null,
        postId: item.postId ?? null,
        issueId: item.issueId ?? null,
        text: posts.get(item.postId ?? quotedBy(item) ?? '')?.text ?? null,
      },
    ];
  });
}

/** For a channel: these notifications of one person, the oldest first, as far as they may see them. */
export async function presentByIds(db: Db, reader: Actor, ids: string[], now: Date) {
  const { query } = await visibleTo(db, reader, now);
  query.select('notifications.*').whereRaw('notifications.id = any(?)', [ids]).orderBy('sequence');
  return present(db, reader, await query);
}
