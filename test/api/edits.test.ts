import { LIMITS } from '../../engine/limits.js';
import { problem, sharedAdmin, withDays } from '../support/client.js';

let admin;
beforeAll(async () => (admin = await sharedAdmin()));

const undo = (id, person = admin) => person.post(`/projects/${id}/undo`);
const relativeCodes = (id) => admin.outline(id, (task) => task.code.replace(/^P\d+/, 'P'));

test('many edits apply in order as one command, which one undo takes back', async () => {
  const { id, A, B, C, D } = await admin.plan('A B C D', 'A>B');
  const before = await admin.snapshot(id);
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
  expect(await admin.snapshot(id)).toEqual(before);
});

test('one refused edit saves none, and names its task', async () => {
  const { id, A, B } = await admin.plan('A B', 'A>B');
  const before = await admin.snapshot(id);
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
  expect(await admin.snapshot(id)).toEqual(before);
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
    problem(422, 'too_many_edits', `${Math.floor(LIMITS.replannedPerCommand / 2002)}`),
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

test('a milestone that comes with a new task is guarded like any other', async () => {
  const { id, X } = await admin.plan('X');
  const N = crypto.randomUUID();
  const edits = [
    { action: 'add', id: N, parentId: id, name: 'N', start: '2077-03-15', startIsMilestone: true },
    { action: 'link', from: X, to: N },
  ];
  expect(await admin.post(`/projects/${id}/edits`, { edits })).toMatchObject(
    problem(409, 'milestone_in_the_way'),
  );
});

test('a repeated removal gets its first answer', async () => {
  const { id } = await admin.plan('A B', 'A>B');
  const [link] = (await admin.snapshot(id)).dependencies;
  const remove = (key) =>
    admin.send('DELETE', `/dependencies/${link}`, undefined, { 'idempotency-key': key });
  const { body } = await remove(link);
  expect([await remove(link), await remove(id)]).toMatchObject([
    { status: 200, body },
    { status: 404 },
  ]);
});
