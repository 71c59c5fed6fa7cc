import type { Db } from '../store/connection.js';
import type { Pass } from './models.js';
import type { Delegation, Standing } from './signing.js';

export type StoredDelegation = Delegation & {
  id: string;
  assignmentId: string | null;
  comment: string | null;
};

export type Signing = Pick<Standing, 'signers' | 'signed' | 'claimants'> & {
  delegations: StoredDelegation[];
};

export type StepAtHand = Pick<Pass, 'id' | 'taskId' | 'closedAt' | 'endedAs'> & Signing;

const SIGNING = 'from assignments where task_id = passes.task_id and signs and is_enabled';

/** The columns of `Signing`. A delegation counts for as long as its signer is one. */
export const SIGNERS_IN_SQL = `
  array(select distinct resource_id ${SIGNING}) as signers,
  array(select unnest(for_people) from presses where pass_id = passes.id) as signed,
  array(select resource_id ${SIGNING} and is_claimed) as claimants,
  (select coalesce(jsonb_agg(jsonb_build_object(
            'id', id, 'signerId', signer_id, 'delegateId', delegate_id,
            'assignmentId', assignment_id, 'comment', comment)), '[]')
     from delegations
    where pass_id = passes.id and signer_id in (select resource_id ${SIGNING})) as delegations`;

export function findStep(db: Db, which: Partial<Pass>): Promise<StepAtHand | undefined> {
  return db('passes')
    .first('id', 'taskId', 'closedAt', 'endedAs', db.raw(SIGNERS_IN_SQL))
    .where(which);
}
