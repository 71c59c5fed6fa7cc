import { problem, sharedAdmin } from '../support/client.js';
import * as d from '../support/diagram.js';

let admin;
beforeAll(async () => (admin = await sharedAdmin()));

/** A plain project from Monday 2027-03-01, in which B follows A. */
async function linkedPair() {
  const { id } = await admin.create('/projects', { name: 'Plan', start: '2027-03-01' });
  const a = await admin.create('/tasks', { parentId: id, name: 'A' });
  const b = await admin.create('/tasks', { parentId: id, name: 'B', duration: 5 });
  return { id, a, b, link: await admin.create('/dependencies', { from: a.id, to: b.id }) };
}

test('a plain project runs plain-project, closes with its tasks, and reopens', async () => {
  const { id } = await linkedPair();
  expect(await admin.read(`/projects/${id}`)).toMatchObject({
    status: 'active',
    definition: { key: 'plain-project', version: 1 },
  });
  expect(await admin.steps(id)).toEqual([]);
  await admin.edit(id, { status: 'done' });
  expect(await admin.statuses(id)).toEqual({ A: 'done/0', B: 'done/0' });
  await admin.edit(id, { status: 'active' });
  await admin.edit(id, { status: 'failed' });
  expect((await admin.read(`/projects/${id}`)).status).toBe('failed');
});

test('a link moves its successor, holds it waiting, and widens the project', async () => {
  const { id, a, link } = await linkedPair();
  expect(link.changed).toMatchObject([
    { id, end: '2027-03-08' },
    { name: 'B', start: '2027-03-02', end: '2027-03-08', duration: 5, status: 'waiting' },
  ]);
  await admin.edit(a.id, { status: 'done' });
  expect(await admin.statuses(id)).toEqual({ A: 'done/0', B: 'active/0' });
});

test('removing a link frees the successor, and moves nothing', async () => {
  const { id, link } = await linkedPair();
  expect((await admin.delete(`/dependencies/${link.id}`)).body.changed).toMatchObject([
    { start: '2027-03-02', status: 'active' },
  ]);
  expect((await admin.read(`/projects/${id}/tasks`)).dependencies).toEqual([]);
});

test('a dry run answers as the edit would, and changes nothing', async () => {
  const { id, a } = await linkedPair();
  const before = await admin.tasks(id);
  const preview = await admin.patch(`/tasks/${a.id}?dryRun=true`, { duration: 3 });
  expect(await admin.tasks(id)).toEqual(before);
  expect(preview.body.changed).toHaveLength(3);
  expect(await admin.edit(a.id, { duration: 3 })).toEqual(preview.body);
});

test('every change is logged, with who, before, after and why', async () => {
  const { a, b } = await linkedPair();
  await admin.edit(a.id, { start: '2027-03-02', reason: 'Late delivery' });
  expect((await admin.read(`/tasks/${b.id}/history`)).items[0]).toMatchObject({
    person: 'Administrator',
    before: { start: '2027-03-02', end: '2027-03-08' },
    after: { start: '2027-03-03', end: '2027-03-09' },
    reason: 'Late delivery',
  });
  const { next } = await admin.read(`/tasks/${b.id}/history?limit=1`);
  expect(await admin.read(`/tasks/${b.id}/history?cursor=${next}`)).toMatchObject({
    items: [{ reason: 'A dependency was added' }],
    next: null,
  });
});

test('a refused edit changes nothing, not even the name sent with it', async () => {
  const { id, a, b } = await linkedPair();
  await admin.edit(b.id, { endIsMilestone: true });
  const before = await admin.tasks(id);
  expect(await admin.patch(`/tasks/${a.id}`, { name: 'Renamed', duration: 2 })).toMatchObject(
    problem(409, 'milestone_in_the_way', /“A” → “B”/),
  );
  expect(await admin.post('/dependencies', { from: b.id, to: a.id })).toMatchObject(
    problem(409, 'dependency_cycle'),
  );
  expect(await admin.patch(`/tasks/${b.id}`, { name: 'Renamed', status: 'done' })).toMatchObject(
    problem(409, 'predecessor_not_done'),
  );
  expect(await admin.tasks(id)).toEqual(before);
});

test('tasks of two projects can’t be linked', async () => {
  const [one, two] = [await linkedPair(), await linkedPair()];
  expect(await admin.post('/dependencies', { from: one.a.id, to: two.b.id })).toMatchObject(
    problem(404, 'not_found', /in this project/),
  );
});

test('a worker adds sub-tasks, but moves nothing that isn’t theirs', async () => {
  const { id, b } = await linkedPair();
  const worker = await admin.hire('Sample worker');
  await admin.create(`/tasks/${b.id}/assignments`, { resourceId: worker.id, role: 'worker' });
  expect(
    await admin.post(`/tasks/${b.id}/assignments`, { resourceId: worker.id, role: 'Worker' }),
  ).toMatchObject(problem(409, 'already_assigned'));

  const own = await worker.create('/tasks', { parentId: b.id, name: 'Own' });
  await worker.edit(own.id, { duration: 5 });
  const refusal = await worker.patch(`/tasks/${own.id}`, { duration: 6 });
  expect(refusal).toMatchObject(problem(409, 'would_move_others'));
  expect(refusal.body.detail).not.toMatch(/Plan/);
  expect(Object.keys(await worker.tasks(id))).toEqual(['B', 'Own']);
  expect((await worker.get(`/projects/${id}`)).status).toBe(404);
});

test('a step keeps its baseline and its sub-tasks, and its flows can’t be removed', async () => {
  const id = await admin.launch(d.sequence('A', 'B'), { start: '2077-03-01' });
  const { A, B } = await admin.tasks(id);
  await admin.create('/tasks', { parentId: B.id, name: 'Part' });
  await admin.edit(A.id, { duration: 3 });
  expect((await admin.tasks(id)).Part).toMatchObject({ start: '2077-03-04', status: 'waiting' });
  expect(await admin.read(`/tasks/${B.id}`)).toMatchObject({
    start: '2077-03-04',
    baselines: [{ name: 'At launch', start: '2077-03-02', startVariance: 2 }],
  });
  expect(await admin.patch(`/tasks/${A.id}`, { start: '2077-03-02' })).toMatchObject(
    problem(409, 'driven_by_process'),
  );

  const [flow] = (await admin.read(`/projects/${id}/tasks`)).dependencies;
  expect(await admin.delete(`/dependencies/${flow.id}`)).toMatchObject(
    problem(409, 'driven_by_process'),
  );
  await admin.press(id, 'A');
  expect((await admin.tasks(id)).Part.status).toBe('active');
});

test.each([
  [{ definition: 'no-such-key' }, 'unknown_definition'],
  [{ assignees: { Worker: [crypto.randomUUID()] } }, 'unknown_person'],
  [{ definition: 'production', assignees: { Nonsense: [] } }, 'unknown_assignee_key'],
  [{ definition: 'production', start: '2199-12-30' }, 'day_out_of_range'],
])('starting with %j is refused, and leaves no project', async (more, code) => {
  const name = crypto.randomUUID();
  expect(await admin.post('/projects', { name, ...more })).toMatchObject(problem(422, code));
  expect((await admin.read(`/projects?q=${name}`)).items).toEqual([]);
});

test('a step’s sub-tasks keep to their links, stay inside the project, and are suspended with it', async () => {
  const id = await admin.launch(d.sequence('A', 'B'), { start: '2077-03-01' });
  const { A, B } = await admin.tasks(id);
  await admin.edit(A.id, { duration: 3 });
  const [x, part] = [
    await admin.create('/tasks', { parentId: id, name: 'X', duration: 4 }),
    await admin.create('/tasks', { parentId: B.id, name: 'Part' }),
  ];
  const long = await admin.create('/tasks', { parentId: A.id, name: 'Long' });
  await admin.create('/dependencies', { from: x.id, to: part.id });
  await admin.press(id, 'A');
  await admin.edit(long.id, { duration: 10 });
  expect(await admin.tasks(id)).toMatchObject({
    Part: { start: '2077-03-05' },
    A: { end: '2077-03-01' },
    root: { end: '2077-03-12' },
  });
  await admin.edit(id, { status: 'suspended' });
  expect((await admin.tasks(id)).Long.status).toBe('suspended');
});
