import { copyFileSync, existsSync, rmSync } from 'node:fs';
import path from 'node:path';
import pg from 'pg';
import { runningPid } from '../../cli/embedded/pid-file.js';
import { Client, eventually, problem, shared, sharedAdmin } from '../support/client.js';
import * as d from '../support/diagram.js';
import { Espalier } from '../support/espalier.js';

const started = [];
const espalierWith = (...args) => started[started.push(new Espalier(...args)) - 1];
afterEach(async () => {
  for (const espalier of started.splice(0).reverse()) await espalier.dispose();
});

test('a first start prints a password once and brings the sample; Ctrl-C stops everything', async () => {
  const espalier = await espalierWith({ ESPALIER_ADMIN_PASSWORD: '', ESPALIER_DEMO: '' }).start();
  const password = /only once: (\S+)/.exec(espalier.output)[1];
  const admin = await Client.signIn(espalier.url, 'admin', password);
  expect(await admin.read('/health')).toEqual({ status: 'ok' });
  const { items } = await admin.read('/projects');
  expect(items.map((project) => project.isSample)).toEqual(Array(14).fill(true));
  await expect(espalierWith({ ESPALIER_DATA_DIR: espalier.folder }).start()).rejects.toThrow(
    /already runs on/,
  );

  const [sample] = (await admin.read('/people?q=joiner')).items;
  const own = await admin.create('/projects', { name: 'Own', assignees: { Worker: [sample.id] } });
  expect(await admin.read('/sample')).toMatchObject({ otherAssignments: 1 });
  await admin.delete('/sample');
  expect((await admin.read('/audit?act=sample.removed&q=joiner')).items).toHaveLength(1);

  expect(await espalier.signal('SIGINT', { all: true })).toBe(0);
  for (const name of ['temporal', 'postgresql'])
    expect(runningPid(path.join(espalier.folder, `${name}.pid`))).toBeUndefined();
  expect(existsSync(path.join(espalier.folder, 'postgres/postmaster.pid'))).toBe(false);

  admin.url = (await espalier.start()).url;
  expect(espalier.output).not.toMatch(/password/);
  expect((await admin.read('/projects')).items).toMatchObject([{ id: own.id }]);
  expect((await admin.read('/people')).items).toMatchObject([{ login: 'admin' }]);

  const pidFile = path.join(espalier.folder, 'temporal.pid');
  copyFileSync(pidFile, `${pidFile}.copy`);
  rmSync(pidFile);
  await espalier.signal('SIGTERM');
  await eventually(() => expect(runningPid(`${pidFile}.copy`)).toBeUndefined());
});

test('an API and a worker run apart, on outside services', async () => {
  const { databaseUrl, temporalAddress } = shared();
  const db = new pg.Client(databaseUrl);
  await db.connect();
  await db.query('create database apart').finally(() => db.end());
  const outside = {
    DATABASE_URL: databaseUrl.replace(/postgres$/, 'apart'),
    TEMPORAL_ADDRESS: temporalAddress,
    TEMPORAL_TASK_QUEUE: 'apart',
  };
  const admin = await Client.signIn((await espalierWith(outside, 'api').start()).url);

  // Temporal takes this command and keeps it, but no worker comes in time.
  expect(await admin.get('/health')).toMatchObject(problem(503, 'unhealthy', /worker/));
  expect(await admin.post('/projects', { name: 'Never' })).toMatchObject(
    problem(503, 'workflows_unavailable'),
  );
  await espalierWith(outside, 'worker').start();
  await eventually(() => admin.read('/health'));
  const id = await admin.launch(d.sequence('A'));
  await admin.press(id, 'A');
  expect((await admin.read('/projects')).items).toMatchObject([{ id, status: 'done' }]);
});

test.each([
  [{ PORT: 'eighty' }, 'start', /PORT is wrong/],
  [{ ESPALIER_TIME_ZONE: 'Mars/Olympus' }, 'start', /ESPALIER_TIME_ZONE is wrong/],
  [{ DATABASE_URL: 'mysql://x' }, 'start', /DATABASE_URL is wrong/],
  [{}, 'worker', /needs DATABASE_URL and TEMPORAL_ADDRESS/],
  [{}, 'strat', /doesn’t know “strat”[^]*Usage/],
])('%j with “%s” is refused in plain words', async (settings, command, message) => {
  const espalier = espalierWith(settings, command);
  await expect(espalier.start()).rejects.toThrow(message);
  expect(espalier.output).not.toMatch(/^\s+at /m);
});

test('a port in use is named', async () => {
  const { port } = new URL((await sharedAdmin()).url);
  await expect(espalierWith({ PORT: port }).start()).rejects.toThrow(`Port ${port} is in use`);
});
