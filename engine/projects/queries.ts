import type { z } from 'zod';
import { canInSql, holdsInSql } from '../access/in-sql.js';
import type { Actor } from '../access/rule.js';
import { companyTime } from '../calendar/company.js';
import { type Day, laterDay } from '../calendar/days.js';
import { readableVersion } from '../definitions/queries.js';
import { PLAIN_PROJECT } from '../definitions/versions.js';
import { graphOf } from '../process/graph.js';
import { isStep } from '../process/model.js';
import { missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { containing, fetchPage } from '../store/paging.js';
import { launchPlan } from './launch-plan.js';
import { newTask } from './new-task.js';
import { readProcess } from './process-queries.js';
import type { ProjectsQuery, ProjectSummary } from './schemas.js';

type Summary = z.input<typeof ProjectSummary>;

function readableProjects(db: Db, actor: Actor) {
  const definition = "json_build_object('key', key, 'version', version, 'name', model ->> 'name')";
  return db('projects')
    .join('tasks', 'tasks.id', 'projects.id')
    .join('processes', 'processes.id', 'projects.id')
    .join('versions', 'versions.id', 'versionId')
    .select('projects.id', 'code', 'name', 'status', 'tasks.start', 'end', 'isSample')
    .select(db.raw(`${definition} as definition`))
    .where(canInSql(db, actor, 'task.read'));
}

export function listProjects(db: Db, actor: Actor, query: z.output<typeof ProjectsQuery>) {
  const projects = readableProjects(db, actor);
  if (query.show === 'open') projects.whereNotIn('status', ['done', 'failed']);
  if (query.show === 'closed') projects.whereIn('status', ['done', 'failed']);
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
    .where(holdsInSql(db, actor, 'task.read')));
}

/** The tree that starting a definition would make. */
export async function readOutline(
  db: Db,
  actor: Actor,
  key: string,
  from: Day | undefined,
  now: Date,
) {
  const version = await readableVersion(db, actor, key);
  const { model } = version;
  const { calendar, today } = await companyTime(db, now);
  const start = calendar.onOrAfter(from ?? today);
  const root = newTask({ projectId: '', name: model.name, start });
  const plan = launchPlan(model, root, { calendar, earliest: laterDay(start, today) });
  const tasks = (version.key === PLAIN_PROJECT ? [] : plan.tasks.slice(1)).map((task) => {
    const node = graphOf(model).node(task.elementId ?? '');
    return {
      ...task,
      elementId: node.id,
      depth: plan.lineage(task.id).length - 2,
      isStep: isStep(node),
      role: node.task?.role ?? null,
      signers: node.task?.signers ?? 'all',
      defaultAssignees: node.task?.assignees ?? [],
    };
  });
  return {
    ...version,
    name: model.name,
    variables: model.variables,
    start,
    end: plan.task(root.id).end,
    tasks,
  };
}
