import { listRoles, roleForLane, sameName, WORKER_ROLE } from '../access/roles.js';
import { graphIn } from '../projects/drive.js';
import type { Task } from '../projects/models.js';
import { type CommandContext, Workspace } from '../projects/workspace.js';
import { conflict, missing } from '../refusal.js';
import { findStep } from './find-step.js';
import { deputyFor, type Standing } from './signing.js';

async function holdsRoleOf({ tree, occasion }: Workspace, step: Task): Promise<boolean> {
  const held = [step.projectId, step.processId ?? ''].flatMap(tree.heldOn).map(({ role }) => role);
  if (held.some((role) => sameName(role, step.role ?? ''))) return true;
  // Workers stand in for a role that hasn't been created.
  return (
    held.some((role) => sameName(role, WORKER_ROLE)) &&
    sameName(roleForLane(await listRoles(occasion.trx, step.areaId), step.role).name, WORKER_ROLE)
  );
}

/** Locks the project, and finds a step that is open and that the actor may see. */
export async function openStep(context: CommandContext, stepId: string) {
  const workspace = await Workspace.open(context);
  const { tree } = workspace;
  const { id } = context.actor;
  const pass = await findStep(context.trx, { id: stepId }, workspace.time.today);
  const task = pass && tree.plan.find(pass.taskId);
  if (!pass || task?.kind !== 'step') throw missing('step');
  // A deputy sees the step without holding any permission on its task.
  if (!deputyFor(pass, id).length && !pass.deputised.includes(id))
    tree.demand('task.read', task.id, 'step');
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
    personId: id,
    rule: node.task?.signers ?? 'all',
    holdsRole: await holdsRoleOf(workspace, task),
    manages: tree.can('process.manage', task.id),
  };
  return { workspace, pass, task, process, graph, node, standing };
}

export type OpenStep = Awaited<ReturnType<typeof openStep>>;
