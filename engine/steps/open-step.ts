import { sameName } from '../access/roles.js';
import { graphIn } from '../projects/drive.js';
import type { Task } from '../projects/models.js';
import type { Tree } from '../projects/tree.js';
import { type CommandContext, Workspace } from '../projects/workspace.js';
import { conflict, missing } from '../refusal.js';
import { findStep } from './find-step.js';
import type { Standing } from './signing.js';

const holdsRoleOf = (tree: Tree, step: Task) =>
  [step.projectId, step.processId ?? '']
    .flatMap(tree.heldOn)
    .some(({ role }) => sameName(role, step.role ?? ''));

/** Locks the project, and finds a step that is open and that the actor may see. */
export async function openStep(context: CommandContext, stepId: string) {
  const workspace = await Workspace.open(context);
  const { tree } = workspace;
  const pass = await findStep(context.trx, { id: stepId });
  const task = pass && tree.demand('task.read', pass.taskId, 'step');
  if (!pass || task?.kind !== 'step') throw missing('step');
  if (pass.closedAt) {
    throw conflict(
      'step_not_open',
      `“${task.name}” is no longer open in this pass: it was ${pass.endedAs}.`,
    );
  }
  const process = workspace.process(task.processId);
  const graph = await graphIn(workspace, process);
  const node = graph.node(task.elementId ?? '');
  const standing: Standing = {
    ...pass,
    personId: context.actor.id,
    rule: node.task?.signers ?? 'all',
    holdsRole: holdsRoleOf(tree, task),
    manages: tree.can('process.manage', task.id),
  };
  return { workspace, pass, task, process, graph, node, standing };
}

export type OpenStep = Awaited<ReturnType<typeof openStep>>;
