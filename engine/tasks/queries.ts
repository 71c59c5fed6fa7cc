import type { z } from 'zod';
import { canInSql } from '../access/in-sql.js';
import type { Actor } from '../access/rule.js';
import type { Assignment, Task } from '../projects/models.js';
import { Tree } from '../projects/tree.js';
import { missing } from '../refusal.js';
import { type Db, snapshot } from '../store/connection.js';
import { fetchPage, type PageQuery } from '../store/paging.js';
import { statusesOnOffer } from './change-status.js';
import type { HistoryEntry } from './schemas.js';

/** As much of a project's tree as the actor may read, parents before their children. */
export async function readTree(db: Db, actor: Actor, projectId: string) {
  const tree = await snapshot(db, (trx) => Tree.load(trx, projectId, actor));
  const items = tree.plan.find(projectId) ? tree.readable(tree.plan.branch(projectId)) : [];
  if (!items.length) throw missing('project');
  const shown = new Set(items.map((task) => task.id));
  const assignments: (Assignment & { name: string; role: string })[] = await db('assignments')
    .join('people', 'people.id', 'resourceId')
    .join('roles', 'roles.id', 'roleId')
    .select('assignments.*', 'people.name', 'roles.name as role')
    .where({ projectId })
    .orderBy('people.name');
  return {
    items,
    next: null,
    dependencies: tree.plan.links.filter(({ from, to }) => shown.has(from) && shown.has(to)),
    assignments: assignments.filter(({ taskId }) => shown.has(taskId)),
  };
}

export async function readableTask(db: Db, actor: Actor, id: string): Promise<Task> {
  const task = await db<Task>('tasks')
    .where({ id })
    .where(canInSql(db, actor, 'task.read'))
    .first();
  if (!task) throw missing('task');
  return task;
}

export async function readTask(db: Db, actor: Actor, id: string) {
  const task = await readableTask(db, actor, id);
  const permissions = ['task.edit', 'task.add', 'task.assign'] as const;
  const can: Record<'edit' | 'add' | 'assign', boolean> = await db('tasks')
    .first(permissions.map((each) => db.raw('? as ??', [canInSql(db, actor, each), each.slice(5)])))
    .where({ id });
  const baseline: { start: string; end: string } | undefined = await db('baselineTasks')
    .join('baselines', 'baselines.id', 'baselineId')
    .first('start', 'end')
    .where({ taskId: id })
    .orderBy('createdAt');
  const statuses = can.edit ? statusesOnOffer(task) : [];
  return { ...task, can, statuses, baseline: baseline ?? null };
}

export async function listHistory(db: Db, actor: Actor, taskId: string, page: PageQuery) {
  await readableTask(db, actor, taskId);
  const entries = db('history')
    .leftJoin('people', 'people.id', 'personId')
    .select('history.id', 'at', 'before', 'after', 'reason', 'people.name as person')
    .where({ taskId });
  const ordering = { table: 'history', column: 'sequence', descending: true };
  return fetchPage<z.input<typeof HistoryEntry>>(entries, ordering, page);
}
