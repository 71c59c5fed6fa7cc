import { LIMITS } from '../../engine/limits.js';
import { eventually, problem, sharedAdmin } from '../support/client.js';
import * as d from '../support/diagram.js';
import { runUpkeep } from '../support/upkeep.js';

let admin;
beforeAll(async () => (admin = await sharedAdmin()));

const unique = () => crypto.randomUUID();
const awaiting = (type, name, more = {}) =>
  d.diagram(
    d.start(),
    d.notice('intermediateCatchEvent', 'wait', type, name, more),
    d.step('A'),
    d.path('start', 'wait', 'A'),
  );
const projectsOf = async (key) => (await admin.read(`/processes?key=${key}`)).items;
const hasGot = async (id) => (await admin.statuses(id)).A === 'active/1';
const timeline = async (id) =>
  (await admin.read(`/processes/${id}/timeline`)).items.map((entry) => entry.text);

test('a message reaches the project that it names, once, and brings its variables', async () => {
  const name = unique();
  const [id, other] = [
    await admin.launch(awaiting('message', name)),
    await admin.launch(awaiting('message', name)),
  ];
  const send = (key) =>
    admin.post(
      '/messages',
      { name, projectId: id, variables: { paid: 5 } },
      { 'idempotency-key': key },
    );
  const key = unique();
  const delivered = { status: 200, body: { projectId: id, started: false } };
  expect([await send(key), await send(key)]).toMatchObject([delivered, delivered]);
  expect(await send(unique())).toMatchObject(problem(409, 'not_waiting'));
  expect([await hasGot(id), await hasGot(other)]).toEqual([true, false]);
  expect((await admin.read(`/projects/${id}`)).variables).toEqual({ paid: 5 });
});

test('a correlation key finds its event or its process, among those that the sender may steer', async () => {
  const name = unique();
  const keyed = awaiting('message', name, { 'espalier:correlationKey': 'order' });
  const [seven, eight] = [
    await admin.launch(keyed, { variables: { order: 7 } }),
    await admin.launch(keyed, { variables: { order: 8 } }),
  ];
  const own = await admin.launch(awaiting('message', name), { correlationKey: 'own' });
  await admin.launch(keyed, { variables: { order: '8' } });

  const outsider = await admin.hire('Sample outsider');
  expect(await outsider.post('/messages', { name, correlationKey: 7 })).toMatchObject(
    problem(409, 'not_waiting'),
  );
  expect(await admin.create('/messages', { name, correlationKey: '7' })).toMatchObject({
    projectId: seven,
  });
  expect(await admin.create('/messages', { name, correlationKey: 'own' })).toMatchObject({
    projectId: own,
  });
  expect(await admin.post('/messages', { name, correlationKey: 8 })).toMatchObject(
    problem(409, 'ambiguous_message'),
  );
  expect(await admin.post('/messages', { name })).toMatchObject(problem(409, 'not_waiting'));
  expect(await hasGot(eight)).toBe(false);
});

test('a message is refused by a suspended project, and by one that waits under several keys', async () => {
  const name = unique();
  const wait = d.notice('intermediateCatchEvent', 'wait', 'message', name, {
    'espalier:correlationKey': 'item',
  });
  const projectId = await admin.launch(
    d.diagram(d.start(), d.sub('S', d.forEach('2'), wait), d.path('start', 'S')),
  );
  expect(await admin.post('/messages', { name, projectId })).toMatchObject(
    problem(409, 'ambiguous_message'),
  );
  await admin.create('/messages', { name, correlationKey: 2 });
  expect(await admin.statuses(projectId)).toMatchObject({ 'S#1': 'active/1', 'S#2': 'done/1' });
  await admin.edit(projectId, { status: 'suspended' });
  expect(await admin.post('/messages', { name, projectId })).toMatchObject(
    problem(409, 'project_not_active'),
  );
});

test('a message starts a project at its own start event, for somebody who may start one', async () => {
  const name = unique();
  const { key } = await admin.create(
    '/definitions',
    d.diagram(
      [d.start(), d.notice('startEvent', 'mail', 'message', name), ...d.steps('ByHand', 'ByMail')],
      [...d.path('start', 'ByHand'), ...d.path('mail', 'ByMail')],
    ),
  );
  const outsider = await admin.hire('Sample outsider');
  expect(await outsider.post('/messages', { name })).toMatchObject(problem(409, 'not_waiting'));
  const send = () =>
    admin.post(
      '/messages',
      { name, correlationKey: 'k', projectName: 'Order 9' },
      { 'idempotency-key': name },
    );
  const { body } = await send();
  expect((await send()).body).toEqual({ projectId: body.projectId, started: true });
  expect(await projectsOf(key)).toMatchObject([{ name: 'Order 9' }]);
  expect(await admin.statuses(body.projectId)).toEqual({ ByHand: 'skipped/0', ByMail: 'active/1' });
  const { id } = await admin.create('/projects', { name: 'By hand', definition: key });
  expect(await admin.statuses(id)).toEqual({ ByHand: 'active/1', ByMail: 'skipped/0' });
});

test('a signal reaches every project that waits for it and that the sender may steer', async () => {
  const name = unique();
  const manager = await admin.hire('Sample manager');
  const assignees = { 'Project manager': [manager.id] };
  const own = [
    await admin.launch(awaiting('signal', name), { assignees }),
    await admin.launch(awaiting('signal', name), { assignees }),
  ];
  const other = await admin.launch(awaiting('signal', name));
  expect(await manager.create('/signals', { name })).toEqual({ processes: 2, starts: 0 });
  await eventually(async () => expect(await Promise.all(own.map(hasGot))).toEqual([true, true]));
  expect(await hasGot(other)).toBe(false);
});

test('two pools talk: one’s message starts the other, whose answer comes back to the right project', async () => {
  const [ask, answer, helper] = [unique(), unique(), `test-${unique()}`];
  const { key } = await admin.create(
    '/definitions',
    d.file(
      d.processXml(
        `test-${unique()}`,
        [d.start(), d.notice('intermediateThrowEvent', 'ask', 'message', ask), d.step('A')],
        d.notice('intermediateCatchEvent', 'wait', 'message', answer),
        d.path('start', 'ask', 'wait', 'A'),
      ),
      d.processXml(
        helper,
        [
          d.notice('startEvent', 'asked', 'message', ask),
          d.step('Help'),
          d.notice('endEvent', 'reply', 'message', answer),
        ],
        d.path('asked', 'Help', 'reply'),
      ),
    ),
  );
  const start = async () =>
    (await admin.create('/projects', { name: 'Asker', definition: key })).id;
  const [first, second] = [await start(), await start()];
  await eventually(async () => expect(await projectsOf(helper)).toHaveLength(2));
  const [{ id }] = (await admin.read(`/processes?key=${helper}&q=${second}`)).items;
  await admin.press(id, 'Help');
  await eventually(async () => expect(await hasGot(second)).toBe(true));
  expect(await hasGot(first)).toBe(false);
});

test('a definition whose signal starts itself stops after five hops', async () => {
  const name = unique();
  const id = await admin.launch(
    d.diagram(
      d.notice('startEvent', 's', 'signal', name),
      d.notice('endEvent', 'e', 'signal', name),
      d.path('s', 'e'),
    ),
  );
  const { key } = (await admin.read(`/projects/${id}`)).definition;
  await eventually(async () => {
    const texts = await Promise.all((await projectsOf(key)).map((project) => timeline(project.id)));
    expect(texts.flat().join()).toContain(
      `no other project, because ${LIMITS.messageHops} projects`,
    );
    expect(texts).toHaveLength(6);
  });
});

test('a timer start makes a project for each of its turns, and none for a day gone by', async () => {
  const timed = (tag, value) =>
    admin.create(
      '/definitions',
      d.diagram(
        d.event('startEvent', 's', 'timer', {}, {}, `<${tag}>${value}</${tag}>`),
        d.step('A'),
        d.path('s', 'A'),
      ),
    );
  const [twice, past] = [
    await timed('timeCycle', 'R2/PT1S'),
    await timed('timeDate', '2020-01-01'),
  ];
  await eventually(async () => {
    await runUpkeep();
    expect(await projectsOf(twice.key)).toMatchObject([{ openSteps: ['A'] }, { openSteps: ['A'] }]);
  });
  expect(await projectsOf(past.key)).toEqual([]);
});

test('a repeating boundary timer fires until its step closes', async () => {
  const id = await admin.launch(
    d.diagram(
      [d.start(), d.step('Work'), d.step('After'), d.end(), ...d.path('start', 'Work', 'After')],
      d.event(
        'boundaryEvent',
        't',
        'timer',
        {},
        { attachedToRef: 'Work', cancelActivity: false },
        '<timeCycle>R/PT2S</timeCycle>',
      ),
      d.path('t', 'end'),
    ),
  );
  const firings = async () =>
    (await timeline(id)).filter((text) => text === '“Timer R/PT2S” fired').length;
  await eventually(async () => expect(await firings()).toBeGreaterThanOrEqual(2));
  await admin.press(id, 'Work');
  expect((await admin.read(`/projects/${id}`)).waits).toEqual([]);
});
