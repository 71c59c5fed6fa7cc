import { isDeepStrictEqual } from 'node:util';
import { type Actor, demand } from '../access/rule.js';
import { audit, auditChange } from '../audit/record.js';
import { companyTime } from '../calendar/company.js';
import { rehearse } from '../commands/execute.js';
import { LIMITS } from '../limits.js';
import { conflict, invalid } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { announce, demandJob, type Job } from './model.js';
import type { JobEdit, NewJob, Work } from './schemas.js';
import { UPKEEP } from './system-jobs.js';
import { nextRun, type Timing, timingInWords } from './timing.js';
import { commandFor, workInWords } from './work.js';

/** So that a job which can't work is refused now, and not at three in the morning. */
async function tryOut(db: Db, actor: Actor, work: Work, now: Date): Promise<void> {
  const { timeZone, today } = await companyTime(db, now);
  await rehearse(db, actor, commandFor(work, timeZone, now, today), now);
}

export async function demandFuture(db: Db, timing: Timing, now: Date): Promise<void> {
  const { calendar } = await companyTime(db, now);
  if (nextRun(timing, now.getTime(), calendar) !== null) return;
  const why = timing.recurrence.kind === 'once' ? 'That time has passed' : 'No day fits that';
  throw invalid('never_runs', `${why}, so the job would never run.`);
}

async function inWords(trx: Db, actor: Actor, job: Job) {
  const owner = job.ownerId && (await trx('people').first('name').where({ id: job.ownerId }));
  return {
    Name: job.name,
    Owner: owner?.name,
    When: timingInWords(job.timing),
    'Makes up for missed runs': job.makesUp,
    ...(await workInWords(trx, actor, job.work)),
  };
}

export async function addJob(db: Db, actor: Actor, input: NewJob, now: Date): Promise<string> {
  demand(actor, 'settings.manage');
  await demandFuture(db, input.timing, now);
  await tryOut(db, actor, input.work, now);
  return db.transaction(async (trx) => {
    await trx.raw("select pg_advisory_xact_lock(hashtext('scheduled jobs'))");
    if ((await trx('scheduledJobs').whereNull('key').pluck('id')).length >= LIMITS.scheduledJobs) {
      const detail = `There are ${LIMITS.scheduledJobs} scheduled jobs already. Remove one first.`;
      throw conflict('too_many_jobs', detail);
    }
    const [job] = await trx('scheduledJobs')
      .insert({ ...input, ownerId: actor.id, settledUntil: now })
      .returning('*');
    const deed = { act: 'scheduled_job.added', subject: job } as const;
    await auditChange(trx, actor, deed, {}, await inWords(trx, actor, job));
    await announce(trx);
    return job.id;
  });
}

function demandEditable({ key, system, name }: Job, { isPaused, timing, ...rest }: JobEdit): void {
  if (!system) return;
  const refuse = (what: string) => conflict('system_job', `“${name}” ${what}.`);
  if (isPaused && key === UPKEEP) throw refuse('can’t be paused, because all else relies on it');
  if (timing && !system.canRetime) throw refuse('keeps its times');
  if (timing?.recurrence.kind === 'once') throw refuse('has to recur');
  if (Object.keys(rest).length) throw refuse('is a system job, whose name and work are fixed');
}

export async function editJob(db: Db, actor: Actor, id: string, edit: JobEdit, now: Date) {
  demandEditable(await demandJob(db, actor, id), edit);
  if (edit.work) await tryOut(db, actor, edit.work, now);
  await db.transaction(async (trx) => {
    const was = await demandJob(trx, actor, id, true);
    const changes = { ...edit, ownerId: edit.work ? actor.id : was.ownerId };
    const job = { ...was, ...changes };
    const isRetimed = !isDeepStrictEqual(job.timing, was.timing);
    if (isRetimed) await demandFuture(trx, job.timing, now);
    // Neither what fell into a pause, nor what the new times would have asked for, is owed.
    const isAfresh = isRetimed || (was.isPaused && !job.isPaused);
    await trx('scheduledJobs')
      .where({ id })
      .update({ ...changes, ...(isAfresh && { settledUntil: now }) });

    const [before, after] = [await inWords(trx, actor, was), await inWords(trx, actor, job)];
    await auditChange(trx, actor, { act: 'scheduled_job.changed', subject: job }, before, after);
    if (job.isPaused !== was.isPaused) {
      const act = job.isPaused ? 'scheduled_job.paused' : 'scheduled_job.resumed';
      await audit(trx, actor, { act, subject: job });
    }
    await announce(trx);
  });
}

export async function removeJob(db: Db, actor: Actor, id: string): Promise<void> {
  await db.transaction(async (trx) => {
    const job = await demandJob(trx, actor, id, true);
    if (job.system) throw conflict('system_job', `“${job.name}” is a system job, and stays.`);
    await trx('scheduledJobs').where({ id }).delete();
    const deed = { act: 'scheduled_job.removed', subject: job } as const;
    await auditChange(trx, actor, deed, await inWords(trx, actor, job), {});
    await announce(trx);
  });
}

/** It runs even if it is paused, and its next run stays as it is. */
export function askForRun(db: Db, actor: Actor, id: string, now: Date): Promise<{ id: string }> {
  return db.transaction(async (trx) => {
    const job = await demandJob(trx, actor, id, true);
    if (await trx('scheduledRuns').first('id').where({ jobId: id, endedAt: null })) {
      throw conflict('already_running', `“${job.name}” is running, or is about to.`);
    }
    const [run] = await trx('scheduledRuns')
      .insert({ jobId: id, state: 'waiting', dueAt: now, isByHand: true })
      .returning('id');
    await audit(trx, actor, { act: 'scheduled_job.run_by_hand', subject: job });
    await announce(trx);
    return run;
  });
}
