import { problem, sharedAdmin, withDays } from '../support/client.js';
import * as d from '../support/diagram.js';

let admin;
beforeAll(async () => (admin = await sharedAdmin()));

const treeOf = async (id) => {
  const { items, dependencies } = await admin.read(`/projects/${id}/tasks`);
  return { items, dependencies: dependencies.map((link) => link.id).sort() };
};
const undo = (id, person = admin) => person.post(`/projects/${id}/undo`);
const relativeCodes = (id) => admin.outline(id, (task) => task.code.replace(/^P\d+/, 'P'));

test('many edits apply in order as one command, which one undo takes back', async () => {
  const { id, A, B, C, D } = await admin.plan('A B C D', 'A>B');
  const before = await treeOf(id);
  const N = crypto.randomUUID();
  await admin.editMany(
    id,
    { action: 'unlink', from: A, to: B },
    { action: 'add', id: N, parentId: id, afterId: null, name: 'N', duration: 2 },
    { action: 'move', id: B, parentId: N },
    { action: 'link', from: N, to: A, type: 'SS', lag: 3 },
    { action: 'edit', id: C, name: 'Renamed', end: '2077-03-03', status: 'done' },
    { action: 'delete', id: D },
  );
  expect(await admin.outline(id, withDays)).toBe('N=1-2 (B=2-2) A=4-4 Renamed=1-3');
  expect((await undo(id)).body.undone).toBe('6 edits of the tree');
  expect(await treeOf(id)).toEqual(before);
});

test('one refused edit saves none, and names its task', async () => {
  const { id, A, B } = await admin.plan('A B', 'A>B');
  const before = await treeOf(id);
  const edits = [
    { action: 'add', parentId: id, name: 'New' },
    { action: 'edit', id: B, start: '2077-03-01' },
  ];
  const refusal = await admin.post(`/projects/${id}/edits`, { edits });
  expect(refusal).toMatchObject(problem(409, 'before_predecessor'));
  expect(refusal.body.editedId).toBe(B);
  const other = await admin.plan('X');
  for (const [edit, code] of [
    [{ action: 'add', id: other.X, parentId: id, name: 'Twin' }, 'id_taken'],
    [{ action: 'move', id: A, parentId: other.X }, 'not_found'],
    [{ action: 'move', id, parentId: A }, 'same_branch'],
    [{ action: 'edit', id: A, typeId: A }, 'unknown_type'],
  ]) {
    expect((await admin.post(`/projects/${id}/edits`, { edits: [edit] })).body.code).toBe(code);
  }
  expect(await treeOf(id)).toEqual(before);
});

test('every command can be previewed, and a preview leaves nothing behind', async () => {
  const { id, A, B } = await admin.plan('A B');
  const before = await admin.read(`/projects/${id}/tasks`);
  expect(await admin.post('/dependencies?dryRun=true', { from: A, to: B })).toMatchObject({
    status: 200,
    body: { changed: [{ id }, { id: B, start: '2077-03-02' }] },
  });
  expect((await admin.create('/tasks?dryRun=true', { parentId: A, name: 'x' })).code).toMatch(
    /^P\d+\.1\.1$/,
  );
  await admin.remove(`/tasks/${id}?children=projects&dryRun=true`);
  expect(await admin.read(`/projects/${id}/tasks`)).toEqual(before);
  expect((await admin.get(`/projects/${A}`)).status).toBe(404);
});

test('too much re-planning for one command is refused before any of it is done', async () => {
  const { id, A } = await admin.plan('A');
  const edits = [
    ...Array.from({ length: 2000 }, () => ({ action: 'add', parentId: id, name: 'x' })),
    ...Array.from({ length: 600 }, () => ({ action: 'edit', id: A, duration: 2 })),
  ];
  expect(await admin.post(`/projects/${id}/edits`, { edits })).toMatchObject(
    problem(422, 'too_many_edits', /499/),
  );
});

test('a child’s code follows its siblings’, and an emptied one is proposed again', async () => {
  const { id, A, a } = await admin.plan('A (a) B');
  expect(await relativeCodes(id)).toBe('P.1 (P.1.1) P.2');
  await admin.edit(a, { code: 'X.IV' });
  await admin.create('/tasks', { parentId: A, name: 'b' });
  await admin.edit(A, { code: '' });
  expect(await relativeCodes(id)).toBe('P.3 (X.IV X.V) P.2');
});

describe('undo', () => {
  test('goes back one change at a time, for each person apart', async () => {
    const { id, A, B } = await admin.plan('A B');
    const other = await admin.hire('Sample planner', { roles: ['Area manager'] });
    await admin.edit(A, { duration: 2 });
    await other.edit(B, { name: 'Theirs' });
    await admin.edit(A, { duration: 3, tags: ['x'] });
    expect((await admin.read(`/projects/${id}/tasks`)).undo).toBe('change “A”');
    await undo(id);
    expect(await admin.outline(id, withDays)).toBe('A=1-2 Theirs=1-1');
    await undo(id);
    await undo(id, other);
    expect(await admin.outline(id, withDays)).toBe('A=1-1 B=1-1');
    expect(await undo(id, other)).toMatchObject(problem(409, 'nothing_to_undo'));
    expect((await admin.read(`/tasks/${A}/history`)).items[0].reason).toBe('Undo: change “A”');
  });

  test('never overwrites what somebody has done since', async () => {
    const { id, A } = await admin.plan('A');
    const other = await admin.hire('Sample planner', { roles: ['Area manager'] });
    await admin.edit(A, { name: 'Mine' });
    await other.edit(A, { name: 'Theirs' });
    expect(await undo(id)).toMatchObject(problem(409, 'changed_since', /“Theirs”/));

    const added = await admin.create('/tasks', { parentId: id, name: 'New' });
    await other.create('/tasks', { parentId: added.id, name: 'Built' });
    expect(await undo(id)).toMatchObject(problem(409, 'changed_since', /“Built”/));
  });

  test('of an addition puts the task in the trash, with what it has gathered', async () => {
    const { id } = await admin.plan('');
    const added = await admin.create('/tasks', { parentId: id, name: 'New' });
    await admin.create(`/tasks/${added.id}/posts`, { text: 'Kept' });
    await undo(id);
    const deletion = (await admin.read('/deletions')).items.find(
      (each) => each.taskId === added.id,
    );
    await admin.create(`/deletions/${deletion.id}/restore`);
    expect((await admin.read(`/tasks/${added.id}/posts`)).items).toMatchObject([{ text: 'Kept' }]);
  });

  test('reopens a closed project, but takes back nothing that a process did', async () => {
    const { id } = await admin.plan('A B', 'A>B');
    await admin.edit(id, { status: 'done' });
    await undo(id);
    expect(await admin.statuses(id)).toEqual({ A: 'active/0', B: 'waiting/0' });

    const driven = await admin.launch(d.sequence('A', 'B'));
    await admin.press(driven, 'A');
    await admin.edit(driven, { status: 'failed' });
    expect(await undo(driven)).toMatchObject(problem(409, 'nothing_to_undo'));
  });
});

test('a baseline keeps the days, and says how far each task has moved', async () => {
  const { id, A, B } = await admin.plan('A B', 'A>B');
  const baseline = await admin.create(`/projects/${id}/baselines`, { name: 'Offer' });
  expect(await admin.post(`/projects/${id}/baselines`, { name: 'offer' })).toMatchObject(
    problem(409, 'name_taken'),
  );
  await admin.edit(A, { duration: 6 });
  const { items } = await admin.read(`/baselines/${baseline.id}`);
  expect(items.find(({ taskId }) => taskId === A)).toMatchObject({
    startVariance: 0,
    endVariance: 5,
  });
  expect((await admin.read(`/tasks/${B}`)).baselines).toMatchObject([
    { name: 'Offer', start: '2077-03-02', startVariance: 5 },
  ]);
  await admin.remove(`/baselines/${baseline.id}`);
  expect((await admin.read(`/projects/${id}/baselines`)).items).toEqual([]);
});
