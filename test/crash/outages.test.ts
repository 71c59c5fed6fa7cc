import { rmSync, writeFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { Client, eventually, problem } from '../support/client.js';
import * as d from '../support/diagram.js';
import { Espalier } from '../support/espalier.js';
import { setTimeout as sleep } from 'node:timers/promises';

let espalier, admin;
beforeAll(async () => {
  espalier = await new Espalier().start();
  admin = await Client.signIn(espalier.url);
});
afterAll(() => espalier.dispose());

async function restart() {
  await espalier.start();
  admin.url = espalier.url;
}

const healthy = () => eventually(() => admin.read('/health'));

/** A project in the middle of its process, with a timer that was left to run out. */
async function killedWithTimerDue(kill) {
  const id = await admin.launch(
    d.diagram(
      d.start(),
      d.steps('A', 'B', 'C', 'Chase'),
      d.deadline('late', 'B', 'PT4S', false),
      d.path('start', 'A', 'B', 'C'),
      d.path('late', 'Chase'),
    ),
  );
  await admin.press(id, 'A');
  const [{ dueAt }] = (await admin.read(`/projects/${id}`)).waits;
  await kill();
  await sleep(Date.parse(dueAt) - Date.now());
  return id;
}

async function expectToGoOn(id) {
  await eventually(async () => expect((await admin.statuses(id)).Chase).toBe('active/1'));
  for (const step of ['Chase', 'B', 'C']) await eventually(() => admin.press(id, step));
  expect(await admin.statuses(id)).toEqual({
    A: 'done/1',
    B: 'done/1',
    C: 'done/1',
    Chase: 'done/1',
  });
  expect((await admin.read(`/projects/${id}`)).status).toBe('done');
}

const killAll = () => espalier.signal('SIGKILL', { all: true });
const temporalFolder = () => path.join(espalier.folder, 'temporal');

test.each([
  ['kill -9 of everything', killAll],
  ['kill -9 of Espalier alone, which leaves its servers running', () => espalier.signal('SIGKILL')],
  [
    'the loss of Temporal’s store',
    () => killAll().then(() => rmSync(temporalFolder(), { recursive: true })),
  ],
  [
    'damage to Temporal’s store',
    async () => {
      await killAll();
      for (const file of readdirSync(temporalFolder()))
        writeFileSync(path.join(temporalFolder(), file), 'damaged'.repeat(999));
    },
  ],
])('after %s, the project goes on and its overdue timer fires once', async (_, kill) => {
  const id = await killedWithTimerDue(kill);
  await restart();
  await expectToGoOn(id);
});

test('commands answered with 503 while Temporal hangs never take effect, and reads go on', async () => {
  const id = await admin.launch(d.sequence('A', 'B'));
  const complete = `/steps/${(await admin.step(id, 'A')).id}/complete`;
  const key = { 'idempotency-key': 'the-press' };
  const temporal = espalier.pidOf('temporal');

  // A stopped server still gets the requests, and may act on them when it wakes.
  process.kill(temporal, 'SIGSTOP');
  try {
    const answers = await Promise.all([
      admin.post(complete, {}, key),
      admin.post('/projects', { name: 'Never' }),
      ...Array.from({ length: 20 }, () => admin.patch(`/tasks/${id}`, { name: 'Never' })),
    ]);
    for (const answer of answers)
      expect(answer).toMatchObject(problem(503, 'workflows_unavailable'));
    expect(await admin.get('/health')).toMatchObject(problem(503, 'unhealthy', /Temporal/));
    expect(await admin.statuses(id)).toEqual({ A: 'active/1', B: 'waiting/0' });
  } finally {
    process.kill(temporal, 'SIGCONT');
  }

  await healthy();
  await admin.create('/tasks', { parentId: id, name: 'Later' });
  expect(await admin.statuses(id)).toMatchObject({ A: 'active/1' });
  expect((await admin.read('/projects?q=Never')).items).toEqual([]);
  expect((await admin.post(complete, {}, key)).status).toBe(200);
  expect(await admin.statuses(id)).toMatchObject({ A: 'done/1' });
});

test.each(['temporal', 'postgresql'])(
  'an embedded %s that dies is started again',
  async (service) => {
    const id = await admin.launch(d.sequence('A', 'B'));
    const complete = `/steps/${(await admin.step(id, 'A')).id}/complete`;
    process.kill(espalier.pidOf(service), 'SIGKILL');
    await eventually(async () => expect((await admin.get('/health')).status).toBe(503));
    expect((await admin.post(complete)).status).toBe(503);
    await healthy();
    await admin.create(complete);
    expect(await admin.statuses(id)).toEqual({ A: 'done/1', B: 'active/1' });
  },
);

test('a migration that is killed half-way, with Temporal’s store lost, migrates each project once', async () => {
  const version = (...ids) =>
    d.file(d.processXml('killed', d.start(), d.steps(...ids), d.path('start', ...ids)));
  await admin.create('/definitions', version('A'));
  const ids = [];
  while (ids.length < 25)
    ids.push((await admin.create('/projects', { name: 'Test project', definition: 'killed' })).id);
  await admin.create('/definitions', version('A', 'B'));
  const { id } = await admin.create('/migrations', { key: 'killed', from: 1, to: 2 });
  await eventually(async () =>
    expect((await admin.read(`/migrations/${id}`)).migrated).toBeGreaterThan(0),
  );
  await killAll();
  rmSync(temporalFolder(), { recursive: true });
  await restart();

  await eventually(async () =>
    expect(await admin.read(`/migrations/${id}`)).toMatchObject({ migrated: 25 }),
  );
  for (const each of ids) expect(await admin.outline(each)).toBe('A B');
});
