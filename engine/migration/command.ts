import { runnableVersion } from '../definitions/versions.js';
import { demand } from '../access/rule.js';
import { takeHelm } from '../instances/commands.js';
import { cutBranches } from '../planning/edit-structure.js';
import { isOpen } from '../planning/plan.js';
import { propagate } from '../planning/propagate.js';
import { withoutItems } from '../process/expand.js';
import type { ProcessGraph } from '../process/graph.js';
import type { TaskNode } from '../process/linearise.js';
import { conclude } from '../projects/conclude.js';
import { circumstancesIn, growTree, instanceOf, record } from '../projects/drive.js';
import { fieldsFrom, tasksByElement } from '../projects/launch-plan.js';
import type { Process, Task } from '../projects/models.js';
import { blueprintOf } from '../projects/running-model.js';
import { fillPosts, type Post, postsOnSteps } from '../projects/staffing.js';
import { prepareVersion } from '../projects/start-process.js';
import type { CommandContext, Workspace } from '../projects/workspace.js';
import { conflict } from '../refusal.js';
import { recordDeletion } from '../trash/bin.js';
import { type Carried, carry } from './carry.js';
import { heirsOnly, type Mapping } from './mapping.js';

export interface Migrate {
  processId: string;
  fromId: string;
  toId: string;
  mapping: [string, string | null][];
}

/** Takes on what the new version changes, except where somebody has edited the task themselves. */
function inherit(task: Task, was: TaskNode, now: TaskNode): void {
  const [before, after] = [fieldsFrom(was), fieldsFrom(now)];
  const fields = Object.keys(after) as (keyof typeof after)[];
  const changed = fields.filter((field) => task[field] === before[field] || field === 'kind');
  Object.assign(task, Object.fromEntries(changed.map((field) => [field, after[field]])), {
    elementId: now.id,
  });
  if (task.status === 'waiting') task.duration = task.plannedDuration;
}

/** A step that the new version lacks becomes an ordinary, closed task, with all its history. */
function release({ writes, occasion }: Workspace, task: Task): void {
  if (task.status === 'active') {
    const ending = {
      taskId: task.id,
      number: task.pass,
      closedAt: occasion.now,
      endedAs: 'cancelled',
    };
    writes.update('passes', [ending], ['closedAt', 'endedAs'], ['taskId', 'number']);
  }
  const status = isOpen(task) ? 'skipped' : task.status;
  Object.assign(task, {
    kind: 'task',
    processId: null,
    elementId: null,
    role: null,
    atRisk: false,
    status,
  });
}

const WORK_ON_TASKS = [
  ...['worklogs', 'posts', 'budgets', 'additionalCosts'],
  ...['issues', 'documents', 'storageLinks'],
];

/** Those of them that nothing has happened on go to the trash. */
async function discardUntouched(workspace: Workspace, dropped: string[]): Promise<string[]> {
  const { tree, occasion } = workspace;
  const used: string[] = [];
  for (const table of WORK_ON_TASKS)
    used.push(...(await occasion.trx(table).whereIn('taskId', dropped).pluck('task_id')));
  const isBlank = ({ id, pass }: Task) => dropped.includes(id) && !pass && !used.includes(id);
  const isIdle = (id: string | null) => !!id && tree.plan.branch(id).every(isBlank);
  const tops = dropped
    .map(tree.plan.task)
    .filter(({ id, parentId }) => isIdle(id) && !isIdle(parentId));
  const gone = [];
  for (const top of tops) {
    const { rest, tasks, links } = cutBranches(tree.plan, [top.id]);
    tree.plan = rest;
    recordDeletion(workspace, top, tasks, links);
    gone.push(...tasks.map((task) => task.id));
  }
  return gone;
}

const waitingSteps = ({ tree }: Workspace, { id }: Process) =>
  [...tasksByElement(tree.plan, id).values()].filter((task) => task.status === 'waiting');

/** A waiting step whose default assignees or role have changed is handed to the new ones. */
async function restaff(
  workspace: Workspace,
  process: Process,
  graph: ProcessGraph,
  before: Post[],
) {
  const { trx } = workspace.occasion;
  const after = await postsOnSteps(trx, process, graph, waitingSteps(workspace, process));
  const lacking = (some: Post[], others: Post[]) =>
    some.filter(
      (a) => !others.some((b) => a.task.id === b.task.id && a.resourceId === b.resourceId),
    );
  for (const { task, resourceId, role } of lacking(before, after)) {
    if (workspace.tree.plan.task(task.id).kind !== 'step') continue;
    await trx('assignments').where({ taskId: task.id, resourceId, roleId: role.id }).delete();
  }
  await fillPosts(workspace, process, lacking(after, before));
}

async function refitTree(
  workspace: Workspace,
  process: Process,
  old: ProcessGraph,
  carried: Carried,
  mapping: Mapping,
) {
  const { tree, scheduling } = workspace;
  const dropped: Task[] = [];
  const formerly = await postsOnSteps(
    workspace.occasion.trx,
    process,
    old,
    waitingSteps(workspace, process),
  );
  for (const [elementId, task] of tasksByElement(workspace.draft(), process.id)) {
    const heir = carried.heirOf(elementId);
    if (heir) inherit(task, old.node(elementId) as TaskNode, heir as TaskNode);
    else dropped.push(task);
  }
  for (const task of dropped) release(workspace, task);
  const heirs = heirsOnly(mapping);
  const picked = Object.entries(process.staffing.picked).map(([key, ids]) => [
    heirs.get(withoutItems(key)) ?? key,
    ids,
  ]);
  process.staffing = { ...process.staffing, picked: Object.fromEntries(picked) };
  await restaff(workspace, process, carried.graph, formerly);
  await growTree(workspace, process, carried.graph);
  const gone = await discardUntouched(
    workspace,
    dropped.map((task) => task.id),
  );
  const touched = [...tasksByElement(tree.plan, process.id).values()].map((task) => task.id);
  propagate(tree.plan, { touched, holdMilestones: true }, scheduling);
  return dropped.map(({ id, name }) => ({ name, isKept: !gone.includes(id) }));
}

export async function migrate(context: CommandContext, input: Migrate) {
  const { trx, actor } = context;
  const { workspace, process, top, graph, log } = await takeHelm(context, input.processId);
  demand(actor, 'definition.publish');
  const [source, target] = [
    await runnableVersion(trx, input.fromId),
    await runnableVersion(trx, input.toId),
  ];
  if (!isOpen(top))
    throw conflict('project_not_active', `It is ${top.status}, so it keeps its version.`);
  if (process.versionId !== source.id) {
    throw conflict(
      'wrong_version',
      `It doesn’t run version ${source.version} of “${source.model.name}”.`,
    );
  }
  const mapping = new Map(input.mapping);
  const { blueprint: to, shape } = await prepareVersion(trx, target);
  const from = await blueprintOf(trx, process);
  const carried = await carry(
    instanceOf(process),
    { from, to, mapping },
    circumstancesIn(workspace),
  );
  if (top.status === 'suspended' && !carried.state.engine && top.pass) {
    throw conflict(
      'project_not_active',
      'It would end at once, but is suspended. Resume it first.',
    );
  }

  process.versionId = target.id;
  // `record` adds the tasks of any further items that the tokens have come to.
  process.shape = { calls: shape.calls, items: carried.startedWith };
  const text = log(`Migrated from version ${source.version} to version ${target.version}`);
  const dropped = await refitTree(workspace, process, graph, carried, mapping);
  if (top.pass) await record(workspace, process, carried);
  await conclude(workspace, text);

  const added = [...tasksByElement(workspace.tree.plan, process.id).values()].filter(
    ({ id }) => !workspace.was(id),
  );
  return { added: added.map(({ name, status }) => ({ name, status })), dropped };
}
