import { publishShipped } from '../../engine/definitions/publish.js';
import { connect } from '../../engine/store/connection.js';
import { problem, shared, sharedAdmin } from '../support/client.js';
import * as d from '../support/diagram.js';

let admin;
beforeAll(async () => (admin = await sharedAdmin()));

const newKey = () => `test-${crypto.randomUUID()}`;
const publish = (key, step, query = '') =>
  admin.create(
    `/definitions${query}`,
    d.file(
      d.element('process', key, { name: step }, d.start() + d.step(step) + d.path('start', step)),
    ),
  );
const retire = (key, version, isRetired = true) =>
  admin.patch(`/definitions/${key}/versions/${version}`, { isRetired });
const start = (definition) => admin.post('/projects', { name: 'Test', definition });
const versionStarted = async (key) =>
  (await admin.read(`/projects/${(await start(key)).body.id}`)).definition.version;
const listed = async (key, query = '') =>
  (await admin.read(`/definitions?limit=1000${query}`)).items.find((each) => each.key === key);

test('a version keeps its author and its note, which has a limit', async () => {
  const key = newKey();
  await publish(key, 'A');
  await publish(key, 'B', `?note=${encodeURIComponent(' Adds <b>Légal</b> & more ')}`);
  await expect(publish(key, 'C', `?note=${'x'.repeat(5001)}`)).rejects.toThrow(/422.*note/);
  expect((await admin.read(`/definitions/${key}`)).versions).toMatchObject([
    { version: 2, note: 'Adds <b>Légal</b> & more', publishedBy: 'Administrator', retiredAt: null },
    { version: 1, note: '' },
  ]);
});

test('new projects take the newest active version, and those of a retired one run on', async () => {
  const key = newKey();
  await publish(key, 'Old');
  await publish(key, 'New');
  const running = (await start(key)).body.id;

  expect((await retire(key, 2)).status).toBe(200);
  expect(await versionStarted(key)).toBe(1);
  expect(await listed(key)).toMatchObject({ version: 1, name: 'Old', isRetired: false });
  expect(await admin.read(`/definitions/${key}/outline`)).toMatchObject({ version: 1 });
  await admin.press(running, 'New');
  expect((await admin.read(`/projects/${running}`)).status).toBe('done');

  await retire(key, 2, false);
  expect(await versionStarted(key)).toBe(2);
  expect(await listed(key)).toMatchObject({ version: 2, name: 'New' });
});

test('a definition with no active version is not offered or started, but can be read', async () => {
  const key = newKey();
  await publish(key, 'A');
  await retire(key, 1);
  expect(await listed(key)).toBeUndefined();
  expect(await listed(key, '&retired=true')).toMatchObject({ version: 1, isRetired: true });
  expect(await start(key)).toMatchObject(problem(422, 'definition_retired', /retired/));
  expect(await admin.get(`/definitions/${key}/outline`)).toMatchObject(
    problem(422, 'definition_retired', /reactivate/),
  );
  expect(await admin.read(`/definitions/${key}`)).toMatchObject({ isRetired: true });
  expect(await admin.read(`/definitions/${key}/versions/1/file`)).toContain(key);

  await publish(key, 'B');
  expect(await versionStarted(key)).toBe(2);
});

test('the plain project can’t be retired, nor a version that isn’t there', async () => {
  expect(await retire('plain-project', 1)).toMatchObject(problem(409, 'reserved_key'));
  expect(await retire('production', 99)).toMatchObject(problem(404, 'not_found'));
  expect(await retire(newKey(), 1)).toMatchObject(problem(404, 'not_found'));
});

test('a retired shipped definition isn’t published anew at the next start', async () => {
  const db = connect(shared().databaseUrl, () => {});
  // Rolled back, since other tests start this definition meanwhile.
  const trx = await db.transaction();
  try {
    const shipped = () => trx('versions').where({ key: 'production' });
    await shipped().update({ retiredAt: new Date() });
    await publishShipped(trx);
    expect(await shipped().whereNull('retiredAt').pluck('version')).toEqual([]);
  } finally {
    await trx.rollback();
    await db.destroy();
  }
});

test('the starter and the starter’s manager are known default assignees', async () => {
  const step = d.step('A', { 'espalier:assignee': 'starter, starter-manager, ADMIN' });
  const xml = d.diagram(d.start(), step, d.path('start', 'A'));
  expect((await admin.create('/definitions/check', xml)).warnings).toEqual([]);
});

test('a designer finds default assignees by name or by login', async () => {
  const name = `Sample ${crypto.randomUUID()}`;
  const designer = await admin.hire(name, { roles: ['Process designer'] });
  await admin.create('/people', { name: `${name} without a login` });
  const found = [{ id: designer.id, name, login: designer.login }];
  expect((await designer.read(`/default-assignees?q=${name}`)).items).toEqual(found);
  const logins = `nobody,${designer.login.toUpperCase()}`;
  expect((await designer.read(`/default-assignees?logins=${logins}`)).items).toEqual(found);
});

test('a preview has the checks’ findings, and the plan that a project would get', async () => {
  const xml = d.diagram(
    d.lanes({ [newKey()]: ['A'] }),
    d.start(),
    d.step('A', { 'espalier:duration': 3 }),
    d.steps('B', 'C'),
    d.and('fork'),
    d.path('start', 'fork', 'A', 'C'),
    d.path('fork', 'B'),
  );
  const { plans, warnings } = await admin.create('/definitions/preview', xml);
  expect(warnings).toEqual((await admin.create('/definitions/check', xml)).warnings);
  const tree = await admin.read(`/projects/${await admin.launch(xml)}/tasks`);
  const shape = ({ items, dependencies }) => ({
    steps: items.slice(1).map(({ name, start, end, slack }) => [name, start, end, slack]),
    links: dependencies.map(({ from, to }) =>
      [from, to].map((id) => items.find((task) => task.id === id).name),
    ),
  });
  expect(shape(plans[0])).toEqual(shape(tree));
  expect(shape(plans[0]).links).toEqual([['A', 'C']]);

  const broken = d.diagram(d.start(), d.steps('A', 'Lost'), d.path('start', 'A'));
  expect(await admin.create('/definitions/preview', broken)).toMatchObject({
    problems: [{ elementId: 'Lost' }],
    plans: [],
  });
});

test('a preview puts in a process that its file calls, and knows what actions set', async () => {
  const inner = newKey();
  const input =
    '<extensionElements><espalier:input name="total">=1</espalier:input></extensionElements>';
  const xml = d.file(
    d.processXml(
      newKey(),
      d.start(),
      d.element('callActivity', 'Call', { calledElement: inner }),
      d.element('scriptTask', 'Sum', { 'espalier:action': 'variables' }, input),
      d.path('start', 'Call', 'Sum'),
    ),
    d.processXml(inner, d.start('begin'), d.step('Inner'), d.path('begin', 'Inner')),
  );
  const { plans, variables } = await admin.create('/definitions/preview', xml);
  expect(plans[0].items.map(({ elementId }) => elementId)).toContain('Call/Inner');
  expect([plans[1].key, variables]).toEqual([inner, ['total']]);
});
