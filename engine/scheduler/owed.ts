import type { WorkingDays } from '../calendar/working-days.js';
import type { Job } from './model.js';
import { nextRun } from './timing.js';

/** A run that begins within this time of when it was due is on time. */
const ON_TIME_MS = 10 * 60_000;

/** The one run that stands for all that have come due since the job last ran, if any have. */
export function owedRun(
  job: Pick<Job, 'timing' | 'settledUntil' | 'isPaused' | 'makesUp'>,
  now: number,
  calendar: WorkingDays,
): { dueAt: number; isMissed: boolean } | null {
  const dueAfter = (time: number) => {
    const next = nextRun(job.timing, time, calendar);
    return next !== null && next <= now ? next : null;
  };
  const first = job.isPaused ? null : dueAfter(Date.parse(job.settledUntil));
  if (first === null) return null;
  const recent = first > now - ON_TIME_MS ? first : dueAfter(now - ON_TIME_MS);
  return { dueAt: recent ?? first, isMissed: recent === null && !job.makesUp };
}
