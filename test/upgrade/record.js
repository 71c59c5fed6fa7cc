// Records what a release stores and answers. Run it on that release, built: node test/upgrade/record.js
import { mkdirSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import pg from 'pg';
import { Client } from '../support/client.js';
import * as d from '../support/diagram.js';
import { Espalier } from '../support/espalier.js';

const LOOP_AND_JOIN = d.diagram(
  [d.start(), d.step('Draft'), d.step('Left'), d.step('Right'), d.step('Review'), d.end()],
  '<parallelGateway id="fork"/><parallelGateway id="join"/><exclusiveGateway id="verdict"/>',
  d.path('start', 'Draft', 'fork', 'Left', 'join', 'Review', 'verdict'),
  d.path('fork', 'Right', 'join'),
  '<sequenceFlow id="again" name="Again" sourceRef="verdict" targetRef="Draft"/>',
  '<sequenceFlow id="fine" name="Fine" sourceRef="verdict" targetRef="end"/>',
);

async function use(admin) {
  await admin.create('/roles', { name: 'Sample role' });
  const worker = await admin.hire('Sample worker', { roles: ['Operational'] });
  const { token } = await worker.create('/tokens', { name: 'Sample script' });
  const assignees = { Worker: [worker.id] };
  const running = await admin.launch(LOOP_AND_JOIN, { start: '2077-03-01', assignees });
  for (const step of ['Draft', 'Left', 'Right']) await worker.press(running, step);
  await worker.press(running, 'Review', { outcome: 'again', comment: 'Once more' });
  for (const step of ['Draft', 'Left']) await worker.press(running, step);

  const { id: plain, A, B, C } = await admin.plan('A:3 (a1 a2) B C', 'A>B');
  await admin.create(`/tasks/${B}/assignments`, { resourceId: worker.id, role: 'Worker' });
  await worker.create(`/tasks/${B}/worklogs`, { day: '2027-03-01', minutes: 90 });
  await worker.create(`/tasks/${B}/posts`, { text: 'A sample post' });
  await admin.remove(`/tasks/${C}`);

  const paths = ['/people', '/definitions', '/deletions', '/roles', `/steps?projectId=${running}`];
  for (const id of [running, plain]) paths.push(`/projects/${id}`, `/projects/${id}/tasks`);
  for (const part of ['/worklogs', '/posts', '']) paths.push(`/tasks/${B}${part}`);
  paths.push(`/tasks/${A}`, `/tasks/${running}/history`);
  const answers = {};
  for (const path of paths) answers[path] = await admin.read(path);
  return { token, running, answers };
}

async function dump(connectionString) {
  const db = new pg.Client({ connectionString });
  await db.connect();
  const { rows } = await db.query("select tablename from pg_tables where schemaname = 'public'");
  const tables = {};
  for (const { tablename: name } of rows) {
    tables[name] = (await db.query(`select json_agg(t) from "${name}" t`)).rows[0].json_agg ?? [];
  }
  await db.end();
  return tables;
}

const espalier = await new Espalier().start();
try {
  const used = await use(await Client.signIn(espalier.url));
  const { migrations, ...tables } = await dump(espalier.services.databaseUrl);
  delete tables.migrations_lock;
  mkdirSync('test/fixtures/releases', { recursive: true });
  const file = `test/fixtures/releases/${migrations.at(-1).name}.json.gz`;
  writeFileSync(file, gzipSync(JSON.stringify({ ...used, tables })));
} finally {
  await espalier.dispose();
}
