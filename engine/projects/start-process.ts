import { listRoles } from '../access/roles.js';
import { addAssignments, newAssignment } from '../assignments/add.js';
import { newestVersion, PLAIN_PROJECT, type Runnable } from '../definitions/versions.js';
import { checkAnswers } from '../forms/answers.js';
import { demandPeople } from '../people/queries.js';
import type { ProcessModel } from '../process/model.js';
import { invalid } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { firstAssignments } from './first-assignments.js';
import type { Task } from './models.js';
import type { NewProject } from './schemas.js';
import type { Workspace } from './workspace.js';

export async function versionToStart(db: Db, key: string | null | undefined): Promise<Runnable> {
  const version = await newestVersion(db, key ?? PLAIN_PROJECT);
  if (version) return version;
  throw invalid('unknown_definition', `No definition has the key “${key}”. Publish it first.`);
}

async function loginsNamedIn(trx: Db, model: ProcessModel): Promise<Map<string, string>> {
  const logins = model.nodes.flatMap((node) => node.task?.assignees ?? []);
  const people: { id: string; login: string }[] = await trx('people')
    .select('id', 'login')
    .whereRaw('lower(login) = any(?)', [logins.map((login) => login.toLowerCase())]);
  return new Map(people.map(({ id, login }) => [login.toLowerCase(), id]));
}

/** Puts a process behind `top`, whose steps are in the tree. It starts once `top` is active. */
export async function addProcess(
  workspace: Workspace,
  top: Task,
  { id: versionId, model }: Runnable,
  input: Pick<NewProject, 'assignees' | 'variables' | 'shareWithAssignees'>,
): Promise<void> {
  const { trx, projectId, actor } = workspace.occasion;
  const assignees = new Map(Object.entries(input.assignees ?? {}));
  await demandPeople(trx, [...assignees.values()].flat());
  const tasks = top.kind === 'process' ? workspace.tree.plan.branch(top.id) : [top];
  const posts = firstAssignments(model, tasks, await listRoles(trx), {
    assignees,
    starterId: actor?.id ?? '',
    logins: await loginsNamedIn(trx, model),
    shareWithAssignees: input.shareWithAssignees ?? false,
  });
  await addAssignments(workspace, posts.map(newAssignment));
  workspace.processes.set(top.id, {
    id: top.id,
    projectId,
    versionId,
    shape: { calls: {}, items: {} },
    locals: {},
    start: top.start,
    variables: checkAnswers(
      model.nodes.find((n) => n.kind === 'start')?.form,
      input.variables ?? {},
      {},
    ),
    state: { format: 1, engine: null, marks: [], waits: [] },
  });
}
