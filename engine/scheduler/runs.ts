/** A schedule only knocks. Whether a run is owed, and what it does, is decided here. */
import { companyTime } from '../calendar/company.js';
import type { Submit } from '../commands/registry.js';
import { LIMITS } from '../limits.js';
import { Refusal } from '../refusal.js';
import { disabledAccount } from '../sign-in/credentials.js';
import type { Db } from '../store/connection.js';
import { clipped } from '../text.js';
import { announce, findJobs, type Job, type Run } from './model.js';
import { owedRun } from './owed.js';
import { UPKEEP } from './system-jobs.js';
import { commandFor } from './work.js';

const KEPT_RUNS = 20;
/** Kept besides, or a job that runs every minute would soon hide its errors. */
const KEPT_FAILURES = 5;
/** Temporal's clock may be ahead of the worker's. */
const EARLY_MS = 1_000;

const SEE_LOG = 'Espalier’s log has the cause.';

type Ending = Pick<Run, 'state' | 'result'> & { projectId?: string };

async function endRun(db: Db, id: string, ending: Ending, now: Date): Promise<void> {
  await db.transaction(async (trx) => {
    const result = clipped(ending.result ?? '', LIMITS.commentCharacters);
    const [run]: Run[] = await trx('scheduledRuns')
      .where({ id, endedAt: null })
      .update({ ...ending, result, endedAt: now, errand: null })
      .returning('jobId');
    if (!run) return;
    const own = () => trx('scheduledRuns').where({ jobId: run.jobId });
    const newest = (count: number) => own().select('id').orderBy('sequence', 'desc').limit(count);
    await own()
      .whereNotIn('id', newest(KEPT_RUNS))
      .whereNotIn('id', newest(KEPT_FAILURES).where({ state: 'failed' }))
      .delete();
    await announce(trx);
  });
}

const openRunOf = (trx: Db, { id }: Job): Promise<Run | undefined> =>
  trx('scheduledRuns').first().where({ jobId: id, endedAt: null });

async function addRun(trx: Db, { id }: Job, dueAt: Date): Promise<Run> {
  const run = { jobId: id, state: 'waiting', dueAt };
  return (await trx('scheduledRuns').insert(run).returning('*'))[0];
}

const settle = (trx: Db, { id }: Job, settledUntil: Date) =>
  trx('scheduledJobs').where({ id }).update({ settledUntil });

/** Gives the run to perform: one that was asked for or cut off, else one that is due, else null. */
export function beginRun(db: Db, jobId: string, now: Date): Promise<string | null> {
  return db.transaction(async (trx) => {
    const [job] = await findJobs(trx, { id: jobId }, true);
    if (!job) return null;
    const { calendar, today } = await companyTime(trx, now);
    let run = await openRunOf(trx, job);
    if (!run) {
      const until = now.getTime() + EARLY_MS;
      const owed = owedRun(job, until, calendar);
      if (!owed) return null;
      await settle(trx, job, new Date(until));
      run = await addRun(trx, job, new Date(owed.dueAt));
      if (owed.isMissed) {
        await endRun(trx, run.id, { state: 'missed', result: 'Espalier was down' }, now);
        return null;
      }
    }
    if (run.state === 'waiting') {
      const command = job.work && commandFor(job.work, job.timing.timeZone, now, today);
      const errand = command && { personId: job.ownerId, command };
      await trx('scheduledRuns')
        .where({ id: run.id })
        .update({ state: 'running', startedAt: now, errand });
      await announce(trx);
    }
    return run.id;
  });
}

async function outcomeOf(db: Db, run: Run, submit: Submit, now: Date): Promise<Ending> {
  try {
    if (!run.errand) {
      const [job] = await findJobs(db, { id: run.jobId });
      return { state: 'done', result: (await job?.system?.run?.(db, now)) ?? null };
    }
    const { command, personId } = run.errand;
    await submit(command, personId, `scheduled/${run.id}`);
    const { projectId, input } = command;
    return { state: 'done', result: `Started “${input.name}”`, projectId };
  } catch (error) {
    // A system job has its next turn soon. A project that isn't started now never is.
    if (!(error instanceof Refusal) || (run.errand && error.data.kind === 'unavailable')) {
      throw error;
    }
    const isOwnerDisabled = run.errand && error.message === disabledAccount().message;
    const advice = 'Its owner is disabled. Open the job and save it, to take it over.';
    return { state: 'failed', result: isOwnerDisabled ? advice : error.message };
  }
}

/** Throws if another attempt may work. However often it is repeated, it starts one project. */
export async function performRun(db: Db, id: string, submit: Submit, clock: () => Date) {
  const run: Run | undefined = await db('scheduledRuns').first().where({ id, endedAt: null });
  if (run) await endRun(db, id, await outcomeOf(db, run, submit, clock()), clock());
}

export const giveUpRun = (db: Db, id: string, now: Date) =>
  endRun(db, id, { state: 'failed', result: `It failed at every attempt. ${SEE_LOG}` }, now);

/** Upkeep is noted once it is over, with the parts of it that failed. */
export async function noteUpkeep(db: Db, startedAt: Date, failed: string[], now: Date) {
  await db.transaction(async (trx) => {
    const [job] = await findJobs(trx, { key: UPKEEP }, true);
    if (!job) return;
    await settle(trx, job, now);
    const { id, dueAt } = (await openRunOf(trx, job)) ?? (await addRun(trx, job, startedAt));
    // The one that was asked for is the next.
    if (Date.parse(dueAt) > startedAt.getTime() + EARLY_MS) return;
    await trx('scheduledRuns').where({ id }).update({ startedAt });
    const ending: Ending = failed.length
      ? { state: 'failed', result: `It couldn’t see to ${failed.join(', ')}. ${SEE_LOG}` }
      : { state: 'done', result: 'All is in step' };
    await endRun(trx, id, ending, now);
  });
}
