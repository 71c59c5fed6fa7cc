import { ApplicationFailure, log } from '@temporalio/activity';
import type { Submit } from '../engine/commands/registry.js';
import { beginRun, giveUpRun, noteUpkeep, performRun } from '../engine/scheduler/runs.js';
import type { Db } from '../engine/store/connection.js';
import { withPulse } from './pulse.js';
import type { Schedules } from './schedules.js';

/** The cause goes to the log: Temporal's history holds no text of users. */
function withoutCause(error: unknown): never {
  log.error('A scheduled job failed', { error });
  throw ApplicationFailure.create({ message: 'The attempt failed', category: 'BENIGN' });
}

export function schedulerActivities(db: Db, schedules: Schedules, submit: Submit) {
  const clock = () => new Date();
  return {
    beginRun: (jobId: string) => beginRun(db, jobId, clock()).catch(withoutCause),
    performRun: (id: string) => withPulse(performRun(db, id, submit, clock)).catch(withoutCause),
    giveUpRun: (id: string) => giveUpRun(db, id, clock()),
    renewSchedule: (jobId: string) => schedules.follow(db, jobId),
    rebuildSchedules: () => withPulse(schedules.rebuild(db)),
    noteUpkeep: (startedAt: number, failed: string[]) =>
      noteUpkeep(db, new Date(startedAt), failed, clock()),
  };
}
