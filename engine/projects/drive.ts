/** Moves a process, and records the result in its project's tree and its passes. */
import { laterDay } from '../calendar/days.js';
import { queueJobs } from '../jobs/queue.js';
import { LIMITS } from '../limits.js';
import { listensOf } from '../messages/addresses.js';
import { checkShape } from '../planning/edit-structure.js';
import { type Advance, advance, type Input, type Instance } from '../process/advance.js';
import { itemId } from '../process/expand.js';
import { graphOf, type ProcessGraph } from '../process/graph.js';
import type { Variables } from '../process/model.js';
import { nameIn } from '../process/names.js';
import { replan } from '../process/replan.js';
import { withVariables } from '../process/variables.js';
import { conflict, invalid } from '../refusal.js';
import { fitTree, tasksByElement } from './launch-plan.js';
import type { Process, Task } from './models.js';
import { staffOpenedSteps } from './open-steps.js';
import { recordPasses } from './passes.js';
import { blueprintOf, runningModel } from './running-model.js';
import { fillPosts, postsOnSteps } from './staffing.js';
import { chronicle, reportHappening } from './timeline.js';
import type { Workspace } from './workspace.js';

export async function graphIn({ occasion }: Workspace, process: Process): Promise<ProcessGraph> {
  return graphOf(await runningModel(occasion.trx, process));
}

export const instanceOf = (process: Process): Instance => ({
  ...process,
  items: process.shape.items,
});

export const circumstancesIn = ({ time, occasion }: Workspace) => ({ ...time, now: occasion.now });

export async function advanceIn(workspace: Workspace, process: Process, input: Input) {
  const blueprint = await blueprintOf(workspace.occasion.trx, process);
  return advance(blueprint, instanceOf(process), input, circumstancesIn(workspace));
}

/** Items keep copies of what is set in them, so the locals may take several times as much. */
const LOCALS_FACTOR = 8;

function keepValues(
  process: Process,
  { variables, locals }: Pick<Process, 'variables' | 'locals'>,
) {
  const sizeOf = (now: object, was: object) =>
    now === was ? 0 : Buffer.byteLength(JSON.stringify(now));
  const size = Math.max(
    sizeOf(variables, process.variables),
    sizeOf(locals, process.locals) / LOCALS_FACTOR,
  );
  if (size > LIMITS.variablesBytes) {
    const limit = `${LIMITS.variablesBytes / 1024} KB`;
    throw invalid('variables_too_large', `A process’s variables may take up to ${limit} in all.`);
  }
  Object.assign(process, { variables, locals });
}

/** See `withVariables`. */
export function setVariables(
  process: Process,
  variables?: Variables | null,
  elementId = '',
  isShared = false,
): void {
  if (variables) keepValues(process, withVariables(process, variables, elementId, isShared));
}

export function demandRunning({ tree }: Workspace, process: Process): void {
  const { status, parentId, name } = tree.plan.task(process.id);
  if (status === 'active') return;
  const advice = status === 'suspended' ? ' Resume it first.' : '';
  const subject = parentId ? `“${name}”` : 'The project';
  throw conflict('project_not_active', `${subject} is ${status}.${advice}`);
}

/** Adds the tasks that the graph has and the tree lacks, with their assignments. */
export async function growTree(workspace: Workspace, process: Process, graph: ProcessGraph) {
  const { tree, occasion } = workspace;
  const before = tree.plan;
  tree.plan = fitTree(before, process.id, graph.model);
  checkShape(tree.plan, []);
  const added = tree.plan.tasks.filter(({ id }) => !before.find(id));
  await fillPosts(workspace, process, await postsOnSteps(occasion.trx, process, graph, added));
}

function nameItems(
  { locals, state }: Process,
  graph: ProcessGraph,
  tasks: Map<string, Task>,
  id: string,
) {
  const total = graph.node(id).multi ? (state.tallies?.[id]?.total ?? 0) : 0;
  for (let number = 1; number <= total; number++) {
    const task = tasks.get(itemId(id, number));
    if (task) task.name = nameIn(graph, locals, itemId(id, number));
  }
}

interface Recording {
  isStopped?: boolean;
  /** An end that it finds was announced when it came. */
  isRepair?: boolean;
  pressId?: string;
}

/** Brings the tree, the passes and the jobs into line with a process that has moved. */
export async function record(
  workspace: Workspace,
  process: Process,
  result: Advance,
  { isStopped = false, isRepair = false, pressId }: Recording = {},
): Promise<void> {
  const { tree, scheduling } = workspace;
  const { state, items, happened } = result;
  const { id } = process;
  const graph = graphOf(result.model);
  const earlier = process.state;
  keepValues(process, result);
  if (items !== process.shape.items) {
    process.shape = { ...process.shape, items };
    await growTree(workspace, process, graph);
  }
  const isReshaped = process.shape.calls !== workspace.processWas(id)?.shape.calls;
  const hasFailed = isStopped || happened.some(({ type }) => type === 'failed');
  const endsAs = hasFailed ? 'failed' : 'done';
  const beginsOn = laterDay(scheduling.today, process.start);
  tree.plan = replan(tree.plan, { id, beginsOn, endsAs }, result, scheduling);
  process.state = state;
  if (pressId) process.hops = 0;
  const listens = listensOf(process, graph);
  if (listens.join() !== process.listens.join()) process.listens = listens;

  const tasks = tasksByElement(tree.plan, id);
  const opened = happened.flatMap(({ type, elementId }) => (type === 'opened' ? elementId : []));
  const counted = isReshaped ? Object.keys(items).filter(graph.find) : opened;
  for (const elementId of counted) nameItems(process, graph, tasks, elementId);
  const steps = opened
    .flatMap((each) => tasks.get(each) ?? [])
    .filter(({ kind }) => kind === 'step');
  await staffOpenedSteps(workspace, process, graph, steps);
  recordPasses(workspace, { process, graph, tasks }, happened, pressId);

  const pressed = happened.find((each) => each.type === 'closed' && each.how === 'completed');
  for (const happening of happened) {
    const { type, elementId } = happening;
    reportHappening(workspace, process, graph, {
      ...happening,
      ...(happening === pressed && { pressId }),
    });
    if (type === 'rewound') workspace.raise('process.rewound', { taskId: id, elementId });
  }
  queueJobs(workspace, process, graph, earlier.waits, happened);
  if (state.engine || isRepair) return;
  workspace.raise('process.ended', { taskId: id, status: endsAs });
  const how = isStopped ? 'was stopped' : hasFailed ? 'failed' : 'ended';
  chronicle(workspace, id, { type: 'end', text: `The process ${how}` });
}

/** Gives a process one input. */
export async function drive(
  workspace: Workspace,
  process: Process,
  input: Input,
  pressId?: string,
): Promise<Advance> {
  if (input.type === 'start')
    chronicle(workspace, process.id, { type: 'start', text: 'The process started' });
  const result = await advanceIn(workspace, process, input);
  await record(workspace, process, result, { isStopped: input.type === 'stop', pressId });
  return result;
}
