import { ApplicationFailure, heartbeat, log } from '@temporalio/activity';
import { giveUpReplanning, nextToReplan } from '../engine/calendar/commands.js';
import { execute } from '../engine/commands/execute.js';
import type { Submit } from '../engine/commands/registry.js';
import { clearOutOldRows } from '../engine/housekeeping.js';
import { applyOutcome } from '../engine/jobs/apply.js';
import { giveUpJob, type Progress, runJob } from '../engine/jobs/run.js';
import { fireStartTimers } from '../engine/messages/timer-starts.js';
import { projectsDueBy, scheduleOf } from '../engine/projects/schedule.js';
import { fireDueTimer } from '../engine/projects/waits.js';
import { Refusal } from '../engine/refusal.js';
import type { Db } from '../engine/store/connection.js';
import { type Pump, PUMPS } from '../engine/store/signals.js';
import { markOutage } from './outage.js';
import { withPulse } from './pulse.js';
import { PUMP_WORK } from './pumps.js';
import { schedulerActivities } from './scheduler-activities.js';
import type { Schedules } from './schedules.js';

type Wake = (projectId: string) => Promise<void>;

/** What activities ask of Temporal in their turn. */
export interface Driver {
  wake: Wake;
  replan(): Promise<void>;
  startJobs(staleBefore?: Date): Promise<void>;
  nudge(pump: Pump): Promise<void>;
  submit: Submit;
  schedules: Schedules;
}

const STALE_JOB_MS = 50_000;
const PROJECTS_PER_BATCH = 20;

/** Longer than upkeep's interval, so that each timer is seen at least once before it is due. */
const SOON_MS = 90_000;

export async function wakeProjectsDueSoon(db: Db, wake: Wake): Promise<void> {
  for (const id of await projectsDueBy(db, new Date(Date.now() + SOON_MS))) await wake(id);
}

/** Each may run twice for one call, and is written so that the second run changes nothing. */
export function createActivities(db: Db, driver: Driver) {
  const { wake, replan, startJobs, nudge, submit: send } = driver;
  const clock = () => new Date();
  const submit: Submit = (...command) => send(...command).finally(() => heartbeat());

  async function whatNext(projectId: string) {
    const { schedule, hasJobs } = await scheduleOf(db, projectId, clock());
    if (hasJobs) await startJobs();
    return schedule;
  }

  async function passOn({ projectId }: Progress): Promise<void> {
    // The outcome is stored, so upkeep makes up for a wake that is lost.
    if (projectId) await wake(projectId).catch(() => {});
  }

  return {
    async applyCommand(projectId: string, commandId: string) {
      const type = await execute(db, projectId, commandId, clock).catch(markOutage);
      // These can hand a process to another project, whose workflow doesn't know of its timers.
      if (type === 'moveTask' || type === 'deleteTask')
        await wakeProjectsDueSoon(db, wake).catch(() => {});
      return whatNext(projectId).catch(markOutage);
    },

    /** An action's outcome is due as soon as it is there. */
    async fireDueTimer(projectId: string) {
      await applyOutcome(db, projectId, clock());
      await fireDueTimer(db, projectId, clock());
      return whatNext(projectId);
    },

    /** Gives whether more of it is left. */
    async runJob(id: string, round: number): Promise<boolean> {
      const progress = await withPulse(runJob(db, id, round, submit, clock()));
      // Why it failed is in PostgreSQL: Temporal's history holds no text of users.
      if (progress.again) {
        throw ApplicationFailure.create({ message: 'The attempt failed', category: 'BENIGN' });
      }
      await passOn(progress);
      return !!progress.more;
    },

    giveUpJob: async (id: string, round: number) => passOn(await giveUpJob(db, id, round)),

    async runPump(name: Pump): Promise<number | null> {
      const { againInMs, faults = [] } = await withPulse(PUMP_WORK[name](db, clock()));
      for (const error of faults) log.error(`The ${name} queue stepped over a fault`, { error });
      return againInMs;
    },

    async resumeJobs() {
      await startJobs(new Date(Date.now() - STALE_JOB_MS));
      for (const pump of PUMPS) await nudge(pump);
    },

    async fireStartTimers() {
      for (const refusal of await fireStartTimers(db, submit, clock())) log.warn(refusal);
    },

    wakeProjectsDueSoon: () => wakeProjectsDueSoon(db, (id) => wake(id).then(() => heartbeat())),

    /** Each goes through its own workflow. Gives false once none was left. */
    async replanSomeProjects(): Promise<boolean> {
      const projects = await nextToReplan(db, PROJECTS_PER_BATCH);
      for (const { id: projectId, setBy } of projects) {
        try {
          await submit({ type: 'followCalendar', projectId, input: {} }, setBy, null);
        } catch (error) {
          if (!(error instanceof Refusal) || error.data.kind === 'unavailable') throw error;
          await giveUpReplanning(db, projectId, error.message);
        }
      }
      return projects.length > 0;
    },

    async resumeReplanning() {
      if ((await nextToReplan(db, 1)).length) await replan();
    },

    /** For an upkeep that an earlier release began. */
    clearOutOldRows: () => clearOutOldRows(db, clock()),

    ...schedulerActivities(db, driver.schedules, submit),
  };
}

export type Activities = ReturnType<typeof createActivities>;
