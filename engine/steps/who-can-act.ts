import { companyTime } from '../calendar/company.js';
import type { Db } from '../store/connection.js';
import { findStep } from './find-step.js';
import { deputiesOf, stillToSign } from './signing.js';

export interface Acting {
  personId: string;
  as: 'signer' | 'delegate' | 'deputy';
  /** The signer whose signature they would give. */
  signerId: string;
  isAway: boolean;
}

/**
 * Those whom a step waits for now, and who can sign in to press it. A deputy of two signers is
 * there twice. Managers, and those who could claim it, are left out.
 */
export async function whoCanAct(db: Db, stepId: string, now: Date): Promise<Acting[]> {
  const running = db('tasks')
    .join('tasks as top', 'top.id', 'tasks.processId')
    .whereRaw('tasks.id = passes.task_id')
    .where({ 'tasks.kind': 'step', 'tasks.deletionId': null, 'top.status': 'active' });
  const { today } = await companyTime(db, now);
  const step = await findStep(db, { id: stepId, closedAt: null }, today, running);
  if (!step) return [];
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
    .pluck('id');
  return all
    .filter(({ personId }) => able.includes(personId) && !step.deputised.includes(personId))
    .map((each) => ({ ...each, isAway: step.away.some((a) => a.personId === each.personId) }));
}
