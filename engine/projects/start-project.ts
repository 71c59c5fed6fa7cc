import { randomUUID } from 'node:crypto';
import { demand } from '../access/rule.js';
import { companyTime } from '../calendar/company.js';
import { laterDay } from '../calendar/days.js';
import { PLAIN_PROJECT } from '../definitions/versions.js';
import { Plan } from '../planning/plan.js';
import type { Db } from '../store/connection.js';
import { followTree } from './follow-tree.js';
import { launchPlan } from './launch-plan.js';
import type { Task } from './models.js';
import { newTask } from './new-task.js';
import type { NewProject } from './schemas.js';
import { addProcess, versionToStart } from './start-process.js';
import { type CommandContext, Workspace } from './workspace.js';

async function nextCode(trx: Db): Promise<string> {
  const { number } = await trx.first<{ number: string }>(
    trx.raw("nextval('project_numbers') as number"),
  );
  return `P${number}`;
}

function keepBaseline({ occasion: { projectId, now }, writes, tree }: Workspace): void {
  const baselineId = randomUUID();
  writes.insert('baselines', [{ id: baselineId, projectId, name: 'At launch', createdAt: now }]);
  const rows = tree.plan.tasks.map(({ id, start, end }) => ({
    baselineId,
    taskId: id,
    start,
    end,
  }));
  writes.insert('baseline_tasks', rows);
}

/** A new project with nothing in it yet, not even its root. */
async function foundProject(context: CommandContext): Promise<Workspace> {
  const { trx, projectId: id, actor, now } = context;
  demand(actor, 'project.create');
  await trx('projects').insert({ id, revision: randomUUID(), createdAt: now });
  const nothing = { plan: new Plan<Task>([], []), processes: [] };
  return new Workspace(context, nothing, [], await companyTime(trx, now));
}

export async function startProject(context: CommandContext, input: NewProject) {
  const { trx, projectId: id, actor } = context;
  const workspace = await foundProject(context);
  const { tree, time } = workspace;
  const version = await versionToStart(trx, input.definition);
  const start = time.calendar.onOrAfter(input.start ?? time.today);
  const code = await nextCode(trx);
  const root = newTask({ id, projectId: id, code, name: input.name, start, ownerId: actor.id });
  tree.plan =
    version.key === PLAIN_PROJECT
      ? new Plan([root], [])
      : launchPlan(version.model, root, { ...time, earliest: laterDay(start, time.today) });
  await addProcess(workspace, workspace.root, version, { ...input, starterId: actor.id });
  workspace.raise('project.started', {});
  await followTree(workspace);
  keepBaseline(workspace);
  await workspace.save();
  return { id };
}
