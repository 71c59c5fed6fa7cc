import { randomUUID } from 'node:crypto';
import { refusalFor } from '../access/rule.js';
import { notePress } from '../approvals/follow.js';
import { readAnswers } from '../forms/answers.js';
import { type Outcome, outcomesOf, variablesReadAfter } from '../process/buttons.js';
import type { ProcessNode } from '../process/model.js';
import { variablesAt } from '../process/variables.js';
import { demandRunning, drive, setVariables } from '../projects/drive.js';
import { conclude } from '../projects/conclude.js';
import type { CommandContext } from '../projects/workspace.js';
import { conflict, invalid } from '../refusal.js';
import { declines } from './asking.js';
import { type OpenStep, openStep } from './open-step.js';
import type { Completion } from './schemas.js';
import { addSigner, endDelegations, roleOfStep } from './seats.js';
import { decides, entitlement } from './signing.js';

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

function answersTo(step: OpenStep, sent: Completion['variables'], mayBeIncomplete: boolean) {
  const { workspace, process, graph, node, standing } = step;
  const read = node.form ? variablesReadAfter(graph.model, node.id) : [];
  const known = variablesAt(process.variables, process.locals, node.id);
  return readAnswers(node.form, sent ?? {}, known, {
    now: workspace.occasion.now,
    today: workspace.time.today,
    // A manager may set any variable anyway.
    others: standing.manages ? undefined : read.map(({ name }) => name),
    mayBeIncomplete,
  });
}

export async function completeStep(
  context: CommandContext,
  input: Completion & { stepId: string },
) {
  const { actor, now } = context;
  const step = await openStep(context, input.stepId);
  const { workspace, pass, task, process, graph, node, standing } = step;
  const { tree } = workspace;
  const right = entitlement(standing, input.onBehalfOf ?? undefined);
  if (!right.allowed) throw REFUSALS[right.why]();
  demandRunning(workspace, process);
  const outcomes = outcomesOf(graph.model, node.id);
  const chosen = chosenOutcomes(node, outcomes, input.outcome);
  const flows = chosen.map((outcome) => outcome.id);
  const mayBeIncomplete = !node.choice?.multiple && declines(standing, outcomes, chosen);
  const { variables, answers } = answersTo(step, input.variables, mayBeIncomplete);

  if (right.as === 'claimant')
    await addSigner(step, actor.id, await roleOfStep(step), { isClaimed: true });
  await endDelegations(
    step,
    ({ signerId, delegateId }) => right.forPeople.includes(signerId) && delegateId !== actor.id,
  );
  const press = {
    id: randomUUID(),
    passId: pass.id,
    personId: actor.id,
    forPeople: right.forPeople,
    asDeputy: right.as === 'deputy',
    outcomes: flows,
    label: chosen.map((outcome) => outcome.label).join(', '),
    comment: input.comment || null,
    variables,
    answers,
    at: now.toISOString(),
  };
  workspace.writes.insert('presses', [press]);
  const absent = standing.away.find(({ personId }) => personId === right.forPeople[0]);
  if (press.asDeputy && absent)
    workspace.note(task.id, `${actor.name} pressed “${press.label}” as deputy for ${absent.name}`);
  workspace.raise('step.pressed', { pressId: press.id });
  if (Object.keys(variables).length) setVariables(process, variables, node.id);

  const completed = decides(
    standing,
    right.forPeople,
    chosen.length === 1 && chosen[0] === outcomes[0],
  );
  const result =
    completed &&
    (await drive(workspace, process, { type: 'complete', elementId: node.id, flows }, press.id));
  if (workspace.isApproval) await notePress(workspace, press);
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
