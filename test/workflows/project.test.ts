import { readdirSync, readFileSync } from 'node:fs';
import { Client, Connection } from '@temporalio/client';
import { DefaultLogger, Runtime, Worker } from '@temporalio/worker';
import pg from 'pg';
import { eventually, shared, sharedAdmin } from '../support/client.js';
import * as d from '../support/diagram.js';
import { keep, payloadsOf } from '../support/histories.js';

const RECORDED = 'test/fixtures/histories';

let admin, temporal;
beforeAll(async () => {
  Runtime.install({ logger: new DefaultLogger('ERROR') });
  admin = await sharedAdmin();
  temporal = new Client({
    connection: await Connection.connect({ address: shared().temporalAddress }),
  });
});
afterAll(() => temporal.connection.close());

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
  const database = new pg.Client(shared().databaseUrl);
  await database.connect();
  await database
    .query(
      "update jobs set state = 'pending', round = 2, started_at = now() - interval '1 hour' where id = $1",
      [incident.id],
    )
    .finally(() => database.end());
  await eventually(async () => {
    await temporal.schedule.getHandle('espalier/upkeep').trigger();
    expect(await admin.statuses(id)).toEqual({ A: 'active/1' });
  });
});

test.each(readdirSync(RECORDED))(
  'the recorded history %s replays on today’s code',
  async (file) => {
    await expect(
      replay(JSON.parse(readFileSync(`${RECORDED}/${file}`, 'utf8'))),
    ).resolves.toBeUndefined();
  },
);
