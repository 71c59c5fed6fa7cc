import { readdirSync, readFileSync } from 'node:fs';
import { LIMITS } from '../../engine/limits.js';
import { problem, sharedAdmin, withDays } from '../support/client.js';
import * as d from '../support/diagram.js';
import { sampleMpx } from '../support/exchange.js';

const mark = crypto.randomUUID().slice(0, 8);
const FILE = sampleMpx(`ROOFER${mark}, sample`);
const OUTLINE = 'Roof=1-5 (Beams, oak=1-2 Tiles=4-5) Paint=11-12 Opening=15-15';

let admin, roofer;
beforeAll(async () => {
  admin = await sharedAdmin();
  roofer = await admin.hire(`Sample roofer${mark}`);
});

async function exported(client, id, format) {
  const { url, headers } = client;
  const response = await fetch(`${url}/api/v1/projects/${id}/export?format=${format}`, { headers });
  expect(response.status).toBe(200);
  return Buffer.from(await response.arrayBuffer());
}

async function planOf(id) {
  const { items, dependencies } = await admin.read(`/projects/${id}/tasks`);
  const at = (taskId) => items.findIndex((task) => task.id === taskId);
  return {
    tasks: items.map((t) => [
      t.name,
      at(t.parentId),
      t.start,
      t.end,
      t.duration,
      t.progress,
      t.endIsMilestone,
    ]),
    links: dependencies
      .map(({ from, to, type, lag }) => `${at(from)}>${at(to)} ${type}${lag}`)
      .sort(),
  };
}

async function expectRoundTrips(id) {
  for (const format of ['mpx', 'mspdi']) {
    const file = await exported(admin, id, format);
    const copy = await admin.create('/projects/import', file);
    expect(await planOf(copy.id)).toEqual(await planOf(id));
    expect((await exported(admin, copy.id, format)).toString()).toBe(file.toString());
  }
}

test('a preview adds nothing; the import is a project, once for a key, that exports the same', async () => {
  const preview = await admin.post('/projects/import?dryRun=true', FILE);
  expect(preview).toMatchObject({ status: 200, body: { tasks: 6, links: 4, assignments: 1 } });
  expect((await admin.get(`/projects/${preview.body.id}`)).status).toBe(404);

  const send = () => admin.post('/projects/import', FILE, { 'idempotency-key': mark });
  const { status, body } = await send();
  expect([status, (await send()).body.id]).toEqual([201, body.id]);
  expect(body.warnings.join('\n')).toMatch(/Nobody here.*“Sample unknown”.*2077-03-10.*Costs/s);
  expect(await admin.outline(body.id, withDays)).toBe(OUTLINE);
  expect(await admin.outline(body.id, (task) => task.status)).toBe(
    'active (done active) active waiting',
  );
  const { 'Beams, oak': beams, Tiles } = await admin.tasks(body.id);
  expect((await admin.read(`/tasks/${beams.id}`)).assignments).toMatchObject([
    { resourceId: roofer.id, estimateMinutes: 960 },
  ]);
  expect(await admin.read(`/tasks/${Tiles.id}`)).toMatchObject({ estimateMinutes: 480 });
  await expectRoundTrips(body.id);
  expect(await admin.patch(`/tasks/${beams.id}`, { duration: 3 })).toMatchObject(
    problem(409, expect.stringMatching(/milestone/), /Opening/),
  );
});

test('under a task it keeps its days and can be undone; a refused one leaves nothing', async () => {
  const { id, A } = await admin.plan('A');
  const before = await admin.snapshot(id);
  const path = `/projects/import?parentId=${A}&name=Part`;
  expect(await admin.post(path, FILE.replace('100%,,', '100%,5,'))).toMatchObject(
    problem(422, 'dependency_cycle'),
  );
  expect(await admin.snapshot(id)).toEqual(before);
  await admin.create(path, FILE);
  expect(await admin.outline(id, withDays)).toBe(`A=1-15 (Part=1-15 (${OUTLINE}))`);
  await admin.create(`/projects/${id}/undo`);
  expect(await admin.outline(id, withDays)).toBe('A=1-1');
});

test('under a task that a link holds back, it moves as a whole and says so', async () => {
  const { id, B } = await admin.plan('A:5 B', 'A>B');
  const { warnings } = await admin.create(`/projects/import?parentId=${B}&name=Part`, FILE);
  expect(await admin.outline(id, withDays)).toMatch(/Part=8-22 \(Roof=8-12 .* Opening=22-22/);
  expect(warnings.join()).toContain('moved to 2077-03-08');
});

test('it needs the right to start projects, and a file within the limit', async () => {
  expect(await roofer.post('/projects/import', FILE)).toMatchObject(problem(403, 'forbidden'));
  const huge = Buffer.alloc(LIMITS.planFileBytes + 1);
  expect(await admin.post('/projects/import', huge)).toMatchObject(problem(413, 'too_large'));
});

test('an export holds nothing that its reader may not read', async () => {
  const { id, Open, Closed, Secret } = await admin.plan(
    'Open (Seen Closed (Secret)) Other',
    'Secret>Seen',
    'Other>Seen',
  );
  const insider = await admin.hire(`Sample insider ${mark}`);
  await admin.create(`/tasks/${Open}/assignments`, { resourceId: roofer.id, role: 'Worker' });
  await admin.create(`/tasks/${Secret}/assignments`, { resourceId: insider.id, role: 'Worker' });
  expect((await admin.patch(`/tasks/${Closed}/access`, { passesPermissions: false })).status).toBe(
    200,
  );
  expect((await roofer.get(`/projects/${id}/export`)).status).toBe(404);
  for (const format of ['mpx', 'mspdi']) {
    expect(String(await exported(admin, Open, format))).toMatch(/Secret/);
    const file = await exported(roofer, Open, format);
    expect(String(file)).toMatch(/Seen/);
    expect(String(file)).not.toMatch(/Secret|Other|insider/);
    expect((await admin.create('/projects/import?dryRun=true', file)).links).toBe(0);
  }
});

test('a running process exports as a plain plan', async () => {
  const id = await admin.launch(d.diagram(d.start(), d.steps('A', 'B'), d.path('start', 'A', 'B')));
  const copy = await admin.create('/projects/import', await exported(admin, id, 'mspdi'));
  expect(await planOf(copy.id)).toEqual(await planOf(id));
});

/** Tasks below the top, links, and the first and last day. */
const CORPUS = {
  'PredecessorCalendar.xml': [2, 0, '2021-02-05', '2021-04-19'],
  'TwentyFourHourCalendar.xml': [2, 0, '2021-02-05', '2021-04-19'],
  'assignment-assignments-project2016-mspdi.xml': [3, 0, '2016-01-04', '2016-01-15'],
  'calendar-calendars-project2016-mspdi.xml': [0, 0, '2016-02-08', '2016-02-08'],
  'calendar-calendars-project98.mpx': [0, 0, '2015-04-29', '2015-04-29'],
  'calendar-recurring-exceptions-project2013-mspdi.xml': [0, 0, '2017-10-20', '2017-10-20'],
  'calendarExceptions.mpx': [1, 0, '2005-11-14', '2005-11-14'],
  'headertest.mpx': [0, 0, '2004-12-02', '2004-12-02'],
  'resource-misc-project2010-mspdi.xml': [0, 0, '2017-03-08', '2017-03-08'],
  'sample.de.mpx': [19, 6, '2003-01-07', '2003-03-18'],
  'sample.mpx': [19, 7, '2003-01-07', '2003-03-18'],
  'sample1.mpx': [4, 2, '2003-01-01', '2003-01-24'],
  'sample1.xml': [22, 6, '2003-01-07', '2003-03-18'],
  'task-links-project2003-mspdi.xml': [16, 8, '2014-10-17', '2014-11-03'],
  'task-links-project2019-mspdi.xml': [16, 8, '2018-10-18', '2018-11-02'],
  'task-links-project98.mpx': [16, 8, '2014-10-17', '2014-11-03'],
};
const FOLDER = process.env.ESPALIER_CORPUS && `${process.env.ESPALIER_CORPUS}/msproject/mpxj`;

(FOLDER ? test : test.skip).each(FOLDER ? readdirSync(FOLDER) : ['corpus'])(
  '%s imports',
  async (name) => {
    const { id } = await admin.create('/projects/import', readFileSync(`${FOLDER}/${name}`));
    const { tasks, links } = await planOf(id);
    expect([tasks.length - 1, links.length, ...tasks[0].slice(2, 4)]).toEqual(CORPUS[name]);
    await expectRoundTrips(id);
  },
);
