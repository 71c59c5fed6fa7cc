import { problem, sharedAdmin, withDays } from '../support/client.js';
import * as d from '../support/diagram.js';

let admin;
beforeAll(async () => (admin = await sharedAdmin()));

const undo = (id, person = admin) => person.post(`/projects/${id}/undo`);

test('undo goes back one change at a time, for each person apart', async () => {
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

test('undo never overwrites what somebody has done since', async () => {
  const { id, A } = await admin.plan('A');
  const other = await admin.hire('Sample planner', { roles: ['Area manager'] });
  await admin.edit(A, { name: 'Mine' });
  await other.edit(A, { name: 'Theirs' });
  expect(await undo(id)).toMatchObject(problem(409, 'changed_since', /“Theirs”/));

  const added = await admin.create('/tasks', { parentId: id, name: 'New' });
  await other.create('/tasks', { parentId: added.id, name: 'Built' });
  expect(await undo(id)).toMatchObject(problem(409, 'changed_since', /“Built”/));
});

test('undo of an addition puts the task in the trash, with what it has gathered', async () => {
  const { id } = await admin.plan('');
  const added = await admin.create('/tasks', { parentId: id, name: 'New' });
  await admin.create(`/tasks/${added.id}/posts`, { text: 'Kept' });
  await undo(id);
  const deletion = (await admin.read('/deletions')).items.find((each) => each.taskId === added.id);
  await admin.create(`/deletions/${deletion.id}/restore`);
  expect((await admin.read(`/tasks/${added.id}/posts`)).items).toMatchObject([{ text: 'Kept' }]);
});

test('undo of a deletion also takes back what the same command did to the deleted tasks', async () => {
  const { id, A, B } = await admin.plan('A (a) B');
  const before = await admin.snapshot(id);
  await admin.editMany(
    id,
    { action: 'edit', id: A, name: 'Z', code: '', start: '2077-03-10' },
    { action: 'move', id: B, parentId: A },
    { action: 'delete', id: A },
  );
  await undo(id);
  expect(await admin.snapshot(id)).toEqual(before);
  const N = crypto.randomUUID();
  const edits = [
    { action: 'add', id: N, parentId: id, name: 'N' },
    { action: 'delete', id: N },
  ];
  expect(await admin.post(`/projects/${id}/edits`, { edits })).toMatchObject(
    problem(409, 'added_and_deleted'),
  );
});

test('undo lives with others’ unrelated edits, and keeps to the rules of statuses', async () => {
  const { id, A, B } = await admin.plan('A B');
  const other = await admin.hire('Sample planner', { roles: ['Area manager'] });
  await admin.edit(A, { duration: 3 });
  await other.edit(B, { duration: 5 });
  await admin.edit(A, { status: 'done' });
  await other.create('/dependencies', { from: A, to: B });
  await undo(id);
  expect(await admin.statuses(id)).toEqual({ A: 'active/0', B: 'waiting/0' });
  await undo(id);
  expect(await admin.outline(id, withDays)).toBe('A=1-1 B=2-8');
});

test('undo that is refused can be skipped, and a restored deletion needs none', async () => {
  const { id, A, B } = await admin.plan('A B');
  const other = await admin.hire('Sample planner', { roles: ['Area manager'] });
  await admin.edit(A, { name: 'Renamed' });
  const added = await admin.create('/tasks', { parentId: id, name: 'New' });
  await other.create(`/tasks/${added.id}/posts`, { text: 'Mine' });
  await admin.create(`/deletions/${(await admin.remove(`/tasks/${B}`)).id}/restore`);
  expect(await undo(id)).toMatchObject(problem(409, 'changed_since', /“New”/));
  expect(await admin.remove(`/projects/${id}/undo`)).toEqual({ skipped: 'add “New”' });
  await undo(id);
  expect(await admin.outline(id)).toBe('A B New');
});

test('undo reopens a closed project, but takes back nothing that a process did', async () => {
  const { id } = await admin.plan('A B', 'A>B');
  await admin.edit(id, { status: 'done' });
  await undo(id);
  expect(await admin.statuses(id)).toEqual({ A: 'active/0', B: 'waiting/0' });

  const driven = await admin.launch(d.sequence('A', 'B'));
  await admin.press(driven, 'A');
  await admin.edit(driven, { status: 'failed' });
  expect(await undo(driven)).toMatchObject(problem(409, 'nothing_to_undo'));
});
