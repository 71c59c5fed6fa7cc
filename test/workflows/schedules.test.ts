import { Client, Connection, ScheduleNotFoundError } from '@temporalio/client';
import { connect } from '../../engine/store/connection.js';
import { eventually, shared, sharedAdmin } from '../support/client.js';
import { keep, payloadsOf } from '../support/histories.js';
import { endedRuns, onceAt, runNow, schedule } from '../support/scheduler.js';

const HOUR_MS = 3_600_000;

let admin, db, temporal;
beforeAll(async () => {
  admin = await sharedAdmin();
  db = connect(shared().databaseUrl, console.warn);
  temporal = new Client({
    connection: await Connection.connect({ address: shared().temporalAddress }),
  });
});
afterAll(() => Promise.all([db.destroy(), temporal.connection.close()]));

const scheduleOf = ({ id }) => temporal.schedule.getHandle(`espalier/scheduled/${id}`);
const upkeep = () => temporal.schedule.getHandle('espalier/upkeep');
const nextTimes = async (job) =>
  (await scheduleOf(job).describe()).info.nextActionTimes.map((time) => time.toISOString());

const dailyAt = (time) => ({
  recurrence: { kind: 'daily', time: new Date(time).toISOString().slice(11, 16) },
  timeZone: 'UTC',
});

async function lastWorkflowOf(handle) {
  const { recentActions } = (await handle.describe()).info;
  const { workflowId, firstExecutionRunId } = recentActions.at(-1).action.workflow;
  const workflow = temporal.workflow.getHandle(workflowId, firstExecutionRunId);
  await workflow.result();
  return workflow;
}

test('Temporal’s schedule follows each change, and holds no text of users', async () => {
  const name = 'Confidential';
  const job = await schedule(admin, { name, work: { projectName: name, variables: { name } } });
  const path = `/scheduled-jobs/${job.id}`;
  expect(await nextTimes(job)).toEqual(['2077-03-01T08:00:00.000Z']);

  const run = await runNow(admin, job);
  const payloads = payloadsOf(await keep('scheduled', await lastWorkflowOf(scheduleOf(job))));
  expect(payloads).toContain(run.id);
  expect(payloads + JSON.stringify(await scheduleOf(job).describe())).not.toContain(name);

  const recurrence = { kind: 'monthly', dayOfMonth: 31, time: '02:30' };
  const timing = { recurrence, timeZone: 'America/Santiago' };
  const { runs } = await admin.create('/scheduled-jobs/preview', timing);
  await admin.patch(path, { timing });
  expect((await nextTimes(job)).slice(0, 5)).toEqual(runs);
  await admin.patch(path, { isPaused: true });
  expect((await scheduleOf(job).describe()).state.paused).toBe(true);
  await admin.remove(path);
  await eventually(() => expect(scheduleOf(job).describe()).rejects.toThrow(ScheduleNotFoundError));
});

test('upkeep rebuilds lost schedules, removes orphans, and makes up for missed runs once', async () => {
  const timing = dailyAt(Date.now() - 2 * HOUR_MS);
  const [late, missed, resumed, lost, altered, orphan] = [
    await schedule(admin, { timing }),
    await schedule(admin, { timing, makesUp: false }),
    await schedule(admin, { timing }),
    await schedule(admin),
    await schedule(admin),
    await schedule(admin),
  ];
  await admin.patch(`/scheduled-jobs/${resumed.id}`, { isPaused: true });
  // As after three days with Espalier down, and Temporal's store gone.
  for (const job of [late, missed, lost]) await scheduleOf(job).delete();
  await db('scheduledJobs')
    .whereIn('id', [late.id, missed.id, resumed.id])
    .update({ settledUntil: new Date(Date.now() - 72 * HOUR_MS) });
  await admin.patch(`/scheduled-jobs/${resumed.id}`, { isPaused: false });
  await scheduleOf(altered).pause('By hand');
  await db('scheduledJobs').where({ id: orphan.id }).delete();

  await eventually(async () => {
    await upkeep().trigger();
    expect(await nextTimes(lost)).toEqual([lost.nextAt]);
    expect((await scheduleOf(altered).describe()).state.paused).toBe(false);
    await expect(scheduleOf(orphan).describe()).rejects.toThrow(ScheduleNotFoundError);
  });
  expect(await endedRuns(admin, late, 1)).toMatchObject([{ state: 'done' }]);
  expect(await endedRuns(admin, missed, 1)).toMatchObject([{ state: 'missed', projectId: null }]);
  expect((await nextTimes(late))[0]).toBe(late.nextAt);

  await scheduleOf(late).trigger();
  await lastWorkflowOf(scheduleOf(late));
  await keep('upkeep', await lastWorkflowOf(upkeep()));
  expect(await db('scheduledRuns').whereIn('jobId', [late.id, resumed.id])).toHaveLength(1);
});

test('a time beyond Temporal’s last year is kept all the same', async () => {
  const job = await schedule(admin, { timing: onceAt('2150-01-01T00:00Z') });
  expect([job.nextAt, await nextTimes(job)]).toEqual(['2150-01-01T00:00:00.000Z', []]);
});
