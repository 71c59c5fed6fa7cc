/** Claiming, delegating and reassigning. The project's lock decides between two at once. */
import { randomUUID } from 'node:crypto';
import { findActor } from '../access/actor.js';
import { demandGivable } from '../access/giving.js';
import { FOLLOWER_ROLE, listRoles, Role, roleNamed } from '../access/roles.js';
import { refusalFor } from '../access/rule.js';
import { newAssignment } from '../assignments/add.js';
import { pick } from '../collections.js';
import { Person } from '../people/model.js';
import { demandAssignable, nameFinder } from '../people/queries.js';
import { Tree } from '../projects/tree.js';
import type { CommandContext } from '../projects/workspace.js';
import { conflict, forbidden, invalid } from '../refusal.js';
import { type OpenStep, openStep } from './open-step.js';
import type { HandOver, Undelegation } from './schemas.js';
import { addSigner, endDelegations, removeSigner, roleOfStep } from './seats.js';
import { handOvers, stillToSign } from './signing.js';

type OfStep = { stepId: string };

interface Deed {
  how: 'claimed' | 'released' | 'delegated' | 'undelegated' | 'reassigned';
  from: string | null;
  to: string | null;
}

async function nameOf({ workspace }: OpenStep, id: string | null): Promise<string> {
  return (await nameFinder(workspace.occasion.trx, [id]))(id)?.name ?? 'nobody';
}

async function record(step: OpenStep, deed: Deed, comment?: string | null) {
  const { workspace, pass, task } = step;
  const [from, to] = [await nameOf(step, deed.from), await nameOf(step, deed.to)];
  const line = {
    claimed: `Claimed by ${to}`,
    released: `Given back by ${from}`,
    delegated: `Pass ${task.pass} delegated by ${from} to ${to}`,
    undelegated: `Pass ${task.pass} is back with ${to}, from ${from}`,
    reassigned: deed.from ? `Reassigned from ${from} to ${to}` : `Assigned to ${to}`,
  }[deed.how];
  workspace.note(task.id, comment ? `${line}: ${comment}` : line);
  workspace.raise('step.handed_over', { stepId: pass.id, taskId: task.id, ...deed });
  await workspace.save();
  return {};
}

/** The signer whose place is handed over: the one named, else the only one it could be. */
async function placeOf(step: OpenStep, named: string | null | undefined): Promise<string> {
  const { signers, signed } = step.standing;
  const open = stillToSign(step.standing);
  const id = named ?? (open.length === 1 ? open[0] : undefined);
  if (!id) throw invalid('signer_needed', 'The step has several signers. Say whose place it is.');
  if (!signers.includes(id))
    throw invalid('not_a_signer', 'That person is not one of this step’s signers.');
  if (signed.includes(id))
    throw conflict('already_signed', `${await nameOf(step, id)} has signed this pass already.`);
  return id;
}

/** Joint signing means different people, so nobody comes to hold two places. */
async function demandNewcomer(step: OpenStep, id: string, place: string | null): Promise<void> {
  await demandAssignable(step.workspace.occasion.trx, [id]);
  const { signers, signed, deputised, delegations } = step.standing;
  const standIns = delegations.filter(({ signerId }) => signerId !== place);
  if (
    ![...signers, ...signed, ...deputised, ...standIns.map((each) => each.delegateId)].includes(id)
  )
    return;
  const name = await nameOf(step, id);
  throw conflict('already_a_signer', `${name} signs this step already. Choose somebody else.`);
}

export async function claimStep(context: CommandContext, { stepId }: OfStep) {
  const step = await openStep(context, stepId);
  const { signers, holdsRole, manages } = step.standing;
  const { id } = context.actor;
  if (signers[0] && (holdsRole || manages || signers.includes(id))) {
    const who = signers.includes(id) ? 'You have' : `${await nameOf(step, signers[0])} has`;
    throw conflict('already_claimed', `${who} “${step.task.name}” already.`);
  }
  if (!handOvers(step.standing).claim)
    throw forbidden('Only those who hold this step’s role on the project may claim it.');
  await addSigner(step, id, await roleOfStep(step), { isClaimed: true });
  return record(step, { how: 'claimed', from: null, to: id });
}

export async function releaseStep(context: CommandContext, { stepId }: OfStep) {
  const step = await openStep(context, stepId);
  const { id } = context.actor;
  if (!step.standing.signers.includes(id)) throw forbidden('This step is not yours to give back.');
  if (!handOvers(step.standing).release) {
    throw conflict(
      'not_claimed',
      'Only a step that you claimed, and sign alone, can be given back. Delegate it, or ask the project manager to reassign it.',
    );
  }
  await endDelegations(step, () => true);
  await removeSigner(step, id);
  return record(step, { how: 'released', from: id, to: null });
}

/** Lets a delegate see the task. Gives the id of the assignment, if that took a new one. */
async function showTo({ workspace, task }: OpenStep, resourceId: string): Promise<string | null> {
  const { trx, projectId } = workspace.occasion;
  const delegate = await findActor(trx, resourceId);
  if (delegate && (await Tree.load(trx, projectId, delegate)).can('task.read', task.id))
    return null;
  const role = roleNamed(await listRoles(trx, task.areaId), 'local', FOLLOWER_ROLE);
  const [{ id }] = await trx('assignments')
    // The driver would send a list as an array, not as JSON.
    .insert({ ...newAssignment({ task, resourceId, role }), signs: false, priorityChanges: '[]' })
    .onConflict(['taskId', 'resourceId', 'roleId'])
    .merge(['isEnabled', 'signs'])
    .returning('id');
  return id;
}

export async function delegateStep(context: CommandContext, input: HandOver & OfStep) {
  const { trx, actor } = context;
  const step = await openStep(context, input.stepId);
  const { signers, manages } = step.standing;
  const named = input.from ?? (signers.includes(actor.id) ? actor.id : undefined);
  if (!manages && !(named === actor.id && signers.includes(named)))
    throw forbidden('Only a step’s signer, or the project’s manager, may delegate it.');
  if (!signers.length)
    throw conflict('not_assigned', 'Nobody is assigned to this step. Assign it instead.');
  const from = await placeOf(step, named);
  await demandNewcomer(step, input.to, from);
  const { name, login } = await Person.query(trx).findById(input.to).throwIfNotFound();
  if (!login) {
    throw invalid('no_login', `${name} has no login, and so can’t press. Choose somebody else.`);
  }
  await endDelegations(step, ({ signerId }) => signerId === from);
  await trx('delegations').insert({
    id: randomUUID(),
    passId: step.pass.id,
    signerId: from,
    delegateId: input.to,
    assignmentId: await showTo(step, input.to),
    comment: input.comment || null,
  });
  return record(step, { how: 'delegated', from, to: input.to }, input.comment);
}

export async function undelegateStep(context: CommandContext, input: Undelegation & OfStep) {
  const step = await openStep(context, input.stepId);
  const { personId, signers, manages, delegations } = step.standing;
  const allowed = handOvers(step.standing).undelegate;
  const open = delegations.filter(({ signerId }) => allowed.includes(signerId));
  const own = open.filter(({ signerId, delegateId }) => [signerId, delegateId].includes(personId));
  const [delegation, another] = input.from
    ? open.filter(({ signerId }) => signerId === input.from)
    : own.length
      ? own
      : open;
  if (!delegation && !manages && !signers.includes(personId))
    throw forbidden('Only the signer, the delegate or the project’s manager may end a delegation.');
  if (!delegation) throw conflict('not_delegated', 'There is no such delegation for you to end.');
  if (another) throw invalid('signer_needed', 'Several signers have delegated. Say which.');
  const { signerId, delegateId } = delegation;
  await endDelegations(step, (each) => each.signerId === signerId);
  return record(step, { how: 'undelegated', from: delegateId, to: signerId });
}

export async function reassignStep(context: CommandContext, input: HandOver & OfStep) {
  const step = await openStep(context, input.stepId);
  const { workspace, task, standing } = step;
  if (!handOvers(standing).reassign) throw refusalFor('task.assign');
  const from = input.from || standing.signers.length ? await placeOf(step, input.from) : null;
  await demandNewcomer(step, input.to, from);
  await endDelegations(step, ({ signerId }) => signerId === from);

  const [old] = from ? await removeSigner(step, from) : [];
  const role =
    (old && (await Role.query(context.trx).findById(old.roleId))) ?? (await roleOfStep(step));
  demandGivable(workspace.tree, role, task.id);
  const terms =
    old &&
    pick(old, [
      'description',
      'estimateMinutes',
      'priority',
      'priorityChanges',
      'isRoutine',
      'risk',
    ]);
  await addSigner(step, input.to, role, terms);
  return record(step, { how: 'reassigned', from, to: input.to }, input.comment);
}
