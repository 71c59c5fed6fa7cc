import fc from 'fast-check';
import { edited, edits } from '../engine/migration/random-edits.js';
import { blocks, build, elementsOf } from '../engine/process/random-diagram.js';
import { eventually, problem, sharedAdmin } from '../support/client.js';
import * as d from '../support/diagram.js';
import { compiled } from '../support/instance.js';

let admin;
beforeAll(async () => (admin = await sharedAdmin()));

const inRow = (...steps) => [
  d.start(),
  ...steps.map((step) => (step.startsWith('<') ? step : d.step(step))),
  ...d.path('start', ...steps.map((step) => /id="([^"]*)"/.exec(step)?.[1] ?? step)),
];

/** Publishes `first`, starts projects of it, and publishes `second`. */
async function twoVersions(first, second, { count = 1, ...start } = {}) {
  const key = `test-${crypto.randomUUID()}`;
  await admin.create('/definitions', d.file(d.processXml(key, first)));
  const ids = [];
  while (ids.length < count)
    ids.push(
      (
        await admin.create('/projects', {
          name: `Project ${ids.length}`,
          definition: key,
          ...start,
        })
      ).id,
    );
  await admin.create('/definitions', d.file(d.processXml(key, second)));
  const request = (more) => ({ key, from: 1, to: 2, ...more });
  const check = (more = {}) => admin.create('/migrations/check', request(more));
  async function migrate(more = {}) {
    const { id } = await admin.create('/migrations', request(more));
    return eventually(async () => {
      const migration = await admin.read(`/migrations/${id}`);
      expect(migration.waiting).toBe(0);
      return migration;
    });
  }
  return { id: ids[0], ids, request, check, migrate };
}

test('tasks keep their ids, work and passes; new steps join, and dropped ones go or are closed', async () => {
  const worker = await admin.hire('Sample worker');
  const { id, request, check, migrate } = await twoVersions(
    inRow('Old', 'Work', 'Unused', d.step('Last', { name: 'Ship' })),
    inRow(
      'Early',
      d.step('Work', { name: 'Build' }),
      d.step('Test', { 'espalier:duration': 3 }),
      d.step('Final', { name: 'Ship' }),
    ),
    { start: '2077-03-01', assignees: { Worker: [worker.id] } },
  );
  await worker.press(id, 'Old', { comment: 'First' });
  const [before, step] = [await admin.tasks(id), await worker.step(id, 'Work')];
  await worker.create(`/tasks/${step.taskId}/worklogs`, { day: '2027-03-01', minutes: 30 });

  const dry = await check();
  expect(dry.mapping.map(({ elementId, to }) => `${elementId}>${to}`)).toEqual([
    'Old>null',
    'Work>Work',
    'Unused>null',
    'Last>Final',
  ]);
  expect(dry.items).toMatchObject([
    {
      problem: null,
      added: [
        { name: 'Early', status: 'skipped' },
        { name: 'Test', status: 'waiting' },
      ],
      dropped: [
        { name: 'Old', isKept: true },
        { name: 'Unused', isKept: false },
      ],
    },
  ]);
  expect(await admin.tasks(id)).toEqual(before);

  expect(await migrate()).toMatchObject({ migrated: 1, refused: 0 });
  const after = await admin.tasks(id);
  expect(after).toMatchObject({
    Old: { id: before.Old.id, kind: 'task', status: 'done' },
    Work: { id: before.Work.id, name: 'Build', status: 'active', pass: 1 },
    Test: { start: '2077-03-02', end: '2077-03-04' },
    Final: { id: before.Last.id, start: '2077-03-05' },
  });
  expect((await admin.read(`/tasks/${before.Old.id}/passes`)).items).toMatchObject([
    { presses: [{ comment: 'First' }] },
  ]);
  expect((await admin.read(`/tasks/${step.taskId}/worklogs`)).items).toHaveLength(1);
  expect((await admin.read(`/projects/${id}`)).definition.version).toBe(2);

  await worker.create(`/steps/${step.id}/complete`);
  for (const each of ['Test', 'Final']) await worker.press(id, each);
  expect((await admin.read(`/projects/${id}`)).status).toBe('done');

  const [[first], [last]] = [await admin.passes(id, 'Old'), await admin.passes(id, 'Final')];
  const [{ medianHours }] = (await admin.read(`/definitions/${request().key}/insight`)).versions;
  expect(medianHours * 3_600_000).toBeCloseTo(
    Date.parse(last.closedAt) - Date.parse(first.openedAt),
    0,
  );
});

test('a dropped step that never began is kept if somebody has worked or written on it', async () => {
  const { id, check } = await twoVersions(
    inRow('A', 'Logged', 'Discussed', 'Drawn', 'Faulty', 'Blank'),
    inRow('A'),
  );
  const { Logged, Discussed, Drawn, Faulty } = await admin.tasks(id);
  await admin.create(`/tasks/${Logged.id}/worklogs`, { day: '2027-03-01', minutes: 30 });
  await admin.create(`/tasks/${Discussed.id}/posts`, { text: 'Mind the grain' });
  await admin.create('/documents', { taskId: Drawn.id, title: 'Sketch', text: 'Oak' });
  await admin.create('/issues', { taskId: Faulty.id, title: 'Knot' });
  const [{ dropped }] = (await check()).items;
  expect(dropped.filter((each) => each.isKept).map((each) => each.name)).toEqual([
    'Logged',
    'Discussed',
    'Drawn',
    'Faulty',
  ]);
});

test('a batch migrates those that it can, and says what stops the others until that is mapped', async () => {
  const { ids, request, check, migrate } = await twoVersions(
    inRow('A', 'Gone', 'C'),
    inRow('A', 'C'),
    { count: 23 },
  );
  await admin.press(ids[0], 'A');
  const inTheWay = expect.stringMatching(/waits at “Gone”, which has no place/);
  expect((await check({ processIds: [ids[0]] })).items).toMatchObject([{ problem: inTheWay }]);
  const first = await migrate();
  expect(first).toMatchObject({ migrated: 22, refused: 1 });
  expect(first.processes[0]).toMatchObject({ id: ids[0], problem: inTheWay });

  expect(await admin.post('/migrations', request({ mapping: { Gone: 'Nowhere' } }))).toMatchObject(
    problem(422, 'bad_mapping'),
  );
  expect(await admin.post('/migrations', request({ processIds: [ids[1]] }))).toMatchObject(
    problem(409, 'wrong_version'),
  );
  await migrate({ mapping: { Gone: 'C' } });
  expect(await admin.statuses(ids[0])).toEqual({ A: 'done/1', Gone: 'skipped/1', C: 'active/1' });
  expect((await admin.steps(ids[0])).map((step) => step.name)).toEqual(['C']);
  expect(await admin.post('/migrations', request())).toMatchObject(
    problem(409, 'nothing_to_migrate'),
  );
});

test('a fork that has gained a branch behind the tokens is in the way; a half-filled join is not', async () => {
  const fork = (...branches) => [
    ...[d.start(), d.and('fork'), d.and('join'), ...d.steps('Z', ...branches)],
    ...[
      ...d.path('start', 'fork'),
      ...d.path('join', 'Z'),
      ...branches.flatMap((each) => d.path('fork', each, 'join')),
    ],
  ];
  const wider = await twoVersions(fork('A', 'B'), fork('A', 'B', 'C'));
  expect((await wider.check()).items[0].problem).toMatch(
    /would wait for a branch that has no token/,
  );

  const { id, migrate } = await twoVersions(fork('A', 'B'), [
    ...fork('A', 'B'),
    d.step('Y'),
    d.flow('Z', 'Y'),
  ]);
  await admin.press(id, 'A');
  await migrate();
  for (const each of ['B', 'Z', 'Y']) await admin.press(id, each);
  expect((await admin.read(`/projects/${id}`)).status).toBe('done');
});

test('an open step moves into a sub-process; its timer runs on, and a new one is armed', async () => {
  const work = [d.step('Work'), d.deadline('old', 'Work', 'P1D', false)];
  const { id, migrate } = await twoVersions(
    [d.start(), ...work, d.flow('start', 'Work')],
    [d.start(), d.sub('S', work, d.deadline('new', 'Work', 'P2D')), d.flow('start', 'S')],
  );
  const [old] = (await admin.read(`/processes/${id}`)).waits;
  await admin.edit(id, { status: 'suspended' });
  await migrate();
  expect((await admin.read(`/processes/${id}`)).waits).toEqual([
    old,
    expect.objectContaining({ elementId: 'new' }),
  ]);
  expect(await admin.outline(id)).toBe('S (Work)');
  await admin.edit(id, { status: 'active' });
  await admin.press(id, 'Work');
  expect(await admin.statuses(id)).toEqual({ S: 'done/1', Work: 'done/1' });
});

test('items and calls are carried over, and the calls take their newest versions', async () => {
  const called = `test-${crypto.randomUUID()}`;
  const publish = (...steps) =>
    admin.create('/definitions', d.file(d.processXml(called, inRow(...steps))));
  await publish('Read');
  const each = (id) =>
    d.element('callActivity', id, { name: 'Each', calledElement: called }, d.forEach('parts'));
  const { id, migrate } = await twoVersions(inRow(each('X')), inRow(each('Y'), 'After'), {
    variables: { parts: ['a', 'b'] },
  });
  await admin.press(id, 'X#1/Read');
  await publish('Read', 'Sign');
  expect(await migrate()).toMatchObject({ migrated: 1 });
  expect(await admin.outline(id)).toBe('Each (Each (a) (Read Sign) Each (b) (Read Sign)) After');
  for (const step of ['Y#2/Read', 'Y#2/Sign']) await admin.press(id, step);
  expect(await admin.statuses(id)).toMatchObject({
    'Y#1/Sign': 'skipped/0',
    Y: 'done/1',
    After: 'active/1',
  });
});

test('a call replaced by a step, a dropped incident and new default assignees all come over', async () => {
  const [first, second] = [await admin.hire('Sample first'), await admin.hire('Sample second')];
  const called = `test-${crypto.randomUUID()}`;
  await admin.create('/definitions', d.file(d.processXml(called, inRow('Read'))));
  const last = (person) => d.step('Last', { 'espalier:assignee': person.login });
  const failing = [d.action('Bad', 'progress', { percent: '="x"' }), d.flow('start', 'Bad')];
  const { id, migrate } = await twoVersions(
    [...inRow(d.call('X', called), last(first)), ...failing],
    inRow('X', last(second)),
  );
  const incidents = async () =>
    (await admin.read('/processes?show=incidents&limit=1000')).items.filter(
      (each) => each.id === id,
    ).length;
  await eventually(async () => expect(await incidents()).toBe(1));
  expect(await migrate({ mapping: { Bad: 'X' } })).toMatchObject({ migrated: 1 });
  expect(await incidents()).toBe(0);
  await admin.press(id, 'X');
  expect((await second.step(id, 'Last')).signers).toMatchObject([{ id: second.id }]);
});

test('random projects across random edits: the batch does what the dry run said, and they finish', async () => {
  const property = fc.asyncProperty(blocks, edits, fc.nat(4), async (block, chosen, presses) => {
    const diagram = build(block);
    const second = edited(diagram, chosen);
    fc.pre(diagram.nodes.length < 30 && !compiled(d.diagram(second)).problems.length);
    const { id, check, migrate } = await twoVersions(
      elementsOf(diagram.nodes, diagram.flows),
      second,
    );
    const goOn = async () => {
      const { tokens } = await admin.read(`/processes/${id}/tokens`);
      const [step] = await admin.steps(id);
      const event = tokens.find(({ kind }) => kind === 'event');
      const open = tokens.filter(({ kind }) => kind === 'step').map((token) => token.elementId);
      const active = Object.values(await admin.tasks(id)).filter(
        (task) => task.kind === 'step' && task.status === 'active',
      );
      expect(active.map((task) => task.elementId).sort()).toEqual(open.sort());
      if (step) await admin.create(`/steps/${step.id}/complete`, { outcome: step.outcomes[0].id });
      else if (event) await admin.create(`/processes/${id}/waits/${event.elementId}/end`);
      return !!(step ?? event);
    };
    for (let count = 0; count < presses; count++) await goOn();
    const [dry] = (await check()).items;
    fc.pre(!!dry);
    expect((await migrate()).processes).toMatchObject([{ problem: dry.problem }]);
    while (await goOn());
    expect((await admin.read(`/projects/${id}`)).status).toBe('done');
  });
  await fc.assert(property, {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.RUNS ?? 4),
  });
}, 600_000);
