import { problem, sharedAdmin } from '../support/client.js';
import * as d from '../support/diagram.js';

let admin;
beforeAll(async () => (admin = await sharedAdmin()));

const newKey = () => `test-${crypto.randomUUID()}`;
const oneStep = (key, id) =>
  d.processXml(key, d.start(`${id}_start`), d.step(id), d.path(`${id}_start`, id));

test('publishing again makes a new version, and running projects keep theirs', async () => {
  const key = newKey();
  const old = await admin.launch(
    d.file(d.processXml(key, d.start(), d.steps('A', 'Old'), d.path('start', 'A', 'Old'))),
  );
  expect(await admin.create('/definitions', d.file(oneStep(key, 'New')))).toMatchObject({
    key,
    version: 2,
    warnings: [],
  });
  const { id } = await admin.create('/projects', { name: 'Later', definition: key });

  await admin.press(old, 'A');
  expect(await admin.statuses(old)).toEqual({ A: 'done/1', Old: 'active/1' });
  expect(await admin.statuses(id)).toEqual({ New: 'active/1' });
  expect((await admin.read(`/projects/${old}`)).definition).toMatchObject({ key, version: 1 });
  expect((await admin.read(`/definitions/${key}`)).versions).toMatchObject([
    { version: 2, openProjects: 1, publishedBy: 'Administrator' },
    { version: 1, openProjects: 1 },
  ]);
  expect(await admin.read(`/definitions/${key}/versions/1/file`)).toMatch(/id="Old"[^]*BPMNShape/);
});

test('simultaneous publishing gives each file its own version', async () => {
  const xml = d.file(oneStep(newKey(), 'A'));
  const answers = await Promise.all([1, 2, 3, 4, 5].map(() => admin.create('/definitions', xml)));
  expect(answers.map((answer) => answer.version).sort()).toEqual([1, 2, 3, 4, 5]);
});

test('each pool with content is a definition, and the answer names the first', async () => {
  const [one, two] = [newKey(), newKey()];
  const xml = d.file(d.processXml(newKey()), oneStep(one, 'A'), oneStep(two, 'B'));
  expect(await admin.create('/definitions', xml)).toMatchObject({
    key: one,
    others: [{ key: two, version: 1 }],
  });
});

describe('a file that can’t run is refused, and none of it is saved', () => {
  const beside =
    (...content) =>
    (key) =>
      d.file(oneStep(key, 'Sound'), d.processXml(newKey(), ...content));
  test.each([
    [
      'malformed XML',
      (key) => d.file(oneStep(key, 'A')).replace('</process>', ''),
      null,
      /malformed at line \d+/,
    ],
    [
      'a DOCTYPE',
      (key) => d.file(oneStep(key, 'A')).replace('\n', '\n<!DOCTYPE x [<!ENTITY a "b">]>'),
      null,
      /DOCTYPE/,
    ],
    [
      'an unreachable step',
      beside(d.start(), d.steps('A', 'Lost'), d.path('start', 'A')),
      'Lost',
      /“Lost” is unreachable/,
    ],
    [
      'a sure deadlock',
      beside(
        d.start(),
        d.xor('x'),
        d.steps('A', 'B'),
        d.and('join'),
        d.path('start', 'x', 'A', 'join'),
        d.path('x', 'B', 'join'),
      ),
      'join',
      /Deadlock.*“join”/,
    ],
    [
      'a loop that never waits',
      beside(
        d.start(),
        d.xor('a'),
        d.xor('b', { default: 'b_end' }),
        d.end(),
        d.path('start', 'a', 'b', 'end'),
        d.flow('b', 'a', { when: 'again' }),
      ),
      'b_a',
      /never waits/,
    ],
    [
      'an element that can’t run yet',
      beside(d.start(), d.element('complexGateway', 'c'), d.path('start', 'c')),
      'c',
      /complex gateway “c”/,
    ],
  ])('%s', async (_, xmlFor, elementId, message) => {
    const key = newKey();
    const answer = await admin.post('/definitions', xmlFor(key));
    expect(answer).toMatchObject(problem(422, 'definition_refused', message));
    expect(answer.body.problems).toMatchObject([
      { elementId, message: expect.stringMatching(message) },
    ]);
    expect((await admin.get(`/definitions/${key}`)).status).toBe(404);
  });
});

test('the plain project can’t be replaced', async () => {
  const answer = await admin.post('/definitions', d.file(oneStep('plain-project', 'A')));
  expect(answer).toMatchObject(problem(422, 'definition_refused', /reserved/));
});

test('checking stores nothing, and reports unknown roles and logins', async () => {
  const [key, role] = [newKey(), newKey()];
  const xml = d.file(
    d.processXml(
      key,
      d.lanes({ [role]: ['A'] }),
      d.start(),
      d.step('A', { 'espalier:assignee': 'nobody-at-all' }),
      d.path('start', 'A'),
    ),
  );
  const checked = await admin.create('/definitions/check', xml);
  expect(checked).toMatchObject({ problems: [], unknownRoles: [role] });
  expect(checked.warnings.map((warning) => warning.code)).toEqual([
    'unknown_role',
    'unknown_assignee',
  ]);
  expect((await admin.get(`/definitions/${key}`)).status).toBe(404);

  await admin.create('/roles', { name: role });
  expect(await admin.post('/roles', { name: role.toUpperCase() })).toMatchObject(
    problem(409, 'role_exists'),
  );
  expect((await admin.create('/definitions', xml)).unknownRoles).toEqual([]);
});

test('the outline is the plan that a project then gets', async () => {
  const outline = await admin.read('/definitions/production/outline?start=2077-03-06');
  const { id } = await admin.create('/projects', {
    name: 'Table',
    definition: 'production',
    start: '2077-03-06',
  });
  const { root, ...steps } = await admin.tasks(id);
  const days = (task) => [task.elementId, task.start, task.end];
  expect(outline.tasks.map(days)).toEqual(Object.values(steps).map(days));
  expect([outline.start, outline.end, root.end]).toEqual([
    '2077-03-08',
    '2077-03-22',
    '2077-03-22',
  ]);
});

test('the shipped purchase approval skips its approvers under 500, and has a deadline over it', async () => {
  const start = async (amount) => {
    const { id } = await admin.create('/projects', {
      name: 'Buy',
      definition: 'purchase-approval',
    });
    await admin.press(id, 'Request', { variables: { amount } });
    return id;
  };
  expect(await admin.statuses(await start(499))).toMatchObject({
    Approve: 'skipped/0',
    Order: 'active/1',
  });
  const id = await start(500);
  await admin.create(`/processes/${id}/waits/Deadline/end`);
  expect(await admin.statuses(id)).toMatchObject({ Approve: 'failed/1', Escalate: 'active/1' });
});
