/** Whether a person may press an open step. It asks what pressing itself asks. */
import type { Actor } from '../access/rule.js';
import { nameFinder } from '../people/queries.js';
import type { Task } from '../projects/models.js';
import { Refusal } from '../refusal.js';
import { openStep } from '../steps/open-step.js';
import { entitlement, type Standing, stillToSign } from '../steps/signing.js';
import type { Db } from '../store/connection.js';

function inWords(name: string, standing: Standing, listed: (ids: string[]) => string) {
  const verdict = entitlement(standing);
  if (verdict.allowed) {
    const others = listed(verdict.forPeople);
    const capacities = {
      signer: `${name} is a signer of this step.`,
      delegate: `${others} delegated this step to ${name}.`,
      deputy: `${name} is the deputy of ${others}, who is away.`,
      claimant: `This step has no signer, and ${name} holds its role in the project.`,
      manager: `${name} may steer this process, and so complete any of its steps.`,
    };
    return { allowed: true, reason: capacities[verdict.as] };
  }
  const waiting = listed(stillToSign(standing));
  const cause =
    verdict.why === 'already_signed'
      ? `${name} has signed in this pass, or was signed for, and nobody signs twice.`
      : `${name} is no signer of this step, stands in for none, and may not steer its process.`;
  const rest = waiting
    ? `It waits for ${waiting}.`
    : 'Those who hold its role in the project may take it.';
  return { allowed: false, reason: `${cause} ${rest}` };
}

export async function explainStep(db: Db, person: Actor, task: Task, now: Date) {
  if (task.kind !== 'step') return null;
  const pass = await db('passes').first('id').where({ taskId: task.id, closedAt: null });
  if (!pass) return null;
  const trx = await db.transaction();
  try {
    const context = { trx, projectId: task.projectId, actor: person, now, isRehearsal: true };
    const { standing, workspace, process } = await openStep(context, pass.id);
    const { status } = workspace.tree.plan.task(process.id);
    if (status !== 'active')
      return { allowed: false, reason: `Nobody may while its process is ${status}.` };
    const named = await nameFinder(trx, standing.signers);
    const listed = (ids: string[]) =>
      new Intl.ListFormat('en').format(ids.flatMap((id) => named(id)?.name ?? []));
    return inWords(person.name, standing, listed);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (error.data.code === 'step_not_open') return null;
    if (error.data.kind !== 'missing') throw error;
    return { allowed: false, reason: `${person.name} may not see this step.` };
  } finally {
    await trx.rollback();
  }
}
