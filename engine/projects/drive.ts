/** Moves a process, and records the result in its project's tree and its passes. */
import { randomUUID } from 'node:crypto';
import { laterDay } from '../calendar/days.js';
import { runnableVersion } from '../definitions/versions.js';
import { LIMITS } from '../limits.js';
import { type Advance, advance, type Input } from '../process/advance.js';
import { graphOf, type ProcessGraph } from '../process/graph.js';
import { quoted, type Variables } from '../process/model.js';
import { replan } from '../process/replan.js';
import { conflict, invalid } from '../refusal.js';
import type { Process } from './models.js';
import type { Workspace } from './workspace.js';

export async function graphIn({ occasion }: Workspace, process: Process): Promise<ProcessGraph> {
  return graphOf((await runnableVersion(occasion.trx, process.versionId)).model);
}

export async function advanceIn(workspace: Workspace, process: Process, input: Input) {
  const { model } = await graphIn(workspace, process);
  const { variables, state } = process;
  const circumstances = { ...workspace.time, variables, now: workspace.occasion.now };
  return advance(model, input.type === 'start' ? null : state, input, circumstances);
}

export function setVariables(process: Process, variables?: Variables | null, elementId = ''): void {
  if (!variables || elementId === null) return;
  process.variables = { ...process.variables, ...variables };
  if (Buffer.byteLength(JSON.stringify(process.variables)) > LIMITS.variablesBytes) {
    const limit = `${LIMITS.variablesBytes / 1024} KB`;
    throw invalid('variables_too_large', `A process’s variables may take up to ${limit} in all.`);
  }
}

export function demandRunning({ tree }: Workspace, process: Process): void {
  const { status, parentId, name } = tree.plan.task(process.id);
  if (status === 'active') return;
  const advice = status === 'suspended' ? ' Resume it first.' : '';
  const subject = parentId ? `“${name}”` : 'The project';
  throw conflict('project_not_active', `${subject} is ${status}.${advice}`);
}

function recordPasses(workspace: Workspace, { id }: Process, result: Advance, pressId?: string) {
  const { projectId, now } = workspace.occasion;
  const own = workspace.tree.plan.branch(id).filter((task) => task.elementId);
  const tasks = new Map(own.map((task) => [task.elementId, task]));
  const opened = new Map<string, object>();
  const closed = [];
  for (const happening of result.happened) {
    const task = tasks.get(happening.elementId);
    if (!task || !('pass' in happening)) continue;
    const key = `${task.id} ${happening.pass}`;
    const pass = { taskId: task.id, number: happening.pass };
    if (happening.type === 'opened') {
      const stepId = randomUUID();
      const opening = { openedAt: now, openedByPressId: pressId, closedAt: null, endedAs: null };
      opened.set(key, { id: stepId, projectId, ...pass, ...opening });
      if (task.kind === 'step') workspace.raise('step.opened', { stepId, taskId: task.id });
    } else {
      const ending = { ...pass, closedAt: now, endedAs: happening.how };
      if (opened.has(key)) opened.set(key, { ...opened.get(key), ...ending });
      else closed.push(ending);
    }
  }
  workspace.writes.insert('passes', [...opened.values()]);
  workspace.writes.update('passes', closed, ['closedAt', 'endedAs'], ['taskId', 'number']);
}

/** Gives a process one input, and brings the tree and the passes into line with it. */
export async function drive(
  workspace: Workspace,
  process: Process,
  input: Input,
  pressId?: string,
): Promise<Advance> {
  const { tree, scheduling } = workspace;
  const graph = await graphIn(workspace, process);
  const result = await advanceIn(workspace, process, input);
  const endsAs = input.type === 'stop' ? 'failed' : 'done';
  const beginsOn = laterDay(scheduling.today, process.start);
  tree.plan = replan(tree.plan, { id: process.id, beginsOn, endsAs }, result, scheduling);
  process.state = result.state;

  for (const { type, elementId } of result.happened) {
    if (type === 'rewound') workspace.raise('process.rewound', { taskId: process.id, elementId });
    if (type !== 'stranded') continue;
    const join = quoted(graph.node(elementId));
    workspace.note(
      process.id,
      `A branch ended at ${join}, because the others can no longer arrive.`,
    );
  }
  if (!result.state.engine)
    workspace.raise('process.ended', { taskId: process.id, status: endsAs });
  recordPasses(workspace, process, result, pressId);
  return result;
}
