import type { Knex } from 'knex';
import type { z } from 'zod';
import { canInSql } from '../access/in-sql.js';
import type { Actor } from '../access/rule.js';
import { byExample } from '../filters/columns.js';
import { missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { containing, fetchPage, type Ordering } from '../store/paging.js';
import { listAttachments } from './attachments.js';
import { readableIssues, rightsInSql, rightsOnTask } from './rights.js';
import type { IssueFilter, IssuesQuery } from './schemas.js';
import { SEVERITIES } from './severities.js';
import type { IssueDetail, IssueView } from './views.js';

const named = (db: Db, table: string, column: string, as: string) =>
  db.raw("(select json_build_object('id', id, 'name', name) from ?? where id = ??) as ??", [
    ...[table, `issues.${column}`, as],
  ]);

/** Chooses the columns of an `IssueView`, for a query from `readableIssues`. */
export const asViews = (db: Db, actor: Actor, issues: Knex.QueryBuilder) =>
  issues
    .join('issueStatuses', 'issueStatuses.id', 'statusId')
    .select('issues.*', 'issueStatuses.name as status', rightsInSql(db, actor))
    .select(
      named(db, 'issueTypes', 'typeId', 'type'),
      named(db, 'people', 'assigneeId', 'assignee'),
      named(db, 'people', 'requesterId', 'requester'),
      db.raw(
        `case when tasks.id is not null then json_build_object(
           'id', tasks.id, 'name', tasks.name, 'projectId', tasks.project_id, 'isReadable', ?)
         end as task`,
        [canInSql(db, actor, 'task.read')],
      ),
    );

export const branchInSql = (db: Db, taskId: string) =>
  db.raw(
    `with recursive branch as (
       select ?::uuid as id union all select t.id from branch join tasks t on t.parent_id = branch.id
     ) select id from branch`,
    [taskId],
  );

/** The readable issues that fit, with no column chosen. */
export function filteredIssues(db: Db, actor: Actor, filter: IssueFilter): Knex.QueryBuilder {
  const { taskId, kind, state, assigneeId, dueBy, tag, q } = filter;
  const issues = readableIssues(db, actor).where(byExample(db, actor, 'issues', filter));
  if (taskId && filter.withDescendants) {
    issues.whereRaw('issues.task_id in (?)', [branchInSql(db, taskId)]);
  } else if (taskId) issues.where('issues.taskId', taskId);
  if (kind) issues.whereRaw('(issues.task_id is null) = ?', [kind === 'todos']);
  if (state) issues.whereRaw('(issues.closed_at is null) = ?', [state === 'open']);
  if (filter.closedSince) {
    issues.whereRaw("coalesce(issues.closed_at, 'infinity') >= ?", [filter.closedSince]);
  }
  for (const key of ['statusId', 'typeId', 'severity', 'requesterId'] as const) {
    if (filter[key]) issues.where(`issues.${key}`, filter[key]);
  }
  if (assigneeId) issues.where({ assigneeId: assigneeId === 'none' ? null : assigneeId });
  if (dueBy) issues.where('due', '<=', dueBy);
  if (tag) issues.whereRaw('lower(?) in (select lower(unnest(issues.tags)))', [tag]);
  if (q) {
    issues.whereRaw('(title ilike :q or issues.description ilike :q or number::text = :n)', {
      q: containing(q),
      n: q.replace(/^#/, ''),
    });
  }
  return issues;
}

function orderingOf(db: Db, order: IssuesQuery['order']): Omit<Ordering, 'table'> {
  if (order === 'newest') return { column: 'number', descending: true };
  if (order === 'updated') return { column: 'updatedAt', descending: true };
  if (order === 'due') return { column: db.raw("coalesce(issues.due, 'infinity')") };
  const place = `array_position('{${SEVERITIES}}', issues.severity)`;
  return { column: db.raw(`(${place} * 1e15 + issues.rank)`) };
}

export async function listIssues(db: Db, actor: Actor, query: IssuesQuery) {
  if (query.taskId) await rightsOnTask(db, actor, query.taskId);
  const issues = asViews(db, actor, filteredIssues(db, actor, query));
  return fetchPage<IssueView>(issues, { table: 'issues', ...orderingOf(db, query.order) }, query);
}

/** Those of them that the actor may read. */
export async function viewsOf(db: Db, actor: Actor, ids: string[]): Promise<IssueView[]> {
  const issues = readableIssues(db, actor).whereRaw('issues.id = any(?)', [ids]);
  return asViews(db, actor, issues).orderBy('number');
}

export async function readIssue(
  db: Db,
  actor: Actor,
  id: string,
): Promise<z.input<typeof IssueDetail>> {
  const logged =
    'select coalesce(sum(minutes), 0)::integer from worklogs where issue_id = issues.id';
  const issue = await asViews(db, actor, readableIssues(db, actor).where('issues.id', id)).first(
    db.raw(`(${logged}) as logged_minutes`),
  );
  if (!issue) throw missing('issue');
  const [mergedInto = null] = issue.mergedIntoId
    ? await viewsOf(db, actor, [issue.mergedIntoId])
    : [];
  const promotedTo = await db('tasks')
    .first('id', 'name')
    .where({ id: issue.promotedToId })
    .where(canInSql(db, actor, 'task.read'));
  return {
    ...issue,
    mergedInto,
    promotedTo: promotedTo ?? null,
    attachments: await listAttachments(db, actor, issue),
  };
}

/** The tags that are most used on the issues that the actor may read. */
export async function listIssueTags(db: Db, actor: Actor, q = '') {
  const rows: { tag: string }[] = await readableIssues(db, actor)
    .joinRaw('cross join unnest(issues.tags) tag')
    .select('tag')
    .whereILike('tag', containing(q))
    .groupBy('tag')
    .orderByRaw('count(*) desc, tag')
    .limit(20);
  return { items: rows.map(({ tag }) => tag), next: null };
}
