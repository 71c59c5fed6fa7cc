import { randomUUID } from 'node:crypto';
import { listRoles, roleForLane, sameName } from '../access/roles.js';
import { refusalFor } from '../access/rule.js';
import { addAssignments, newAssignment } from '../assignments/add.js';
import { type Outcome, outcomesOf } from '../process/buttons.js';
import type { ProcessNode } from '../process/model.js';
import { demandRunning, drive, graphIn, setVariables } from '../projects/drive.js';
import { conclude } from '../projects/conclude.js';
import type { Task } from '../projects/models.js';
import type { Tree } from '../projects/tree.js';
import { type CommandContext, Workspace } from '../projects/workspace.js';
import { conflict, invalid, missing } from '../refusal.js';
import { findStep } from './find-step.js';
import type { Completion } from './schemas.js';
import { decides, entitlement, type Standing } from './signing.js';

const REFUSALS = {
  not_yours: () => refusalFor('step.complete'),
  already_signed: () =>
    conflict('already_signed', 'That signature is there already. The step waits for the others.'),
  not_a_signer: () => invalid('not_a_signer', 'That person is not one of this step’s signers.'),
};

function chosenOutcomes(node: ProcessNode, outcomes: Outcome[], wanted: Completion['outcome']) {
  const ids = new Set([wanted ?? []].flat());
  if (!ids.size && outcomes.length === 1) return outcomes;
  const chosen = outcomes.filter((outcome) => ids.has(outcome.id));
  const multiple = node.choice?.multiple;
  if (chosen.length === ids.size && (multiple ? chosen.length > 0 : chosen.length === 1))
    return chosen;
  const offer = outcomes.map(({ id, label }) => `${id} (${label})`).join(', ');
  throw invalid(
    'wrong_outcome',
    `Choose ${multiple ? 'one or more' : 'one'} of these outcomes: ${offer}.`,
  );
}

const holdsRoleOf = (tree: Tree, step: Task) =>
  [step.projectId, step.processId ?? '']
    .flatMap(tree.heldOn)
    .some(({ role }) => sameName(role, step.role ?? ''));

async function claim(workspace: Workspace, task: Task, resourceId: string): Promise<void> {
  const role = roleForLane(await listRoles(workspace.occasion.trx), task.role);
  await addAssignments(workspace, [newAssignment({ task, resourceId, role })]);
}

export async function completeStep(
  context: CommandContext,
  input: Completion & { stepId: string },
) {
  const { trx, actor, now } = context;
  const workspace = await Workspace.open(context);
  const { tree } = workspace;
  const pass = await findStep(trx, { id: input.stepId });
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
    personId: actor.id,
    rule: node.task?.signers ?? 'all',
    holdsRole: holdsRoleOf(tree, task),
    manages: tree.can('process.manage', task.id),
  };
  const right = entitlement(standing, input.onBehalfOf ?? undefined);
  if (!right.allowed) throw REFUSALS[right.why]();
  demandRunning(workspace, process);
  const outcomes = outcomesOf(graph.model, node.id);
  const chosen = chosenOutcomes(node, outcomes, input.outcome);
  const flows = chosen.map((outcome) => outcome.id);

  if (right.as === 'claimant') await claim(workspace, task, actor.id);
  const press = {
    id: randomUUID(),
    passId: pass.id,
    personId: actor.id,
    forPeople: right.forPeople,
    outcomes: flows,
    label: chosen.map((outcome) => outcome.label).join(', '),
    comment: input.comment || null,
    variables: input.variables ?? {},
    at: now.toISOString(),
  };
  workspace.writes.insert('presses', [press]);
  workspace.raise('step.pressed', { pressId: press.id });
  setVariables(process, input.variables, node.id);

  const completed = decides(
    standing,
    right.forPeople,
    chosen.length === 1 && chosen[0] === outcomes[0],
  );
  const result =
    completed &&
    (await drive(workspace, process, { type: 'complete', elementId: node.id, flows }, press.id));
  await conclude(workspace, `“${press.label}” on “${task.name}”`);

  const happened = result ? result.happened : [];
  const isRewind = happened.some(({ type }) => type === 'rewound');
  const reopened = happened
    .filter(({ type }) => isRewind && type === 'opened')
    .map((each) => each.elementId);
  const rewoundTo = tree.plan
    .branch(process.id)
    .filter((each) => each.kind === 'step' && reopened.includes(each.elementId ?? ''));
  return { completed, rewoundTo: tree.readable(rewoundTo).map((each) => each.name) };
}
