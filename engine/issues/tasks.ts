/** The tasks that the screens of issues offer. Who only has rights on issues gets their names too. */
import { z } from 'zod';
import { canInSql } from '../access/in-sql.js';
import type { Actor } from '../access/rule.js';
import * as field from '../fields.js';
import type { Db } from '../store/connection.js';
import { containing } from '../store/paging.js';
import { knowsTaskInSql } from './rights.js';

const OFFERED = 30;

export const TasksQuery = z.object({
  q: z.string().trim().max(200).default('').describe('Part of a name or code'),
  permission: z.enum(['issue.add', 'work.log', 'task.add']).optional(),
  parentId: field.id.optional().describe('Only those directly under this one'),
  topmost: z.stringbool().optional().describe('Not those whose parent would be offered too'),
});

export const OfferedTask = z.object({
  id: field.id,
  code: z.string(),
  name: z.string(),
  project: z.string().nullable().describe('Null for a project itself, or one that is hidden'),
});

export async function offerTasks(db: Db, actor: Actor, query: z.output<typeof TasksQuery>) {
  const project = 'case when root.id <> tasks.id and ? then root.name end as project';
  const tasks = db('tasks')
    .join('tasks as root', 'root.id', 'tasks.projectId')
    .join('projects', 'projects.id', 'root.id')
    .select('tasks.id', 'tasks.code', 'tasks.name')
    .select(db.raw(project, [knowsTaskInSql(db, actor, 'root')]))
    .where({ isApproval: false })
    .where(knowsTaskInSql(db, actor))
    .whereRaw("tasks.code || ' ' || tasks.name ilike ?", [containing(query.q)])
    .orderByRaw('tasks.closed_at is not null, tasks.name, tasks.id')
    .limit(OFFERED);
  if (query.permission) tasks.where(canInSql(db, actor, query.permission));
  if (query.parentId) tasks.where('tasks.parentId', query.parentId);
  if (query.topmost) {
    const parent = db('tasks as parent').whereRaw('parent.id = tasks.parent_id');
    const { permission } = query;
    tasks.whereNotExists(
      parent.where(
        permission
          ? canInSql(db, actor, permission, 'parent')
          : knowsTaskInSql(db, actor, 'parent'),
      ),
    );
  }
  return { items: await tasks, next: null };
}
