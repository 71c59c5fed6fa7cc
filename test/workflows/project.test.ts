import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { Client, Connection } from '@temporalio/client';
import { historyToJSON } from '@temporalio/common/proto-utils';
import { DefaultLogger, Runtime, Worker } from '@temporalio/worker';
import { eventually, shared, sharedAdmin } from '../support/client.js';
import * as d from '../support/diagram.js';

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

/** Leaves the history in test-output/, from where it can be added to the recorded ones. */
async function keep(name, workflow) {
  const history = await workflow.fetchHistory();
  mkdirSync('test-output', { recursive: true });
  writeFileSync(`test-output/${name}.json`, JSON.stringify(JSON.parse(historyToJSON(history))));
  return history;
}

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
  const payloads = [...historyToJSON(history).matchAll(/"data": ?"([^"]+)"/g)]
    .map(([, data]) => atob(data))
    .join();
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

test.each(readdirSync(RECORDED))(
  'the recorded history %s replays on today’s code',
  async (file) => {
    await expect(
      replay(JSON.parse(readFileSync(`${RECORDED}/${file}`, 'utf8'))),
    ).resolves.toBeUndefined();
  },
);
