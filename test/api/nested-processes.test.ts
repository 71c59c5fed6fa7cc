import { eventually, problem, sharedAdmin, withDays } from '../support/client.js';
import * as d from '../support/diagram.js';

let admin, definition;
beforeAll(async () => {
  admin = await sharedAdmin();
  definition = (await admin.create('/definitions', d.sequence('S', 'T'))).key;
});

const start = async (parentId, more) =>
  (await admin.create(`/tasks/${parentId}/processes`, { definition, name: 'Run', ...more })).id;
const statuses = (id) => admin.outline(id, (task) => `${task.name}:${task.status}`);

test('a process waits for its predecessor, runs, and frees its successor', async () => {
  const { id, A, Z } = await admin.plan('A:2 Z');
  const worker = await admin.hire('Sample worker');
  const run = await start(id, { afterIds: [A], assignees: { Worker: [worker.id] } });
  await admin.create('/dependencies', { from: run, to: Z });
  expect(await admin.outline(id, withDays)).toBe('A=1-2 Z=5-5 Run=3-4 (S=3-3 T=4-4)');
  await admin.edit(A, { duration: 3 });
  expect(await worker.steps(id)).toEqual([]);

  await admin.edit(A, { status: 'done' });
  await worker.press(id, 'S');
  await worker.press(id, 'T');
  expect(await statuses(id)).toBe('A:done Z:active Run:done (S:done T:done)');
  expect(await admin.outline(id, withDays)).toBe('A=1-3 Z=5-5 Run=4-4 (S=4-4 T=4-4)');
  expect(await admin.read(`/processes/${run}`)).toMatchObject({
    status: 'done',
    definition: { key: definition },
  });
  await admin.edit(id, { status: 'done' });
});

test('two runs of one definition in a project keep apart', async () => {
  const { id } = await admin.plan('');
  await start(id);
  await start(id, { name: 'Other' });
  await admin.create(`/steps/${(await admin.steps(id))[1].id}/complete`);
  expect(await statuses(id)).toBe('Run:active (S:active T:waiting) Other:active (S:done T:active)');
});

test('it is suspended, resumed and stopped with its parent, which can’t be done before it', async () => {
  const { id, P, A } = await admin.plan('P (A)');
  await start(P);
  await start(P, { name: 'Later', afterIds: [A] });
  const step = await admin.step(id, 'S');
  expect(await admin.patch(`/tasks/${P}`, { status: 'done' })).toMatchObject(
    problem(409, 'process_running', /“Run”/),
  );
  await admin.edit(P, { status: 'suspended' });
  expect(await admin.post(`/steps/${step.id}/complete`)).toMatchObject(
    problem(409, 'project_not_active', /“Run” is suspended/),
  );
  await admin.edit(P, { status: 'active' });
  await admin.press(id, 'S');
  await admin.edit(P, { status: 'failed' });
  expect(await statuses(id)).toBe(
    'P:failed (A:failed Run:failed (S:done T:skipped) Later:failed (S:skipped T:skipped))',
  );
  expect(await admin.steps(id)).toEqual([]);
});

test('its timer fires, also after it has moved to another project or become one', async () => {
  const timed = d.diagram(
    d.start(),
    d.steps('S', 'T'),
    d.timer('t', 'PT1S'),
    d.path('start', 'S', 't', 'T'),
  );
  const [from, to] = [await admin.plan(''), await admin.plan('')];
  const run = await start(from.id, { definition: (await admin.create('/definitions', timed)).key });
  await admin.create(`/tasks/${run}/move`, { parentId: to.id });
  await admin.press(to.id, 'S');
  await eventually(() => admin.step(to.id, 'T'));
  await admin.create(`/tasks/${run}/move`, { parentId: null });
  await admin.press(run, 'T');
  expect((await admin.read(`/projects/${run}`)).status).toBe('done');
});

test('it can’t be part of another process', async () => {
  const { id } = await admin.plan('');
  const [one, two] = [await start(id), await start(id)];
  expect(await admin.post(`/tasks/${one}/processes`, { definition })).toMatchObject(
    problem(409, 'driven_by_process'),
  );
  expect(await admin.post(`/tasks/${two}/move`, { parentId: one })).toMatchObject(
    problem(409, 'driven_by_process'),
  );
  expect(await admin.post(`/tasks/${id}/processes`, { definition: 'plain-project' })).toMatchObject(
    problem(422, 'unknown_definition'),
  );
});

test('once it has begun, the tasks above it keep their starts, and no predecessor holds it', async () => {
  const { id, X, A, Y } = await admin.plan('X A (b) Y', 'X>A');
  await admin.edit(X, { status: 'done' });
  const run = await start(A);
  expect(await admin.patch(`/tasks/${A}`, { start: '2077-03-15' })).toMatchObject(
    problem(409, 'driven_by_process', /has begun/),
  );
  const before = await admin.outline(id, withDays);
  for (const duration of [5, 1]) await admin.edit(X, { duration });
  expect(await admin.outline(id, withDays)).toBe(before);

  await admin.create('/dependencies', { from: Y, to: run });
  for (const status of ['suspended', 'active']) await admin.edit(Y, { status });
  await admin.press(id, 'S');
});

test('only its managers can stop it, also through its parent', async () => {
  const { id, A } = await admin.plan('A:9');
  const worker = await admin.hire('Sample worker');
  await admin.create(`/tasks/${A}/assignments`, { resourceId: worker.id, role: 'Worker' });
  const own = await worker.create('/tasks', { parentId: A, name: 'Own' });
  await start(own.id);
  expect(await worker.patch(`/tasks/${own.id}`, { status: 'failed' })).toMatchObject(
    problem(409, 'would_stop_process'),
  );
  expect(await admin.steps(id)).toHaveLength(1);
});
