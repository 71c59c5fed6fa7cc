import { problem, sharedAdmin } from '../support/client.js';
import * as d from '../support/diagram.js';

let admin;
beforeAll(async () => (admin = await sharedAdmin()));

const newKey = () => `test-${crypto.randomUUID()}`;
const around = (activity) =>
  d.diagram(
    d.start(),
    d.steps('Before', 'After'),
    activity,
    d.path('start', 'Before', 'X', 'After'),
  );
const publish = (key, ...ids) =>
  admin.create(
    '/definitions',
    d.file(d.processXml(key, d.start(), d.steps(...ids), d.path('start', ...ids))),
  );
const days = ({ start, end }) => `${start.slice(8)}-${end.slice(8)}`;

test('a call is a parent task, and a running project keeps the version that it calls', async () => {
  const key = newKey();
  await publish(key, 'Read', 'Sign');
  const reader = await admin.hire('Sample reader');
  const id = await admin.launch(around(d.call('X', key)), {
    start: '2077-03-01',
    assignees: { 'X/Read': [reader.id] },
  });
  await publish(key, 'Other');
  expect(await admin.outline(id)).toBe('Before X (Read Sign) After');
  expect(days((await admin.tasks(id)).X)).toBe('02-03');

  await admin.press(id, 'Before');
  await reader.press(id, 'X/Read');
  await admin.press(id, 'X/Sign');
  expect(await admin.statuses(id)).toMatchObject({ X: 'done/1', After: 'active/1' });
  expect((await admin.read(`/processes/${id}/tokens`)).calls).toMatchObject([{ key, version: 1 }]);
});

test('publishing warns of a call to nothing, and refuses one that leads back', async () => {
  const [key, other] = [newKey(), newKey()];
  const calling = (own, called) =>
    d.file(d.processXml(own, d.start(), d.call('X', called), d.path('start', 'X')));
  const { warnings } = await admin.create('/definitions', calling(key, other));
  expect(warnings).toMatchObject([{ elementId: 'X', code: 'unknown_call' }]);
  expect(await admin.post('/definitions', calling(other, key))).toMatchObject(
    problem(422, 'definition_refused', /leads back/),
  );
});

test('each item gets a task, with its name, its assignee and its dates', async () => {
  const people = [await admin.hire('Sample first'), await admin.hire('Sample second')];
  const settings = { name: 'Review', 'espalier:assignee': '=item', 'espalier:duration': 2 };
  const marker = d.forEach('reviewers', { isSequential: true });
  const id = await admin.launch(around(d.element('userTask', 'X', settings, marker)), {
    start: '2077-03-01',
  });
  expect(await admin.outline(id, days)).toBe('01-01 02-03 04-04');
  const { id: stepId } = await admin.step(id, 'Before');
  expect(await admin.post(`/steps/${stepId}/complete`)).toMatchObject(
    problem(409, 'not_a_list', /reviewers/),
  );

  const reviewers = people.map((person) => person.login);
  await admin.press(id, 'Before', { variables: { reviewers } });
  expect(await admin.outline(id)).toBe(
    `Before Review (${reviewers.map((each) => `Review (${each})`).join(' ')}) After`,
  );
  expect(await admin.outline(id, days)).toBe('01-01 01-04 (01-02 03-04) 05-05');
  expect(await people[1].steps(id)).toEqual([]);
  await people[0].press(id, 'X#1');
  await people[1].press(id, 'X#2');
  expect(await admin.statuses(id)).toMatchObject({ X: 'done/1', After: 'active/1' });
});

test('a fixed number of items is planned from the start, and takes those picked for the activity', async () => {
  const worker = await admin.hire('Sample worker');
  const activity = d.sub('X', d.forEach('2'), d.step('Inner'));
  const id = await admin.launch(around(activity), { assignees: { 'X#1/Inner': [worker.id] } });
  expect(await admin.outline(id)).toBe('Before X (X (1) (Inner) X (2) (Inner)) After');
  await admin.press(id, 'Before');
  expect((await worker.steps(id)).map((step) => step.elementId)).toEqual([
    'X#1/Inner',
    'X#2/Inner',
  ]);
});

test('a step’s assignee can be the starter’s manager, or follow a variable from pass to pass', async () => {
  const [boss, first, second] = await Promise.all(
    ['boss', 'first', 'second'].map((name) => admin.hire(`Sample ${name}`)),
  );
  const starter = await admin.hire('Sample starter', {
    roles: ['Operational'],
    managerId: boss.id,
  });
  const { key } = await admin.create(
    '/definitions',
    d.diagram(
      [d.start(), d.xor('x'), d.end()],
      d.step('Pick', { 'espalier:assignee': 'starter-manager', 'espalier:due': 'PT2H' }),
      d.step('Check', { 'espalier:assignee': '=checker' }),
      [...d.path('start', 'Pick', 'Check', 'x', 'end'), d.flow('x', 'Pick')],
    ),
  );
  const { id } = await starter.create('/projects', { name: 'Test project', definition: key });
  const step = await boss.step(id, 'Pick');
  expect(step.variables).toMatchObject([{ name: 'checker', type: 'text' }]);
  const [{ openedAt }] = await admin.passes(id, 'Pick');
  expect(Date.parse(step.dueAt) - Date.parse(openedAt)).toBe(7_200_000);

  await boss.press(id, 'Pick', { variables: { checker: first.login } });
  await first.press(id, 'Check', { outcome: 'x_Pick' });
  await boss.press(id, 'Pick', { variables: { checker: second.id } });
  expect((await second.step(id, 'Check')).signers).toMatchObject([{ id: second.id }]);
});

test('an error that nothing catches fails the project, and the log says which', async () => {
  const id = await admin.launch(
    d.diagram(
      d.start(),
      d.step('A'),
      d.event('endEvent', 'Broken', 'error', {}, { name: 'Broken' }),
      d.path('start', 'A', 'Broken'),
    ),
  );
  await admin.press(id, 'A');
  expect((await admin.read(`/projects/${id}`)).status).toBe('failed');
  const { items } = await admin.read(`/tasks/${id}/history`);
  expect(items.map((entry) => entry.reason)).toContain('Nothing caught the error from “Broken”');
});

test('odd ids and items are only text', async () => {
  const items = `["a\\u0000z", "${'x'.repeat(186)}😀😀"]`;
  const activity = d.element('userTask', 'constructor', {}, d.forEach(items));
  const id = await admin.launch(d.diagram(d.start(), activity, d.path('start', 'constructor')));
  expect((await admin.steps(id)).map(({ name }) => name.length)).toEqual([17, 200]);
});

test('a loop’s last turn has no Repeat button', async () => {
  const id = await admin.launch(
    around(d.element('userTask', 'X', {}, '<standardLoopCharacteristics loopMaximum="2"/>')),
  );
  const buttons = async () => (await admin.step(id, 'X')).outcomes.map((outcome) => outcome.label);
  await admin.press(id, 'Before');
  expect(await buttons()).toEqual(['Done', 'Repeat']);
  await admin.press(id, 'X', { outcome: 'X~again' });
  expect(await buttons()).toEqual(['Done']);
});

test('a Worker takes a step whose role doesn’t exist, and is told which texts the conditions want', async () => {
  const worker = await admin.hire('Sample worker');
  const xml = d.diagram(
    [
      d.start(),
      d.step('Ask', { 'espalier:role': newKey(), 'espalier:due': '2077-03-01' }),
      d.xor('x'),
      ...d.steps('A', 'B'),
    ],
    [
      ...d.path('start', 'Ask', 'x'),
      d.flow('x', 'A', { when: "${clear == 'yes'}" }),
      d.flow('x', 'B', { when: 'clear = "no" and sure' }),
    ],
  );
  const id = await admin.launch(xml);
  await admin.create(`/tasks/${id}/assignments`, { resourceId: worker.id, role: 'Worker' });
  const step = await worker.step(id, 'Ask');
  expect(step).toMatchObject({
    dueAt: '2077-03-01T23:59:00.000Z',
    variables: [{ name: 'clear', examples: ['yes', 'no'] }, { name: 'sure' }],
  });
  expect(await worker.post(`/steps/${step.id}/complete`)).toMatchObject(
    problem(409, 'no_condition_holds', /look for “yes”, “no”/),
  );
  await worker.press(id, 'Ask', { variables: { clear: 'yes' } });
  const { key } = (await admin.read(`/projects/${id}`)).definition;
  expect((await admin.read(`/definitions/${key}/outline`)).variables).toMatchObject([
    { name: 'clear' },
  ]);
});

test('a row of a list names its item, and a definition knows what calls it', async () => {
  const key = newKey();
  await publish(key, 'Read');
  const id = await admin.launch(around(d.call('X', key, d.forEach('[{count: 1, thing: "Desk"}]'))));
  await admin.press(id, 'Before');
  expect(await admin.outline(id)).toBe('Before X (X (Desk) (Read)) After');
  expect((await admin.read(`/definitions/${key}`)).calledBy).toHaveLength(1);
});
