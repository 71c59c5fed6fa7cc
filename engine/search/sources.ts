/** What the actor may read of each type, by its own subject's condition, as rows of `Found`. */
import type { Knex } from 'knex';
import { canInSql } from '../access/in-sql.js';
import type { Actor } from '../access/rule.js';
import { seesEventInSql } from '../agenda/sight.js';
import { groupBy } from '../collections.js';
import { readableDocuments } from '../documents/rights.js';
import { readableIssues } from '../issues/rights.js';
import { takesPart } from '../meetings/queries.js';
import { IN_SERVICE, isManaged, isSeen } from '../people/sight.js';
import type { Db } from '../store/connection.js';
import { boardsOf } from '../talk/boards.js';
import type { Found, Visit } from './schemas.js';
import type { FoundType } from './types.js';

type Sql = string | Knex.Raw;
interface Columns {
  id: Sql;
  title: Sql;
  path: Sql;
  code?: Sql;
  context?: Sql;
  /** Whether more than its title may be searched. */
  readsBody?: Sql;
}

function shown(db: Db, query: Knex.QueryBuilder, columns: Columns) {
  const all = { code: 'null::text', context: 'null::text', readsBody: 'true', ...columns };
  return query
    .clearSelect()
    .select(
      Object.entries(all).map(([name, sql]) =>
        db.raw('? as ??', [typeof sql === 'string' ? db.raw(sql) : sql, name]),
      ),
    );
}

const readable = (db: Db, actor: Actor, task?: string) => canInSql(db, actor, 'task.read', task);

/** Knex would take a plain question mark for a parameter. */
const QUERY = 'chr(63)';

const SOURCES: Record<FoundType, (db: Db, actor: Actor) => Knex.QueryBuilder> = {
  task: (db, actor) =>
    shown(db, db('tasks').where(readable(db, actor)), {
      id: 'tasks.id',
      title: 'tasks.name',
      code: 'tasks.code',
      path: "case when tasks.parent_id is null then '/projects/' else '/tasks/' end || tasks.id",
      context: db.raw(
        '(select name from tasks root where root.id = tasks.project_id and root.id <> tasks.id and ?)',
        [readable(db, actor, 'root')],
      ),
    }).select('tasks.projectId'),
  issue: (db, actor) =>
    shown(db, readableIssues(db, actor), {
      id: 'issues.id',
      title: 'issues.title',
      code: "'#' || issues.number",
      path: "'/issues/' || issues.id",
      context: 'tasks.name',
    }).select('issues.number'),
  person: (db, actor) =>
    shown(
      db,
      db('people').where((either) => either.where(isManaged(db, actor)).orWhere(IN_SERVICE)),
      {
        id: 'people.id',
        title: 'people.name',
        path: "'/people/' || people.id",
        context: db.raw("case when ? then nullif(people.job_title, '') end", [isSeen(db, actor)]),
        readsBody: isSeen(db, actor),
      },
    ),
  event: (db, actor) =>
    shown(db, db('events').where(seesEventInSql(db, actor)), {
      id: 'events.id',
      title: 'events.title',
      path: `concat('/agenda', ${QUERY}, 'event=', events.id, '&day=', 
        to_char(to_timestamp((series -> 'start')::numeric / 1000) at time zone 'UTC', 'YYYY-MM-DD'))`,
      context: "nullif(events.place, '')",
    }),
  meeting: (db, actor) =>
    shown(db, db('meetings').where(takesPart(db, actor)), {
      id: 'meetings.id',
      title: 'meetings.title',
      path: "'/meetings/' || meetings.id",
      context: `to_char(coalesce(meetings.day, meetings.at at time zone
        (select time_zone from company)), 'YYYY-MM-DD')`,
    }),
  board: (db, actor) =>
    shown(db, boardsOf(db, actor), {
      id: 'boards.id',
      title: 'boards.name',
      path: "'/talk/boards/' || boards.id",
    }),
  document: (db, actor) =>
    shown(db, readableDocuments(db, actor), {
      id: 'documents.id',
      title: 'documents.title',
      path: "'/documents/' || documents.id",
      context: 'coalesce(tasks.name, people.name, issue.title)',
    }),
  worklog: (db, actor) =>
    shown(
      db,
      db('worklogs')
        .join('people', 'people.id', 'worklogs.personId')
        // As a plain join, the planner would start from all tasks.
        .joinRaw(
          `cross join lateral (
             select id, name from tasks where tasks.id = worklogs.task_id and ? offset 0) tasks`,
          [readable(db, actor)],
        ),
      {
        id: 'worklogs.id',
        title: 'left(worklogs.note, 200)',
        path: `concat('/time/analysis', ${QUERY}, 'task=', tasks.id, '&person=', people.id,
          '&from=', to_char(day, 'YYYY-MM-DD'), '&to=', to_char(day, 'YYYY-MM-DD'))`,
        context: "people.name || ' · ' || tasks.name",
      },
    ),
};

export const sourceOf = (db: Db, actor: Actor, type: FoundType) =>
  SOURCES[type](db, actor).as('found');

/** Those of them that the actor may read, in the same order. */
export async function describe<T extends Visit>(db: Db, actor: Actor, wanted: T[]) {
  const rows = new Map<string, Found & { readsBody: boolean }>();
  for (const [type, group] of groupBy(wanted, (each) => each.type)) {
    const found = await db
      .from(sourceOf(db, actor, type))
      .whereRaw('id = any(?)', [group.map(({ id }) => id)]);
    for (const row of found) rows.set(type + row.id, row);
  }
  return wanted.flatMap((each) => {
    const row = rows.get(each.type + each.id);
    return row ? [{ ...each, ...row }] : [];
  });
}
