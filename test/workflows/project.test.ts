import { readdirSync, readFileSync } from 'node:fs';
import { Client, Connection } from '@temporalio/client';
import { DefaultLogger, Runtime, Worker } from '@temporalio/worker';
import { giveUpJob } from '../../engine/jobs/run.js';
import { connect } from '../../engine/store/connection.js';
import { keepCatchingUp } from '../../workflows/catch-up.js';
import { Dispatcher } from '../../workflows/dispatcher.js';
import { eventually, shared, sharedAdmin } from '../support/client.js';
import * as d from '../support/diagram.js';
import { keep, payloadsOf } from '../support/histories.js';

const RECORDED = 'test/fixtures/histories';

let admin, db, temporal;
beforeAll(async () => {
  Runtime.install({ logger: new DefaultLogger('ERROR') });
  admin = await sharedAdmin();
  db = connect(shared().databaseUrl, console.warn);
  temporal = new Client({
    connection: await Connection.connect({ address: shared().temporalAddress }),
  });
});
afterAll(() => Promise.all([db.destroy(), temporal.connection.close()]));

const workflowOf = (id, runId?) => temporal.workflow.getHandle(`project/${id}`, runId);
const replay = (history) =>
  Worker.runReplayHistory({ workflowBundle: { codePath: 'dist/workflows/bundle.js' } }, history);

test('a workflow holds no text of users, and ends with its project', async () => {
  const secret = 'Confidential';
  const xml = d.diagram(
    d.start(),
    d.step('A', { name: secret }),
    d.timer('t', 'PT1S'),
    d.path('start', 'A', 't'),
  );
  const id = await admin.launch(xml, { name: secret, variables: { secret } });
  await temporal.workflow.getHandle(`project/${id}`).signal('wake');
  await admin.press(id, 'A', { comment: secret });
  await workflowOf(id).result();
  expect((await admin.read(`/projects/${id}`)).status).toBe('done');

  const history = await keep('press-wake-timer-end', workflowOf(id));
  const payloads = payloadsOf(history);
  expect(payloads).toContain(id);
  expect(payloads).not.toContain(secret);
  await replay(history);
});

test('a busy project’s history stays short, and its timer is carried over', async () => {
  const id = await admin.launch(d.diagram(d.start(), d.timer('t', 'P1D'), d.path('start', 't')));
  const { runId } = await workflowOf(id).describe();
  for (let count = 0; count < 22; count++) await admin.edit(id, { name: `Name ${count}` });
  expect((await workflowOf(id, runId).describe()).status.name).toBe('CONTINUED_AS_NEW');
  await keep('continued-as-new', workflowOf(id, runId));
  await eventually(async () => {
    const { events } = await workflowOf(id).fetchHistory();
    expect(events.length).toBeLessThan(40);
    expect(events.some((event) => event.timerStartedEventAttributes)).toBe(true);
  });
});

test('upkeep starts the workflow of a project whose timer Temporal has lost', async () => {
  const id = await admin.launch(d.diagram(d.start(), d.timer('t', 'PT5S'), d.path('start', 't')));
  await workflowOf(id).terminate();
  await temporal.schedule.getHandle('espalier/upkeep').trigger();
  await eventually(
    async () => expect((await admin.read(`/projects/${id}`)).status).toBe('done'),
    100_000,
  );
});

test('a job that Temporal has lost is started again by upkeep', async () => {
  const xml = d.diagram(
    [d.start(), d.action('Set', 'variables', { a: '=1' }), d.xor('x'), d.step('A')],
    [...d.path('start', 'Set', 'x'), d.flow('x', 'A', { when: 'a = b' })],
  );
  const id = await admin.launch(xml);
  const incident = await eventually(async () => {
    const { incidents } = await admin.read(`/processes/${id}`);
    expect(incidents).toHaveLength(1);
    return incidents[0];
  });
  const job = temporal.workflow.getHandle(`job/${incident.id}/1`);
  await job.result();
  await replay(await keep('job', job));

  await admin.patch(`/processes/${id}/variables`, { set: { b: 1 } });
  // As a crash leaves it, between noting that a job's workflow was asked for and asking for it.
  await db('jobs')
    .where({ id: incident.id })
    .update({ state: 'pending', round: 2, startedAt: new Date(Date.now() - 3_600_000) });
  await eventually(async () => {
    await temporal.schedule.getHandle('espalier/upkeep').trigger();
    expect(await admin.statuses(id)).toEqual({ A: 'active/1' });
  });
});

test('a worker wakes a project that stays overdue, without waiting for upkeep', async () => {
  const id = await admin.launch(d.diagram(d.start(), d.timer('t', 'P1D'), d.path('start', 't')));
  // Never committed, so no other worker sees it.
  const trx = await db.transaction();
  await trx('projects')
    .where({ id })
    .update({ dueAt: new Date(0) });
  const calls = [];
  const driver = {
    wake: async (each) => each === id && calls.push('wake'),
    startJobs: async () => calls.push('jobs'),
  };
  const stop = keepCatchingUp(trx, driver, 10);
  await eventually(() => expect(calls).toContain('wake')).finally(stop);
  await trx.rollback();
  expect(calls.slice(0, 3)).toEqual(['jobs', 'jobs', 'wake']);
});

test('a job whose start fails is left for the next who starts jobs', async () => {
  const trx = await db.transaction();
  const id = crypto.randomUUID();
  await trx('jobs').insert({ id, kind: 'notice', input: {} });
  const starts = [];
  const startJob = async (each) => {
    if (each === id && starts.push(each) === 1) throw new Error('Temporal is down');
  };
  const dispatcher = new Dispatcher(trx, { startJob });
  for (let call = 0; call < 3; call++) await dispatcher.startJobs();
  await trx.rollback();
  expect(starts).toHaveLength(2);
});

test.each([
  ['outages broke off its attempts', { attempts: 0 }, 'pending'],
  ['they broke off one after a retry', { attempts: 9, earlierAttempts: 5 }, 'pending'],
  ['it failed five times', { attempts: 5 }, 'finished'],
  ['it broke off in its fourth workflow too', { attempts: 0, restarts: 3 }, 'finished'],
])('an action whose workflow gives up after %s', async (_, counts, state) => {
  const id = crypto.randomUUID();
  const trx = await db.transaction();
  await trx('jobs').insert({ id, kind: 'action', input: {}, startedAt: new Date(), ...counts });
  await giveUpJob(trx, id, 1);
  // The activity may run twice.
  await giveUpJob(trx, id, 1);
  const job = await trx('jobs').first().where({ id });
  await trx.rollback();
  const restarted = { round: 2, restarts: 1, startedAt: null };
  const failed = { outcome: { failure: { code: 'action_failed' } } };
  expect(job).toMatchObject({ state, ...(state === 'pending' ? restarted : failed) });
});

test('every workflow has a recorded history', () => {
  const typeOf = (file) =>
    JSON.parse(readFileSync(`${RECORDED}/${file}`, 'utf8')).events[0]
      .workflowExecutionStartedEventAttributes.workflowType.name;
  const types = readdirSync('workflows/code').map((file) => file.replace(/\.ts$/, ''));
  expect(new Set(['index', ...readdirSync(RECORDED).map(typeOf)])).toEqual(new Set(types));
});

test.each(readdirSync(RECORDED))(
  'the recorded history %s replays on today’s code',
  async (file) => {
    await expect(
      replay(JSON.parse(readFileSync(`${RECORDED}/${file}`, 'utf8'))),
    ).resolves.toBeUndefined();
  },
);
