/** The schedules that Temporal should have, by what PostgreSQL holds. */
import { companyTime } from '../calendar/company.js';
import type { Db } from '../store/connection.js';
import { findJobs } from './model.js';
import { owedRun } from './owed.js';
import { UPKEEP } from './system-jobs.js';
import { nextRuns } from './timing.js';

/** The list is renewed after each run, and by upkeep. */
const RUNS_AHEAD = 10;

export interface WantedSchedule {
  jobId: string;
  isUpkeep: boolean;
  isPaused: boolean;
  /** Temporal knows no holidays and reads cron and clock changes its own way, so it gets instants. */
  times: { everyMinutes: number } | { at: number[] };
  /** A run is unfinished, or was due by `dueBy`. */
  isBehind: boolean;
}

export async function wantedSchedules(db: Db, which: { id?: string }, dueBy: Date) {
  const { calendar } = await companyTime(db, dueBy);
  const jobs = await findJobs(db, which);
  const open: string[] = await db('scheduledRuns').whereNull('endedAt').pluck('job_id');
  return jobs.map((job): WantedSchedule => {
    const { id: jobId, timing, isPaused } = job;
    const isUpkeep = job.key === UPKEEP;
    const times =
      timing.recurrence.kind === 'minutes'
        ? { everyMinutes: timing.recurrence.minutes }
        : { at: nextRuns(timing, Date.parse(job.settledUntil), calendar, RUNS_AHEAD) };
    const isBehind =
      open.includes(jobId) || (!isUpkeep && !!owedRun(job, dueBy.getTime(), calendar));
    return { jobId, isUpkeep, isPaused, times, isBehind };
  });
}
