import type { z } from 'zod';
import { companyTime } from '../calendar/company.js';
import { readContents } from '../projects/contents.js';
import { type Db, isOutage, snapshot } from '../store/connection.js';
import { faultsOf } from './faults.js';
import type { Consistency, ConsistencyQuery, Fault } from './schemas.js';

const PROJECTS_AT_A_TIME = 50;

const UNREADABLE: Fault = {
  kind: 'unreadable',
  text: 'The project’s rows can’t be read as a project. Only a backup can bring it back.',
};

const living = (db: Db) =>
  db('projects').join('tasks', 'tasks.id', 'projects.id').whereNull('deletionId');

/** From the rows themselves: damage gives a project no new revision, so a cache would hide it. */
export async function checkProject(trx: Db, id: string, now: Date): Promise<Fault[]> {
  const project = await living(trx).first('projects.id', 'dueAt').where('projects.id', id);
  if (!project) return [];
  const when = { ...(await companyTime(trx, now)), now };
  const contents = await readContents(trx, id);
  return faultsOf(trx, project, contents, when).catch((error: unknown) => {
    if (isOutage(error)) throw error;
    return [UNREADABLE];
  });
}

/** Some of the projects that aren't in the trash. `next` leads to the rest. */
export async function checkProjects(
  db: Db,
  { projectId, cursor }: z.output<typeof ConsistencyQuery>,
  now: Date,
): Promise<z.output<typeof Consistency>> {
  const chosen = () => living(db).where(projectId ? { 'projects.id': projectId } : {});
  const projects: { id: string; name: string }[] = await chosen()
    .select('projects.id', 'name')
    .where((query) => cursor && query.where('projects.id', '>', cursor))
    .orderBy('projects.id')
    .limit(PROJECTS_AT_A_TIME);
  const faulty = [];
  for (const project of projects) {
    const faults = await snapshot(db, (trx) => checkProject(trx, project.id, now));
    if (faults.length) faulty.push({ ...project, faults });
  }
  const [{ count = 0 } = {}] = await chosen().count();
  const next = projects[PROJECTS_AT_A_TIME - 1]?.id ?? null;
  return { faulty, checked: projects.length, total: Number(count), next };
}
