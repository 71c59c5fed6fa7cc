import type { Day } from '../calendar/days.js';
import type { Db } from '../store/connection.js';
import { PREPARED } from '../store/prepared.js';
import { findStep, type StepAtHand } from './find-step.js';
import { deputiesOf, stillToSign } from './signing.js';

export interface Acting {
  personId: string;
  as: 'signer' | 'delegate' | 'deputy';
  /** The signer whose signature they would give. */
  signerId: string;
  isAway: boolean;
}

/** The step, if it is open and its process runs. */
export function waitingStep(db: Db, stepId: string, today: Day) {
  const running = db('tasks')
    .join('tasks as top', 'top.id', 'tasks.processId')
    .whereRaw('tasks.id = passes.task_id')
    .where({ 'tasks.kind': 'step', 'tasks.deletionId': null, 'top.status': 'active' });
  return findStep(db, { id: stepId, closedAt: null }, today, running);
}

/**
 * Those whom a step waits for now, and who can sign in to press it. A deputy of two signers is
 * there twice. Managers, and those who could claim it, are left out.
 */
export async function whoCanAct(db: Db, step: StepAtHand): Promise<Acting[]> {
  const open = stillToSign(step);
  const all: Omit<Acting, 'isAway'>[] = [
    ...open.map((id) => ({ personId: id, as: 'signer' as const, signerId: id })),
    ...step.delegations
      .filter(({ signerId }) => open.includes(signerId))
      .map(({ signerId, delegateId }) => ({
        personId: delegateId,
        as: 'delegate' as const,
        signerId,
      })),
    ...deputiesOf(step).map(({ signerId, deputyId }) => ({
      personId: deputyId,
      as: 'deputy' as const,
      signerId,
    })),
  ];
  const able: string[] = await db('people')
    .whereIn(
      'id',
      all.map(({ personId }) => personId),
    )
    .where({ isDisabled: false })
    .whereNotNull('login')
    .pluck('id')
    .options(PREPARED);
  return all
    .filter(({ personId }) => able.includes(personId) && !step.deputised.includes(personId))
    .map((each) => ({ ...each, isAway: step.away.some((a) => a.personId === each.personId) }));
}
