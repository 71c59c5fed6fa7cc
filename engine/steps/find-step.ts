import type { Db } from '../store/connection.js';
import type { Pass } from './models.js';

export type StepAtHand = Pick<Pass, 'id' | 'taskId' | 'closedAt' | 'endedAs'> & {
  signers: string[];
  /** Those whose signature the pass has so far. */
  signed: string[];
};

export const SIGNERS_IN_SQL = `
  array(
    select distinct resource_id from assignments
     where task_id = passes.task_id and signs and is_enabled
  ) as signers,
  array(select unnest(for_people) from presses where pass_id = passes.id) as signed`;

export function findStep(db: Db, which: Partial<Pass>): Promise<StepAtHand | undefined> {
  return db('passes')
    .first('id', 'taskId', 'closedAt', 'endedAs', db.raw(SIGNERS_IN_SQL))
    .where(which);
}
