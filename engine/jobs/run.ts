/** What the workflow of a job asks for. Each part may run twice. */
import { applyApproval } from '../approvals/apply.js';
import { importSome } from '../basecamp/run.js';
import type { Submit } from '../commands/registry.js';
import type { Outgoing } from '../messages/addresses.js';
import { deliverNotice } from '../messages/deliver.js';
import { migrateSome } from '../migration/batch.js';
import type { Db } from '../store/connection.js';
import { attemptAction, giveUpAction } from './attempt.js';
import type { Job } from './model.js';

export interface Progress {
  /** The attempt has failed in a way that may pass. */
  again?: boolean;
  /** A part is done, and more is left. */
  more?: boolean;
  /** This project has an outcome to apply. */
  projectId?: string;
}

const pending = (db: Db, id: string, round: number) =>
  db<Job>('jobs').first().where({ id, round, state: 'pending' });

export async function runJob(
  db: Db,
  id: string,
  round: number,
  submit: Submit,
  now: Date,
): Promise<Progress> {
  const job = await pending(db, id, round);
  if (!job) return {};
  if (job.kind === 'action') return attemptAction(db, job, now);
  if (job.kind === 'basecamp') return { more: await importSome(db, id, submit) };
  let more = false;
  if (job.kind === 'migration') more = await migrateSome(db, id, submit);
  if (job.kind === 'notice') more = await deliverNotice(db, job as Job<Outgoing>, submit);
  if (job.kind === 'approval')
    await applyApproval(db, (job.input as { id: string }).id, submit, now);
  if (!more) await db('jobs').where({ id }).delete();
  return { more };
}

/** Only an action fails for good. Upkeep starts any other job again. */
export async function giveUpJob(db: Db, id: string, round: number): Promise<Progress> {
  const job = await pending(db, id, round);
  return { projectId: job?.kind === 'action' ? await giveUpAction(db, job) : undefined };
}
