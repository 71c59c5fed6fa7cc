import { type Actor, demand } from '../access/rule.js';
import { companyTime } from '../calendar/company.js';
import { nameFinder } from '../people/queries.js';
import type { Db } from '../store/connection.js';
import { demandFuture } from './commands.js';
import { addSystemJobs, demandJob, findJobs, type Job, manages, type Run } from './model.js';
import { SYSTEM_JOBS, UPKEEP } from './system-jobs.js';
import { nextRun, nextRuns, type Timing, timingInWords } from './timing.js';
import { namesIn } from './work.js';

const PREVIEWED_RUNS = 5;

const instantOf = (time: number) => new Date(time).toISOString();

const purposeOf = ({ system, work }: Job) =>
  system?.purpose ??
  `${work?.kind === 'copy' ? 'Copies a template to' : 'Starts'} “${work?.projectName}”`;

async function viewsOf(db: Db, jobs: Job[], now: Date) {
  const { calendar } = await companyTime(db, now);
  const named = await nameFinder(
    db,
    jobs.map((job) => job.ownerId),
  );
  const lastRuns: Run[] = await db('scheduledRuns')
    .distinctOn('jobId')
    .whereRaw('job_id = any(?)', [jobs.map((job) => job.id)])
    .orderByRaw('job_id, sequence desc');
  return jobs.map((job) => {
    const next = job.isPaused ? null : nextRun(job.timing, Date.parse(job.settledUntil), calendar);
    return {
      ...job,
      purpose: purposeOf(job),
      owner: named(job.ownerId),
      when: timingInWords(job.timing),
      canPause: job.key !== UPKEEP,
      canRetime: !job.system || !!job.system.canRetime,
      nextAt: next === null ? null : instantOf(next),
      lastRun: lastRuns.find((run) => run.jobId === job.id) ?? null,
    };
  });
}

/** People's own by name, then the system's. */
export async function listJobs(db: Db, actor: Actor, now: Date) {
  demand(actor, 'settings.manage');
  // No worker may have run yet.
  await addSystemJobs(db, now);
  const place = ({ key }: Job) => Object.keys(SYSTEM_JOBS).indexOf(key ?? '');
  const jobs = (await findJobs(db, {}))
    .filter((job) => manages(actor, job))
    .sort((a, b) => place(a) - place(b));
  return { items: await viewsOf(db, jobs, now), next: null };
}

export async function describeJob(db: Db, actor: Actor, id: string, now: Date) {
  const job = await demandJob(db, actor, id);
  const [view] = await viewsOf(db, [job], now);
  const runs: Run[] = await db('scheduledRuns').where({ jobId: id }).orderBy('sequence', 'desc');
  return { ...(view as NonNullable<typeof view>), runs, names: await namesIn(db, actor, job.work) };
}

export async function previewTiming(db: Db, actor: Actor, timing: Timing, now: Date) {
  demand(actor, 'settings.manage');
  await demandFuture(db, timing, now);
  const { calendar } = await companyTime(db, now);
  const runs = nextRuns(timing, now.getTime(), calendar, PREVIEWED_RUNS);
  return { when: timingInWords(timing), runs: runs.map(instantOf) };
}
