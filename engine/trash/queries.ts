import { z } from 'zod';
import { holdsInSql } from '../access/in-sql.js';
import type { Actor } from '../access/rule.js';
import * as field from '../fields.js';
import { byExample } from '../filters/columns.js';
import { whereOf } from '../filters/schemas.js';
import type { Db } from '../store/connection.js';
import { fetchPage, PageQuery } from '../store/paging.js';
import { Changed } from '../tasks/views.js';
import { TRASH_DAYS, trashHorizon } from './bin.js';

export const DeletionsQuery = PageQuery.extend({ where: whereOf('deletions') });

export const DeletionView = z
  .object({
    id: field.id,
    taskId: field.id,
    code: z.string(),
    name: z.string(),
    projectId: field.id,
    projectName: z.string().nullable().describe('Null if the caller sees only a part of it'),
    tasks: z.int(),
    person: z.string().nullable(),
    at: field.instant,
    purgedAt: field.instant,
  })
  .meta({ id: 'Deletion' });

export const Deleted = Changed.extend({
  id: field.id.describe('The deletion, by which it can be restored'),
  tasks: z.array(field.Named).describe('All that was deleted'),
  projects: z.array(field.Named).describe('The children that became projects'),
  dependencies: z.int(),
  assignments: z.int(),
  posts: z.int(),
  worklogs: z.int(),
  issues: z.int(),
  documents: z.int(),
}).meta({ id: 'Deleted' });

/** What the actor has deleted, and all in the projects in which they may delete. */
export function listDeletions(
  db: Db,
  actor: Actor,
  page: z.output<typeof DeletionsQuery>,
  now: Date,
) {
  const deletions = db('deletions')
    .join('tasks', 'tasks.id', 'deletions.taskId')
    .join('tasks as root', 'root.id', 'deletions.projectId')
    .leftJoin('people', 'people.id', 'deletions.personId')
    .select('deletions.id', 'taskId', 'deletions.projectId', 'at', 'people.name as person')
    .select('tasks.code', 'tasks.name')
    .select(
      db.raw('case when ? then root.name end as project_name', [
        holdsInSql(db, actor, 'task.read', 'root'),
      ]),
      db.raw('(select count(*)::int from tasks t where t.deletion_id = deletions.id) as tasks'),
      db.raw('at + make_interval(hours => ?) as purged_at', [TRASH_DAYS * 24]),
    )
    .where('at', '>', trashHorizon(now))
    .whereRaw('(root.deletion_id is null or root.id = tasks.id)')
    .whereRaw('((person_id = ? and root.id <> tasks.id) or ?)', [
      actor.id,
      holdsInSql(db, actor, 'task.delete', 'root'),
    ]);
  deletions.where(byExample(db, actor, 'deletions', page));
  const ordering = { table: 'deletions', column: 'at', descending: true };
  return fetchPage<z.input<typeof DeletionView>>(deletions, ordering, page);
}
