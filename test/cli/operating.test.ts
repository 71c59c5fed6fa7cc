import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import { Client, eventually } from '../support/client.js';
import { outsideServices, sql } from '../support/databases.js';
import * as d from '../support/diagram.js';
import { ADMIN_PASSWORD, Espalier } from '../support/espalier.js';

const [TOKEN, PRIVATE] = ['a-sample-metrics-token', 'private-words'];
let espalier, admin, url, projectId;

const logged = () => espalier.output.match(/^\{.*\}$/gm).map((line) => JSON.parse(line));

beforeAll(async () => {
  espalier = new Espalier({
    ...(await outsideServices()),
    ESPALIER_LOG_LEVEL: 'debug',
    ESPALIER_METRICS_PORT: '0',
    ESPALIER_METRICS_TOKEN: TOKEN,
  });
  url = espalier.settings.DATABASE_URL;
  admin = await Client.signIn((await espalier.start()).url);
  projectId = await admin.launch(d.sequence('A', 'B'), { name: PRIVATE });
});
afterAll(() => espalier.dispose());

test('a request’s id is in its header, its problem and the log, and what it said is not', async () => {
  const given = await admin.send('GET', `/tasks/${PRIVATE}?q=${PRIVATE}`, undefined, {
    'x-request-id': 'proxy-7',
  });
  expect([given.headers.get('x-request-id'), given.body.requestId]).toEqual(['proxy-7', 'proxy-7']);

  const rule = 'check (text::integer > 0)';
  await sql(url, `alter table posts add constraint broken ${rule}`);
  const unfit = { 'x-request-id': `<${PRIVATE}>` };
  const failed = await admin.post(`/tasks/${projectId}/posts`, { text: PRIVATE }, unfit);
  await sql(url, `alter table tasks add constraint broken check (name <> '${PRIVATE}') not valid`);
  const failedInWorker = await admin.post('/tasks', { parentId: projectId, name: PRIVATE });
  await sql(url, 'alter table tasks drop constraint broken');
  expect([failed.status, failedInWorker.status]).toEqual([500, 500]);
  const { requestId } = failed.body;
  expect(requestId).toMatch(/^[0-9a-f-]{36}$/);

  await eventually(() => expect(espalier.output).toContain(failedInWorker.body.requestId));
  expect(logged().filter((line) => line.requestId === requestId)).toMatchObject([
    { level: 50, err: { message: expect.stringContaining('invalid input syntax') } },
    { level: 30, method: 'POST', route: '/tasks/:id/posts', status: 500, personId: admin.id },
  ]);
  for (const secret of [PRIVATE, ADMIN_PASSWORD, admin.headers.cookie.split('=')[1], TOKEN])
    expect(espalier.output).not.toContain(secret);
});

test('metrics need their token, and have no label that a caller can choose', async () => {
  await admin.get(`/${PRIVATE}`);
  const address = /Metrics are at (\S+)/.exec(espalier.output)[1];
  expect((await fetch(address)).status).toBe(401);
  const response = await fetch(address, { headers: { authorization: `Bearer ${TOKEN}` } });
  const metrics = await response.text();
  for (const line of [
    'espalier_request_seconds_count{method="POST",route="/projects",status="201"} 1',
    'espalier_request_seconds_count{method="GET",route="none",status="404"} 1',
    'espalier_activity_seconds_count{activity="applyCommand",outcome="done"} 1',
    'espalier_late_timers 0',
    'espalier_database_up 1',
  ])
    expect(metrics).toContain(`\n${line}\n`);
  expect(metrics).not.toMatch(new RegExp(`${PRIVATE}|${projectId}`));
  const open = { ESPALIER_METRICS_HOST: '0.0.0.0', ESPALIER_METRICS_TOKEN: '' };
  expect((await espalier.run(['worker'], open)).output).toMatch(/need ESPALIER_METRICS_TOKEN/);
});

test('the doctor fails for a faulty project, and repairs it when told to', async () => {
  await sql(url, 'delete from passes');
  const found = await espalier.run(['doctor']);
  expect(found).toMatchObject({ code: 1 });
  expect(found.output).toMatch(/^ok +Workflows[^]*^problem .*“A” is active, but has no open/m);
  expect(await espalier.run(['doctor', '--repair'])).toMatchObject({ code: 0 });
  const { items } = await admin.read('/audit?act=project.repaired');
  expect(items).toMatchObject([{ person: { name: 'Command line' } }]);
  await admin.press(projectId, 'A');
});

test('on SIGTERM, a command in flight is answered and no new connection is taken', async () => {
  const live = await fetch(`${admin.url}/api/v1/changes`, { headers: admin.headers });
  const { id } = await admin.step(projectId, 'B');
  const headers = { ...admin.headers, expect: '100-continue', 'content-length': 2 };
  const press = request(`${admin.url}/api/v1/steps/${id}/complete`, { method: 'POST', headers });
  await once(press, 'continue');

  const exited = espalier.signal('SIGTERM');
  await live.text();
  await expect(once(request(admin.url, { agent: false }).end(), 'response')).rejects.toThrow(
    /ECONNREFUSED/,
  );
  const [response] = await once(press.end('{}'), 'response');
  await json(response);
  expect([response.statusCode, response.headers.connection]).toEqual([200, 'close']);
  expect(await exited).toBe(0);
  expect(await sql(url, 'select status from tasks where id = $1', projectId)).toEqual([
    { status: 'done' },
  ]);
});
