import type { z } from 'zod';
import { canInSql, holdsInSql } from '../access/in-sql.js';
import type { Actor } from '../access/rule.js';
import { byExample } from '../filters/columns.js';
import { missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { containing, fetchPage } from '../store/paging.js';
import { readProcess } from './process-queries.js';
import type { ProjectsQuery, ProjectSummary } from './schemas.js';

type Summary = z.input<typeof ProjectSummary>;

function readableProjects(db: Db, actor: Actor) {
  // As a subquery, it is read only for the rows of the page.
  const definition = `(
    select json_build_object('key', key, 'version', version, 'name', model ->> 'name')
      from processes join versions on versions.id = version_id where processes.id = projects.id)`;
  return db('projects')
    .join('tasks', 'tasks.id', 'projects.id')
    .select('projects.id', 'code', 'name', 'status', 'tasks.start', 'end', 'isSample', 'areaId')
    .select(db.raw(`${definition} as definition`))
    .whereNull('tasks.parentId')
    .where(canInSql(db, actor, 'task.read'));
}

export function listProjects(db: Db, actor: Actor, query: z.output<typeof ProjectsQuery>) {
  const projects = readableProjects(db, actor).where({ isApproval: false });
  projects.where(byExample(db, actor, 'projects', query));
  if (query.show === 'open') projects.whereNotIn('status', ['done', 'failed']);
  if (query.show === 'closed') projects.whereIn('status', ['done', 'failed']);
  if (query.areaId) projects.where({ areaId: query.areaId === 'none' ? null : query.areaId });
  if (query.q) projects.whereRaw("code || ' ' || name ilike ?", [containing(query.q)]);
  return fetchPage<Summary>(
    projects,
    { table: 'projects', column: 'createdAt', descending: true },
    query,
  );
}

export async function readProject(db: Db, actor: Actor, id: string) {
  const project: Summary | undefined = await readableProjects(db, actor)
    .where('projects.id', id)
    .first();
  if (!project) throw missing('project');
  return { ...(await readProcess(db, actor, id)), ...project };
}

/** Whether the actor may read any part of a project, or could until it was deleted. */
export async function seesProject(db: Db, actor: Actor, projectId: string): Promise<boolean> {
  if (actor.isAdmin) return true;
  return !!(await db('tasks')
    .first('id')
    .where({ projectId })
    .whereRaw(
      '(? or ? or ?)',
      (['task.read', 'issue.read', 'issue.add'] as const).map((p) => holdsInSql(db, actor, p)),
    ));
}
