import { z } from 'zod';
import { canInSql } from '../access/in-sql.js';
import { type Actor, type Permission, refusalFor } from '../access/rule.js';
import { listAssignments } from '../assignments/queries.js';
import type { Task } from '../projects/models.js';
import { readPlan } from '../projects/read-plan.js';
import { lastChangeLabel } from '../projects/undo-log.js';
import { missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { firstPage, PageQuery } from '../store/paging.js';
import { progressFinder } from '../worklogs/work.js';
import { type HistoryEntry, viewOf } from './views.js';

/** As much of a project's tree as the actor may read, parents before their children. */
export async function readTree(db: Db, actor: Actor, projectId: string, now: Date) {
  const { tree, slack } = await readPlan(db, actor, projectId, now);
  const tasks = tree.readable(tree.plan.branch(projectId));
  const shown = new Set(tasks.map((task) => task.id));
  const progress = await progressFinder(db, tasks);
  const assignments = await listAssignments(db, { projectId });
  return {
    items: tasks.map((task) =>
      Object.assign(viewOf(task), {
        progress: progress(task),
        slack: slack(task.id),
        canEdit: tree.can('task.edit', task.id),
      }),
    ),
    next: null,
    dependencies: tree.plan.links.filter(({ from, to }) => shown.has(from) && shown.has(to)),
    assignments: assignments.filter(({ taskId }) => shown.has(taskId)),
    canChange: tasks.some(({ id }) => tree.can('task.edit', id) || tree.can('task.add', id)),
    undo: await lastChangeLabel(db, projectId, actor.id),
  };
}

/** The task, if the actor may read it and do `permission` with it. For what needs no tree. */
export async function demandTask(
  db: Db,
  actor: Actor,
  id: string,
  permission: Permission = 'task.read',
  thing = 'task',
): Promise<Task> {
  const task: (Task & { allowed: boolean }) | undefined = await db('tasks')
    .first('*', db.raw('? as allowed', [canInSql(db, actor, permission)]))
    .where({ id })
    .where(canInSql(db, actor, 'task.read'));
  if (!task) throw missing(thing);
  if (!task.allowed) throw refusalFor(permission);
  return task;
}

export const HistoryQuery = PageQuery.extend({
  cursor: z
    .string()
    .regex(/^\d{1,18}$/, 'Expected the `next` of the page before')
    .optional(),
});

export async function listHistory(
  db: Db,
  actor: Actor,
  taskId: string,
  { limit, cursor }: PageQuery,
) {
  await demandTask(db, actor, taskId);
  const entries = db('history')
    .leftJoin('people', 'people.id', 'personId')
    .select('history.id', 'at', 'before', 'after', 'reason', 'people.name as person')
    .where({ taskId })
    .orderBy('history.id', 'desc');
  if (cursor) entries.where('history.id', '<', cursor);
  return firstPage<z.input<typeof HistoryEntry>>(entries, limit);
}
