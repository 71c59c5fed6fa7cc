import { Plan } from '../planning/plan.js';
import type { Db } from '../store/connection.js';
import type { Dependency, Process, Project, Task } from './models.js';

/** What a project holds. It is shared between requests, so nothing in it is ever changed. */
export interface Contents {
  plan: Plan<Task>;
  processes: Process[];
}

const CACHED_PROJECTS = 500;
const CACHED_TASKS = 60_000;

/** By project id, the least recently used first. */
const cache = new Map<string, Contents & { revision: string }>();
let cachedTasks = 0;

function forget(projectId: string): void {
  cachedTasks -= cache.get(projectId)?.plan.tasks.length ?? 0;
  cache.delete(projectId);
}

/**
 * Every write to a project's tasks, dependencies or processes gives it a new random revision. So an
 * entry that another process has outdated, or whose transaction was undone, is never matched.
 */
export function remember({ id, revision }: Pick<Project, 'id' | 'revision'>, contents: Contents) {
  forget(id);
  cache.set(id, { ...contents, revision });
  cachedTasks += contents.plan.tasks.length;
  for (const oldest of cache.keys()) {
    if (cache.size <= CACHED_PROJECTS && cachedTasks <= CACHED_TASKS) break;
    forget(oldest);
  }
}

/** Past the cache. */
export async function readContents(db: Db, projectId: string): Promise<Contents> {
  const tasks = await db<Task>('tasks').where({ projectId, deletionId: null }).orderBy('position');
  const links: Dependency[] = await db('dependencies')
    .select('id', 'from', 'to', 'type', 'lag', 'fromProcess')
    .where({ projectId });
  const processes = await db<Process>('processes').where({ projectId });
  const plan = new Plan(tasks, links);
  return { plan, processes: processes.filter(({ id }) => plan.find(id)) };
}

/** The caller holds the project's lock, or has read `project` in the snapshot that `db` is. */
export async function contentsOf(db: Db, project: Pick<Project, 'id' | 'revision'>) {
  const cached = cache.get(project.id);
  const contents =
    cached?.revision === project.revision ? cached : await readContents(db, project.id);
  remember(project, contents);
  return contents;
}
