import { randomUUID } from 'node:crypto';
import { listRoles } from '../access/roles.js';
import { demand } from '../access/rule.js';
import { newAssignment } from '../assignments/commands.js';
import { companyTime } from '../calendar/company.js';
import { laterDay } from '../calendar/days.js';
import { newestVersion, PLAIN_PROJECT } from '../definitions/versions.js';
import { demandPeople } from '../people/queries.js';
import { Plan } from '../planning/plan.js';
import type { ProcessModel } from '../process/model.js';
import { invalid } from '../refusal.js';
import { writeRows } from '../store/bulk.js';
import type { Db } from '../store/connection.js';
import { drive } from './drive.js';
import { firstAssignments } from './first-assignments.js';
import { launchPlan } from './launch-plan.js';
import { Project, type Task } from './models.js';
import { newTask } from './new-task.js';
import { followRoot, isPlain } from './plain-project.js';
import type { NewProject } from './schemas.js';
import { Tree } from './tree.js';
import { type CommandContext, Workspace } from './workspace.js';

async function nextCode(trx: Db): Promise<string> {
  const { number } = await trx.first<{ number: string }>(
    trx.raw("nextval('project_numbers') as number"),
  );
  return `P${number}`;
}

async function loginsNamedIn(trx: Db, model: ProcessModel): Promise<Map<string, string>> {
  const logins = model.nodes.flatMap((node) => node.task?.assignees ?? []);
  const people: { id: string; login: string }[] = await trx('people')
    .select('id', 'login')
    .whereRaw('lower(login) = any(?)', [logins.map((login) => login.toLowerCase())]);
  return new Map(people.map(({ id, login }) => [login.toLowerCase(), id]));
}

async function keepBaseline({ trx, projectId, now }: CommandContext, tasks: Task[]): Promise<void> {
  const baselineId = randomUUID();
  await trx('baselines').insert({ id: baselineId, projectId, name: 'At launch', createdAt: now });
  const rows = tasks.map(({ id, start, end }) => ({ baselineId, taskId: id, start, end }));
  await writeRows(trx, 'baseline_tasks', rows);
}

export async function startProject(context: CommandContext, input: NewProject) {
  const { trx, projectId: id, actor, now } = context;
  demand(actor, 'project.create');
  const version = await newestVersion(trx, input.definition ?? PLAIN_PROJECT);
  if (!version) {
    throw invalid(
      'unknown_definition',
      `No definition has the key “${input.definition}”. Publish it first.`,
    );
  }
  const { model } = version;
  const assignees = new Map(Object.entries(input.assignees ?? {}));
  await demandPeople(trx, [...assignees.values()].flat());
  const roles = await listRoles(trx);
  const time = await companyTime(trx, now);
  const start = time.calendar.onOrAfter(input.start ?? time.today);

  const code = await nextCode(trx);
  const root = newTask({ id, projectId: id, code, name: input.name, start, ownerId: actor.id });
  const { plan, dependencies } = isPlain({ version })
    ? { plan: new Plan([root], []), dependencies: [] }
    : launchPlan(model, root, { ...time, earliest: laterDay(start, time.today) });
  const posts = firstAssignments(model, plan.tasks, roles, {
    assignees,
    starterId: actor.id,
    logins: await loginsNamedIn(trx, model),
    shareWithAssignees: input.shareWithAssignees ?? false,
  });

  const project = await Project.query(trx).insert({
    id,
    versionId: version.id,
    start,
    variables: input.variables ?? {},
    state: { format: 1, engine: null, marks: [], waits: [] },
    dueAt: null,
    createdAt: now.toISOString(),
  });
  await writeRows(trx, 'tasks', plan.tasks);
  await writeRows(trx, 'dependencies', dependencies);
  await writeRows(trx, 'assignments', posts.map(newAssignment));

  const workspace = new Workspace(
    context,
    project,
    version,
    new Tree(plan, dependencies, [], actor),
    time,
  );
  workspace.raise('project.started', {});
  if (isPlain(workspace)) await followRoot(workspace);
  else await drive(workspace, { type: 'start' });
  await workspace.save('The project started');
  await keepBaseline(context, workspace.tree.plan.tasks);
  return { id };
}
