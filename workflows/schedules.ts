import { createHash } from 'node:crypto';
import {
  type Client,
  MONTHS,
  ScheduleAlreadyRunning,
  ScheduleNotFoundError,
  ScheduleOverlapPolicy,
  type ScheduleSpec,
} from '@temporalio/client';
import pLimit from 'p-limit';
import { addSystemJobs } from '../engine/scheduler/model.js';
import { type WantedSchedule, wantedSchedules } from '../engine/scheduler/wanted.js';
import type { Db } from '../engine/store/connection.js';

const CALLS_AT_ONCE = 4;
/** Upkeep begins on the same minute as other jobs, and leaves them this long to begin by themselves. */
const GRACE_MS = 20_000;

/** A knock that comes during a run waits for its end. */
const OVERLAP = ScheduleOverlapPolicy.BUFFER_ONE;

function specOf({ times }: WantedSchedule): ScheduleSpec {
  if ('everyMinutes' in times) return { intervals: [{ every: times.everyMinutes * 60_000 }] };
  const calendars = times.at
    .map((time) => new Date(time))
    .map((at) => ({
      ...{ year: at.getUTCFullYear(), month: MONTHS[at.getUTCMonth()] },
      ...{ dayOfMonth: at.getUTCDate(), hour: at.getUTCHours() },
      ...{ minute: at.getUTCMinutes(), second: at.getUTCSeconds() },
    }))
    // Temporal takes no later year.
    .filter(({ year }) => year <= 2100);
  return { calendars };
}

/** Kept as the schedule's note, which shows in a list, so that one call tells which are out of date. */
const fingerprintOf = ({ times, isPaused }: WantedSchedule) =>
  createHash('sha256')
    .update(JSON.stringify([times, isPaused]))
    .digest('base64url');

const unless = (kind: new (...args: never[]) => Error) => (error: unknown) => {
  if (!(error instanceof kind)) throw error;
};

/** Keeps Temporal's schedules as PostgreSQL's jobs say. They hold a job's id and times, and no more. */
export class Schedules {
  private readonly prefix: string;
  private readonly upkeepId: string;

  constructor(
    private readonly client: Client['schedule'],
    private readonly taskQueue: string,
    /** Gives `call` the deadline of so many ordinary calls. */
    private readonly inTime: <T>(call: () => Promise<T>, calls?: number) => Promise<T>,
  ) {
    this.prefix = `${taskQueue}/scheduled/`;
    this.upkeepId = `${taskQueue}/upkeep`;
  }

  async ensureUpkeep(): Promise<void> {
    const { taskQueue, upkeepId: scheduleId } = this;
    const create = () =>
      this.client.create({
        scheduleId,
        spec: { intervals: [{ every: '1 minute' }] },
        policies: { overlap: ScheduleOverlapPolicy.SKIP, catchupWindow: '1 minute' },
        action: {
          type: 'startWorkflow',
          workflowType: 'upkeep',
          workflowId: scheduleId,
          taskQueue,
        },
      });
    await this.inTime(create, 10).catch(unless(ScheduleAlreadyRunning));
  }

  /** After a change to one job, or a run of it. */
  async follow(db: Db, jobId: string): Promise<void> {
    const [wanted] = await wantedSchedules(db, { id: jobId }, new Date());
    if (!wanted) return this.remove(this.prefix + jobId);
    if (!wanted.isUpkeep) await this.put(wanted);
    else await this.ensureUpkeep();
    if (wanted.isBehind) await this.knock(wanted.isUpkeep ? this.upkeepId : this.prefix + jobId);
  }

  /** Adds what is lacking, mends what differs, removes orphans, and starts what is overdue. */
  async rebuild(db: Db): Promise<void> {
    await addSystemJobs(db, new Date());
    // Listed first, so that the schedule of a job that is added meanwhile isn't taken for an orphan.
    const found = await this.inTime(() => this.list(), 10);
    const all = await wantedSchedules(db, {}, new Date(Date.now() - GRACE_MS));
    const limit = pLimit(CALLS_AT_ONCE);
    const mending = all.map((wanted) => {
      const id = this.prefix + wanted.jobId;
      const state = found.get(id);
      found.delete(id);
      const isRight = state?.note === fingerprintOf(wanted) && state.paused === wanted.isPaused;
      if (wanted.isUpkeep || (isRight && !wanted.isBehind)) return undefined;
      return limit(() => this.follow(db, wanted.jobId));
    });
    const removing = [...found.keys()].map((id) => limit(() => this.remove(id)));
    for (const outcome of await Promise.allSettled([...mending, ...removing])) {
      if (outcome.status === 'rejected') throw outcome.reason;
    }
  }

  private async list() {
    const found = new Map<string, { paused: boolean; note?: string }>();
    for await (const { scheduleId, state } of this.client.list()) {
      if (scheduleId.startsWith(this.prefix)) found.set(scheduleId, state);
    }
    return found;
  }

  private async put(wanted: WantedSchedule): Promise<void> {
    const { taskQueue } = this;
    const scheduleId = this.prefix + wanted.jobId;
    const state = { paused: wanted.isPaused, note: fingerprintOf(wanted) };
    const schedule = {
      spec: specOf(wanted),
      state,
      // What is missed for longer, `rebuild` finds in PostgreSQL.
      policies: { overlap: OVERLAP, catchupWindow: 60_000 },
      action: {
        type: 'startWorkflow' as const,
        workflowType: 'scheduled',
        workflowId: scheduleId,
        taskQueue,
        args: [wanted.jobId],
      },
    };
    const handle = this.client.getHandle(scheduleId);
    const was = await this.inTime(() => handle.describe()).catch(unless(ScheduleNotFoundError));
    if (!was) {
      const create = () => this.client.create({ scheduleId, ...schedule });
      await this.inTime(create).catch(unless(ScheduleAlreadyRunning));
    } else if (was.state.note !== state.note || was.state.paused !== state.paused) {
      await this.inTime(() => handle.update(() => schedule));
    }
  }

  private knock(id: string): Promise<void> {
    return this.inTime(() => this.client.getHandle(id).trigger(OVERLAP));
  }

  private remove(id: string): Promise<void> {
    return this.inTime(() => this.client.getHandle(id).delete()).catch(
      unless(ScheduleNotFoundError),
    );
  }
}
