/** Who may do what with an issue. The conditions are on `issues` left-joined with `tasks`. */
import { canInSql, holdsInSql } from '../access/in-sql.js';
import { type Actor, type Permission, refusalFor } from '../access/rule.js';
import type { Task } from '../projects/models.js';
import { missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import type { Issue } from './model.js';
import type { Rights } from './views.js';

const termsOf = (db: Db, actor: Actor) => ({
  me: actor.id,
  own: db.raw('coalesce(? in (issues.requester_id, issues.assignee_id), false)', [actor.id]),
  seesTask: holdsInSql(db, actor, 'task.read'),
  read: holdsInSql(db, actor, 'issue.read'),
  add: holdsInSql(db, actor, 'issue.add'),
  edit: holdsInSql(db, actor, 'issue.edit'),
});

/** The issues that the actor may read, with no column chosen. A to-do is its owner's alone. */
export const readableIssues = (db: Db, actor: Actor) =>
  db('issues')
    .leftJoin('tasks', 'tasks.id', 'issues.taskId')
    .whereRaw(
      `case when issues.task_id is null then issues.assignee_id = :me
            else tasks.deletion_id is null and (:read or :own and (:seesTask or :add)) end`,
      termsOf(db, actor),
    );

/** The column `can`, for `readableIssues`. */
export const rightsInSql = (db: Db, actor: Actor) =>
  db.raw(
    `json_build_object(
       'edit', issues.task_id is null or :edit,
       'work', issues.assignee_id is not distinct from :me or :edit,
       'comment', :own or :add or :edit,
       'delete', issues.task_id is null or :remove,
       'clone', issues.task_id is null or :add,
       'promote', issues.task_id is null or :edit and :addsTasks,
       'log', issues.task_id is not null and :seesTask and :log) as can`,
    {
      ...termsOf(db, actor),
      remove: holdsInSql(db, actor, 'issue.delete'),
      addsTasks: holdsInSql(db, actor, 'task.add'),
      log: holdsInSql(db, actor, 'work.log'),
    },
  );

const REFUSED_AS = {
  edit: 'issue.edit',
  work: 'issue.edit',
  comment: 'issue.add',
  delete: 'issue.delete',
} as const;

export type Right = keyof typeof REFUSED_AS;
export type Guarded = Issue & { can: Rights };

export function demandRight(issue: Guarded, right: Right): void {
  if (!issue.can[right]) throw refusalFor(REFUSED_AS[right]);
}

/** All of them, the oldest first, or a refusal. With a `right`, they are locked for a change. */
export async function demandIssues(db: Db, actor: Actor, ids: string[], right?: Right) {
  const query = readableIssues(db, actor)
    .select('issues.*', rightsInSql(db, actor))
    .whereRaw('issues.id = any(?)', [ids])
    .orderBy('number');
  // Locked first: a row that is waited for would be judged by the task that it has just left.
  if (right) {
    await db('issues').whereRaw('id = any(?)', [ids]).orderBy('id').forNoKeyUpdate().pluck('id');
  }
  const issues: Guarded[] = await query;
  if (issues.length < new Set(ids).size) throw missing('issue');
  if (right) for (const issue of issues) demandRight(issue, right);
  return issues;
}

export const demandIssue = async (db: Db, actor: Actor, id: string, right?: Right) =>
  (await demandIssues(db, actor, [id], right))[0] as Guarded;

/** On a row of `tasks`: the actor has something to do with it or its issues. */
export const knowsTaskInSql = (db: Db, actor: Actor, task = 'tasks') =>
  db.raw(
    '(? or ? or ?)',
    (['task.read', 'issue.read', 'issue.add'] as const).map((each) =>
      canInSql(db, actor, each, task),
    ),
  );

/** What the actor may do with a task's issues. It asks for no right on the task itself. */
export async function rightsOnTask(db: Db, actor: Actor, taskId: string) {
  const column = (name: string, permission: Permission) =>
    db.raw('? as ??', [canInSql(db, actor, permission), name]);
  type Row = Pick<Task, 'id' | 'name' | 'projectId'> & Record<'read' | 'add' | 'edit', boolean>;
  const task: Row | undefined = await db('tasks')
    .first('id', 'name', 'projectId', column('read', 'issue.read'))
    .select(column('add', 'issue.add'), column('edit', 'issue.edit'))
    .where({ id: taskId })
    .where(knowsTaskInSql(db, actor));
  if (!task) throw missing('task');
  return task;
}

export async function demandFiling(db: Db, actor: Actor, taskId: string) {
  const task = await rightsOnTask(db, actor, taskId);
  if (!task.add) throw refusalFor('issue.add');
  return task;
}
