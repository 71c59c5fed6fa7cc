import { eventually, problem, sharedAdmin } from '../support/client.js';
import * as d from '../support/diagram.js';

let admin;
beforeAll(async () => (admin = await sharedAdmin()));

const steer = (id, verb, body) => admin.post(`/processes/${id}/${verb}`, body);
const read = (id) => admin.read(`/processes/${id}`);
const timeline = async (id) => (await admin.read(`/processes/${id}/timeline`)).items.reverse();
const log = async (id) =>
  (await admin.read(`/tasks/${id}/history`)).items.map((entry) => entry.reason);
const forked = d.diagram(
  [d.start(), d.and('fork'), d.and('join'), ...d.steps('A', 'Left', 'Right', 'Z')],
  d.sub('S', d.steps('S1', 'S2'), d.path('S1', 'S2')),
  d.deadline('late', 'Right', 'P1D', false),
  [...d.path('start', 'A', 'fork', 'Left', 'S', 'join', 'Z'), ...d.path('fork', 'Right', 'join')],
);

test('a forced step needs no signatures, and the timeline tells the whole story', async () => {
  const signers = [await admin.hire('Sample one'), await admin.hire('Sample two')];
  const id = await admin.launch(d.sequence('A', 'B'), {
    assignees: { A: signers.map((each) => each.id) },
  });
  expect(await steer(id, 'force', { elementId: 'B' })).toMatchObject(problem(409, 'step_not_open'));
  expect(await steer(id, 'force', { elementId: 'A', outcomes: ['x'] })).toMatchObject(
    problem(422, 'wrong_outcome'),
  );
  await steer(id, 'force', { elementId: 'A', reason: 'Both are away' });
  for (const status of ['suspended', 'active', 'failed']) await admin.edit(id, { status });

  expect(await admin.passes(id, 'A')).toMatchObject([{ presses: [{ label: 'Done (forced)' }] }]);
  expect(await log(id)).toContain('“A” was forced with “Done”: Both are away');
  expect(
    (await timeline(id)).map(({ text, button }) => text + (button ? ` [${button}]` : '')),
  ).toEqual([
    ...['The process started', '“A” began', '“A” was forced with “Done”: Both are away'],
    ...['“A” was completed [Done (forced)]', '“B” began', 'The process was suspended'],
    ...['The process was resumed', '“B” was cut off', 'The process was stopped'],
  ]);
});

test('a token moves into a sub-process, back before a fork and past a join', async () => {
  const id = await admin.launch(forked);
  await admin.press(id, 'A');
  const [stepOfRight, { waits }] = [await admin.step(id, 'Right'), await read(id)];

  await steer(id, 'move', { from: ['Left'], to: ['S2'] });
  expect(await admin.statuses(id)).toMatchObject({
    Left: 'skipped/1',
    S: 'active/1',
    S1: 'skipped/0',
    S2: 'active/1',
  });
  expect([(await admin.step(id, 'Right')).id, (await read(id)).waits]).toEqual([
    stepOfRight.id,
    waits,
  ]);

  await admin.press(id, 'S2');
  expect(
    (await admin.read(`/processes/${id}/tokens`)).tokens
      .map(({ kind, name }) => `${kind} ${name}`)
      .sort(),
  ).toEqual(['join Parallel gateway, from S', 'step Right']);
  await steer(id, 'move', { from: [], to: ['A'] });
  expect(await admin.statuses(id)).toMatchObject({
    A: 'active/2',
    Right: 'waiting/1',
    S2: 'waiting/1',
  });

  await admin.press(id, 'A');
  await admin.press(id, 'Right');
  await steer(id, 'move', { from: ['Left'], to: ['Z'], reason: 'Not needed' });
  await admin.press(id, 'Z');
  expect((await read(id)).status).toBe('done');
  expect(await log(id)).toContain('The process was moved from “Left” to “Z”: Not needed');
});

test('a move that would leave a join waiting, or names no token, changes nothing', async () => {
  const id = await admin.launch(forked);
  const before = await admin.snapshot(id);
  const move = (from, to) => steer(id, 'move', { from, to });
  expect(await move(['A'], ['Left'])).toMatchObject(problem(409, 'would_hang'));
  expect(await move(['Z'], ['A'])).toMatchObject(problem(409, 'no_token'));
  expect(await move(['A'], ['fork'])).toMatchObject(problem(422, 'bad_target'));
  expect(await move(['A'], ['Left', 'Z'])).toMatchObject(problem(422, 'bad_target', /twice/));
  expect(await admin.snapshot(id)).toEqual(before);
  expect(await move(['A'], ['Left', 'Right'])).toMatchObject({ status: 200 });
});

test('an edited variable is logged, and a conditional event sees it once the process runs', async () => {
  const wait = d.event(
    'intermediateCatchEvent',
    'paid',
    'conditional',
    {},
    {},
    d.condition('sum > 9'),
  );
  const id = await admin.launch(
    d.diagram(d.start(), wait, d.step('A'), d.path('start', 'paid', 'A')),
    {
      variables: { sum: 1, old: true },
    },
  );
  await admin.edit(id, { status: 'suspended' });
  await admin.patch(`/processes/${id}/variables`, { set: { sum: 10 }, remove: ['old'] });
  expect([(await read(id)).variables, await admin.statuses(id)]).toEqual([
    { sum: 10 },
    { A: 'waiting/0' },
  ]);
  await admin.edit(id, { status: 'active' });
  expect(await admin.statuses(id)).toEqual({ A: 'active/1' });
  expect(await log(id)).toContain('Changed sum from 1 to 10, old from true to nothing');
});

describe('an action', () => {
  const computing = d.diagram(
    [
      d.start(),
      d.action('Double', 'variables', { twice: '=amount * 2' }),
      d.xor('x'),
      d.step('Large'),
    ],
    [...d.path('start', 'Double', 'x'), d.flow('x', 'Large', { when: 'twice > 10' })],
  );
  const incidentOf = (id) =>
    eventually(async () => {
      const { incidents } = await read(id);
      expect(incidents).toHaveLength(1);
      return incidents[0];
    });
  const reachesLarge = (id) =>
    eventually(async () => expect(await admin.statuses(id)).toEqual({ Large: 'active/1' }));

  test('runs by itself, and makes no task', async () => {
    const id = await admin.launch(computing, { variables: { amount: 6 } });
    await reachesLarge(id);
    expect(await read(id)).toMatchObject({ variables: { twice: 12 }, actions: [], incidents: [] });
  });

  test('after which the process can’t go on is an incident, to retry with other values', async () => {
    const id = await admin.launch(computing, { variables: { amount: 1 } });
    const incident = await incidentOf(id);
    expect(incident).toMatchObject({ name: 'Double', code: 'no_condition_holds', attempts: 1 });
    expect((await admin.read('/processes?show=incidents')).items).toContainEqual(
      expect.objectContaining({ id, incidents: 1 }),
    );
    await steer(id, `incidents/${incident.id}/retry`, { variables: { amount: 7 } });
    await reachesLarge(id);
    expect(await steer(id, `incidents/${incident.id}/retry`)).toMatchObject(
      problem(409, 'no_incident'),
    );
  });

  test('can be skipped, with the values that it would have given', async () => {
    const id = await admin.launch(computing, { variables: { amount: 1 } });
    const skip = async (body) => steer(id, `incidents/${(await incidentOf(id)).id}/skip`, body);
    expect(await skip({})).toMatchObject(problem(409, 'no_condition_holds'));
    await skip({ variables: { twice: 99 } });
    expect((await admin.read(`/audit?subject=${id}`)).items).toMatchObject([
      { act: 'process.incident_skipped' },
    ]);
    expect(await admin.statuses(id)).toEqual({ Large: 'active/1' });
  });
});
