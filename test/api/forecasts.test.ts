import { SaxesParser } from 'saxes';
import { problem, sharedAdmin } from '../support/client.js';
import * as d from '../support/diagram.js';
import { useInboxes } from '../support/inbox.js';

const { db, titles } = useInboxes();
const NAME = '=Make <it> & "go"';
let admin, manager, key, finished;

const start = async (client, start) =>
  (await client.create('/projects', { name: 'Order', definition: key, start })).id;

/** Two finished projects, whose passes are then moved into the past, each taking a week. */
beforeAll(async () => {
  admin = await sharedAdmin();
  manager = await admin.hire('Sample manager', { roles: ['Operational'] });
  const xml = d.diagram(
    ...[
      d.start(),
      d.step('Make', { name: NAME, 'espalier:duration': 3 }),
      d.steps('Check', 'Ship'),
      d.xor('G'),
    ],
    ...[
      d.path('start', 'Make', 'Check', 'G', 'Ship'),
      d.flow('G', 'Make', { name: 'Send back', 'espalier:probability': '40' }),
    ],
  );
  ({ key } = await admin.create('/definitions', xml));
  finished = [];
  for (const outcomes of [['G_Make', 'G_Ship'], ['G_Ship']]) {
    const id = await start(admin, '2020-01-06');
    for (const outcome of outcomes) {
      await admin.press(id, 'Make');
      await admin.press(id, 'Check', { outcome });
    }
    await admin.press(id, 'Ship');
    const weeks = (count) => new Date(Date.UTC(2020, 0, 6 + 7 * count, 10));
    const passes = await db('passes').where({ projectId: id }).orderBy('sequence').pluck('id');
    for (const [at, passId] of passes.entries())
      await db('passes')
        .where({ id: passId })
        .update({ openedAt: weeks(at), closedAt: weeks(at + 1) });
    await db('tasks')
      .where({ id })
      .update({ closedAt: weeks(passes.length) });
    finished.push(id);
  }
});

test('a forecast learns from finished passes, says where it has too few, and is the same each time', async () => {
  const id = await start(manager, '2077-03-01');
  const forecast = await manager.read(`/projects/${id}/forecast`);
  expect(forecast).toMatchObject({
    planned: '2077-03-05',
    basis: { finishedProcesses: 2, assumedSteps: 3, assumedForks: 1 },
  });
  expect(
    ['2077-03-12', forecast.p50, forecast.p80, forecast.p95].every(
      (day, at, all) => !at || day > all[at - 1],
    ),
  ).toBe(true);
  expect(forecast.drivers.find(({ task }) => task.name === NAME).passes).toBeGreaterThan(1.5);
  expect(await manager.read(`/projects/${id}/forecast`)).toEqual(forecast);
  expect(await admin.get(`/projects/${finished[0]}/forecast`)).toMatchObject(
    problem(409, 'project_closed'),
  );
});

test('a process inside a plain project delays what follows it', async () => {
  const { id, Hold, After } = await admin.plan('Hold After', 'Hold>After');
  const before = await admin.read(`/projects/${id}/forecast`);
  await admin.create(`/tasks/${Hold}/processes`, { definition: key });
  await admin.edit(After, { endIsMilestone: true });
  const { p80, planned, milestones } = await admin.read(`/projects/${id}/forecast`);
  expect([before.p80 < '2077-03-10', planned, p80 > '2077-03-22']).toEqual([
    true,
    '2077-03-08',
    true,
  ]);
  expect(milestones).toMatchObject([
    { task: { name: 'After' }, day: '2077-03-08', isAtRisk: true },
  ]);
});

test('an unlikely milestone is raised once, and puts its project first in the portfolio', async () => {
  const owner = await admin.hire('Sample owner', { roles: ['Operational'] });
  const [calm, risky] = [await start(owner, '2077-03-01'), await start(owner, '2077-03-01')];
  await owner.edit((await owner.tasks(risky)).Ship.id, { endIsMilestone: true });
  const first = await owner.read('/portfolio?limit=1');
  const second = await owner.read(`/portfolio?cursor=${first.next}`);
  expect([...first.items, ...second.items]).toMatchObject([
    {
      id: risky,
      milestone: { task: { name: 'Ship' }, isAtRisk: true },
      forecast: { isFresh: true },
    },
    { id: calm, milestone: null },
  ]);
  await owner.edit(risky, { name: 'Changed' });
  await owner.read('/portfolio');
  expect(await titles(owner)).toEqual(['The milestone “Ship” is at risk']);
});

test('insight sums up the projects that one may read', async () => {
  const { elements, versions } = await admin.read(`/definitions/${key}/insight`);
  expect(elements.find((each) => each.elementId === 'Check')).toMatchObject({
    projects: 2,
    passes: 3,
    reworkRate: 0.5,
    hours: 3 * 168,
    medianHours: 168,
  });
  expect(versions).toMatchObject([{ version: 1, finished: 2, medianHours: 4 * 168 }]);
  const own = await manager.read(`/definitions/${key}/insight`);
  expect([own.elements.map((each) => each.passes), own.versions[0].finished]).toEqual([[1], 0]);
  expect(await manager.read(`/definitions/${key}/event-log`)).not.toContain(finished[0]);
});

test('the event log has every pass, with names that stay text', async () => {
  const lines = (await admin.read(`/definitions/${key}/event-log`))
    .split('\r\n')
    .filter((line) => line.includes(finished[0]));
  expect(lines).toHaveLength(5);
  expect(lines[0]).toBe(
    `"${finished[0]}","Order",1,"'=Make <it> & ""go""","Make",1,"2020-01-06T10:00:00.000Z","2020-01-13T10:00:00.000Z","completed","Administrator","Done"`,
  );

  const [parser, traces] = [new SaxesParser(), []];
  let holder = {};
  parser.on('opentag', ({ name, attributes }) => {
    if (name === 'trace') traces.push((holder = { events: [] }));
    else if (name === 'event') traces.at(-1).events.push((holder = {}));
    else holder[attributes.key] = attributes.value;
  });
  parser.write(await admin.read(`/definitions/${key}/event-log?format=xes`)).close();
  const { events } = traces.find((trace) => trace['concept:name'] === finished[1]);
  expect(
    events.map((event) => `${event['lifecycle:transition']} ${event['concept:name']}`),
  ).toEqual([NAME, 'Check', 'Ship'].flatMap((name) => [`start ${name}`, `complete ${name}`]));
});
