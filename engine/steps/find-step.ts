import type { Knex } from 'knex';
import { AWAY_IN_SQL } from '../absences/in-sql.js';
import type { Day } from '../calendar/days.js';
import type { Db } from '../store/connection.js';
import { PREPARED } from '../store/prepared.js';
import type { Pass } from './models.js';
import type { Delegation, Standing } from './signing.js';

export type StoredDelegation = Delegation & {
  id: string;
  assignmentId: string | null;
  comment: string | null;
};

export type Signing = Pick<
  Standing,
  'signers' | 'signed' | 'claimants' | 'away' | 'pressers' | 'deputised'
> & {
  delegations: StoredDelegation[];
};

export type StepAtHand = Pick<Pass, 'id' | 'taskId' | 'closedAt' | 'endedAs'> & Signing;

const SIGNING = 'from assignments where task_id = passes.task_id and signs and is_enabled';

/** Who signs. A delegation counts for as long as its signer is one. */
export const SIGNERS_IN_SQL = `
  array(select distinct resource_id ${SIGNING}) as signers,
  array(select unnest(for_people) from presses where pass_id = passes.id) as signed,
  array(select resource_id ${SIGNING} and is_claimed) as claimants,
  (select coalesce(jsonb_agg(jsonb_build_object(
            'id', id, 'signerId', signer_id, 'delegateId', delegate_id,
            'assignmentId', assignment_id, 'comment', comment)), '[]')
     from delegations
    where pass_id = passes.id and signer_id in (select resource_id ${SIGNING})) as delegations`;

/** The other columns of `Signing`, for the day bound as `:today`. */
export const DEPUTISING_IN_SQL = `
  array(select person_id from presses where pass_id = passes.id and person_id is not null) as pressers,
  array(select person_id from presses
         where pass_id = passes.id and person_id is not null and as_deputy) as deputised,
  (select coalesce(jsonb_agg(jsonb_build_object(
            'personId', person_id, 'name', name, 'until', last_day, 'deputyId', deputy_id)
            order by name, person_id), '[]')
     from ${AWAY_IN_SQL} join people on people.id = person_id
    where person_id = any(array(
      select resource_id ${SIGNING}
      union all select delegate_id from delegations where pass_id = passes.id))) as away`;

/** Without `today`, nobody counts as away. */
export function findStep(
  db: Db,
  which: Partial<Pass>,
  today: Day | null = null,
  provided?: Knex.QueryBuilder,
): Promise<StepAtHand | undefined> {
  const signing = db.raw(`${SIGNERS_IN_SQL}, ${DEPUTISING_IN_SQL}`, { today });
  const query = db('passes').first('id', 'taskId', 'closedAt', 'endedAs', signing).where(which);
  return (provided ? query.whereExists(provided) : query).options(PREPARED);
}
