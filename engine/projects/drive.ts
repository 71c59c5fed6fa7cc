/** Moves a project's process, and records the result in its tree and its passes. */
import { randomUUID } from 'node:crypto';
import { groupBy } from '../collections.js';
import { LIMITS } from '../limits.js';
import { type Advance, advance, type Input } from '../process/advance.js';
import { graphOf } from '../process/graph.js';
import { quoted, type Variables } from '../process/model.js';
import { replan } from '../process/replan.js';
import { conflict, invalid } from '../refusal.js';
import { writeRows } from '../store/bulk.js';
import type { Workspace } from './workspace.js';

export function advanceIn(workspace: Workspace, input: Input): Promise<Advance> {
  const { project, version, time, occasion } = workspace;
  const circumstances = { ...time, variables: project.variables, now: occasion.now };
  return advance(
    version.model,
    input.type === 'start' ? null : project.state,
    input,
    circumstances,
  );
}

export function setVariables(
  { project }: Workspace,
  variables: Variables | null | undefined,
): void {
  if (!variables) return;
  project.variables = { ...project.variables, ...variables };
  if (Buffer.byteLength(JSON.stringify(project.variables)) > LIMITS.variablesBytes) {
    const limit = `${LIMITS.variablesBytes / 1024} KB`;
    throw invalid('variables_too_large', `A project’s variables may take up to ${limit} in all.`);
  }
}

export function demandRunning({ root }: Workspace): void {
  if (root.status === 'active') return;
  const advice = root.status === 'suspended' ? ' Resume it first.' : '';
  throw conflict('project_not_active', `The project is ${root.status}.${advice}`);
}

function follow(workspace: Workspace, result: Advance, endsAs?: 'failed'): void {
  const { tree, project, version } = workspace;
  tree.plan = replan(tree.plan, result, workspace.scheduling, endsAs);
  project.state = result.state;
  for (const { type, elementId } of result.happened) {
    if (type === 'rewound') workspace.raise('process.rewound', { elementId });
    if (type === 'stranded') {
      const join = quoted(graphOf(version.model).node(elementId));
      workspace.note(
        project.id,
        `A branch ended at ${join}, because the others can no longer arrive.`,
      );
    }
  }
  if (!result.state.engine) workspace.raise('project.ended', { status: workspace.root.status });
}

async function recordPasses(workspace: Workspace, { happened }: Advance, pressId?: string) {
  const { trx, projectId, now } = workspace.occasion;
  const tasks = new Map(workspace.tree.plan.tasks.map((task) => [task.elementId, task]));
  const opened = happened.flatMap((happening) => {
    const task = tasks.get(happening.elementId);
    if (happening.type !== 'opened' || !task) return [];
    const id = randomUUID();
    if (task.kind === 'step') workspace.raise('step.opened', { stepId: id, taskId: task.id });
    const openedByPressId = pressId ?? null;
    return {
      id,
      projectId,
      taskId: task.id,
      number: happening.pass,
      openedAt: now,
      openedByPressId,
    };
  });
  await writeRows(trx, 'passes', opened);

  const closed = happened.filter((happening) => happening.type === 'closed');
  for (const [endedAs, group] of groupBy(closed, (happening) => happening.how)) {
    const keys = group.map(({ elementId, pass }) => [tasks.get(elementId)?.id ?? null, pass]);
    await trx('passes').whereIn(['taskId', 'number'], keys).update({ closedAt: now, endedAs });
  }
}

/** Gives the process one input, and brings the tree and the passes into line with it. */
export async function drive(
  workspace: Workspace,
  input: Input,
  pressId?: string,
): Promise<Advance> {
  const result = await advanceIn(workspace, input);
  follow(workspace, result, input.type === 'stop' ? 'failed' : undefined);
  await recordPasses(workspace, result, pressId);
  return result;
}
