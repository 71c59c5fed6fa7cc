import { rmSync, writeFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { Client, eventually, problem } from '../support/client.js';
import * as d from '../support/diagram.js';
import { Espalier } from '../support/espalier.js';
import { endedRuns, onceAt, schedule } from '../support/scheduler.js';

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

test('after the loss of Temporal’s store, projects, timers and schedules go on', async () => {
  const idle = await admin.launch(d.sequence('A', 'B'));
  const inSeconds = (seconds) => ({ timing: onceAt(Date.now() + seconds * 1000) });
  const [missed, coming] = [
    await schedule(admin, inSeconds(4)),
    await schedule(admin, inSeconds(12)),
  ];
  const id = await killedWithTimerDue(async () => {
    await killAll();
    rmSync(temporalFolder(), { recursive: true });
  });
  await restart();

  await expectToGoOn(id);
  await admin.press(idle, 'A');
  expect(await admin.statuses(idle)).toEqual({ A: 'done/1', B: 'active/1' });
  for (const job of [missed, coming])
    expect(await endedRuns(admin, job, 1)).toMatchObject([{ state: 'done' }]);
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

test('an embedded PostgreSQL that dies is started again', async () => {
  const id = await admin.launch(d.sequence('A', 'B'));
  const complete = `/steps/${(await admin.step(id, 'A')).id}/complete`;
  rmSync(path.join(espalier.folder, 'postgresql.log'));
  process.kill(espalier.pidOf('postgresql'), 'SIGKILL');
  await eventually(async () => expect((await admin.get('/health')).status).toBe(503));
  expect((await admin.post(complete)).status).toBe(503);
  await healthy();
  await admin.create(complete);
  expect(await admin.statuses(id)).toEqual({ A: 'done/1', B: 'active/1' });
});

test('a press whose worker loses the database at each attempt gets a 503, and may be repeated', async () => {
  const id = await admin.launch(d.sequence('A', 'B'));
  const complete = `/steps/${(await admin.step(id, 'A')).id}/complete`;
  const db = new pg.Client(espalier.services.databaseUrl);
  await db.connect();
  await db.query('begin');
  await db.query('select from projects where id = $1 for update', [id]);
  let answer;
  void admin.post(complete).then((given) => (answer = given));
  await eventually(async () => {
    await db.query(
      'select pg_terminate_backend(pid) from pg_locks where pg_backend_pid() = any(pg_blocking_pids(pid))',
    );
    expect(answer).toBeDefined();
  }).finally(() => db.end());

  expect(answer).toMatchObject(problem(503, 'workflows_unavailable'));
  expect(await admin.statuses(id)).toEqual({ A: 'active/1', B: 'waiting/0' });
  await admin.create(complete);
});

test('a press that commits as Temporal dies is acknowledged, and its timer and its action run once', async () => {
  const xml = d.diagram(
    [d.start(), d.steps('A', 'Timed', 'Acted'), d.and('fork'), d.timer('t', 'PT1S')],
    [d.action('Count', 'variables', { count: '=count + 1' }), ...d.path('fork', 'Count', 'Acted')],
    d.path('start', 'A', 'fork', 't', 'Timed'),
  );
  const id = await admin.launch(xml, { variables: { count: 0 } });
  const complete = `/steps/${(await admin.step(id, 'A')).id}/complete`;

  // The project's lock holds the command in its transaction until Temporal is dead.
  const db = new pg.Client(espalier.services.databaseUrl);
  await db.connect();
  await db.query('begin');
  await db.query('select from projects where id = $1 for update', [id]);
  const pressing = admin.post(complete);
  const blocked = 'select from pg_locks where pg_backend_pid() = any(pg_blocking_pids(pid))';
  await eventually(async () => expect((await db.query(blocked)).rowCount).toBeGreaterThan(0));
  process.kill(espalier.pidOf('temporal'), 'SIGKILL');
  await db.end();
  expect((await pressing).status).toBe(200);
  expect(await admin.get('/health')).toMatchObject(problem(503, 'unhealthy', /Temporal/));

  await eventually(async () =>
    expect(await admin.statuses(id)).toEqual({ A: 'done/1', Timed: 'active/1', Acted: 'active/1' }),
  );
  expect((await admin.read(`/processes/${id}`)).variables).toEqual({ count: 1 });
});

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
