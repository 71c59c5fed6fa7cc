import { problem, sharedAdmin, withDays } from '../support/client.js';
import * as d from '../support/diagram.js';

let admin, worker;
beforeAll(async () => {
  admin = await sharedAdmin();
  worker = await admin.hire('Sample worker', { hourlyCost: 40 });
});

const assign = (taskId, role = 'Worker') =>
  admin.create(`/tasks/${taskId}/assignments`, { resourceId: worker.id, role });
const linkCount = async (id) => (await admin.read(`/projects/${id}/tasks`)).dependencies.length;

describe('copying', () => {
  test('a branch starts afresh on a new day, with its links, and under new codes', async () => {
    const { id, A, a, b, Z } = await admin.plan('A (a:2 b) Z', 'a>b', 'A>Z');
    await admin.edit(b, {
      name: 'b for Acme',
      endIsMilestone: true,
      progress: 40,
      description: 'Kept',
    });
    await admin.edit(a, { status: 'done' });
    await assign(a);
    const copy = {
      sourceIds: [A],
      parentId: id,
      name: 'B',
      start: '2077-03-11',
      rename: { from: 'Acme', to: '$& Co' },
    };
    const { ids } = await admin.create('/copies', copy);
    expect(await admin.outline(id, withDays)).toMatch(
      /Z=4-4 B=11-15 \(a=11-12 b for \$& Co=15-15\)$/,
    );
    const { items, assignments } = await admin.read(`/projects/${id}/tasks`);
    expect(items.slice(-2)).toMatchObject([
      { parentId: ids[0], status: 'active', code: expect.stringMatching(/\.3\.1$/) },
      { status: 'waiting', progress: 0, endIsMilestone: true },
    ]);
    expect((await admin.read(`/tasks/${items.at(-1).id}`)).description).toBe('Kept');
    expect([await linkCount(id), assignments.length]).toEqual([3, 2]);
    await admin.create(`/projects/${id}/undo`);
    expect((await admin.read(`/projects/${id}/tasks`)).items.at(-1).id).toBe(Z);
  });

  test('a project can keep its codes, days and assignments, and drop its links', async () => {
    const { id, a } = await admin.plan('a b', 'a>b');
    await assign(a);
    const { projectId } = await admin.create('/copies', {
      sourceIds: [id],
      keepCodes: true,
      keepAssignments: true,
      keepLinks: false,
    });
    const show = (task) => task.code + withDays(task);
    expect(await admin.outline(projectId, show)).toBe(await admin.outline(id, show));
    expect([await linkCount(projectId), await worker.statuses(projectId)]).toEqual([
      0,
      { a: 'active/0' },
    ]);
    expect((await admin.read(`/projects/${projectId}`)).definition.key).toBe('plain-project');
  });

  test('several templates make one project, one after another; a process’s steps become tasks', async () => {
    const { A } = await admin.plan('A (a:2)');
    const driven = await admin.launch(d.sequence('S', 'T'), { name: 'Run', start: '2077-03-01' });
    await admin.press(driven, 'S');
    const copy = { sourceIds: [A, driven], start: '2077-03-15', inSequence: true };
    expect(await admin.post('/copies', copy)).toMatchObject(
      problem(422, 'invalid_request', /name/),
    );
    const { projectId } = await admin.create('/copies', { ...copy, name: 'Composed' });
    expect(await admin.outline(projectId, withDays)).toBe(
      'A=15-16 (a=15-16) Run=17-18 (S=17-17 T=18-18)',
    );
    expect(await admin.outline(projectId, (task) => `${task.kind}/${task.status}`)).toBe(
      'task/active (task/active) task/waiting (task/waiting task/waiting)',
    );
  });

  test('nobody copies what they can’t read, or hands out roles that they couldn’t assign', async () => {
    const [secret, own] = [await admin.plan('S'), await admin.plan('A (a)')];
    await assign(own.A);
    expect((await worker.post('/copies', { sourceIds: [secret.S], parentId: own.A })).status).toBe(
      404,
    );
    expect(
      (await worker.post('/copies', { sourceIds: [own.A], parentId: own.A, keepAssignments: true }))
        .status,
    ).toBe(403);
    expect((await worker.post('/copies', { sourceIds: [own.A] })).status).toBe(403);
  });
});

describe('moving', () => {
  test('to another project takes along assignments, diary and inner links, and frees what followed', async () => {
    const from = await admin.plan('A (a b) Z', 'a>b', 'A>Z');
    const to = await admin.plan('X Y');
    await assign(from.a);
    await admin.create(`/tasks/${from.a}/posts`, { text: 'Along' });
    const moved = await admin.create(`/tasks/${from.A}/move`, { parentId: to.id, afterId: to.X });
    expect(moved).toMatchObject({ projectId: to.id, lostDependencies: 1 });
    expect([await admin.outline(to.id), await admin.statuses(from.id)]).toEqual([
      'X A (a b) Y',
      { Z: 'active/0' },
    ]);
    expect([await linkCount(from.id), await linkCount(to.id)]).toEqual([0, 1]);
    expect(Object.keys(await worker.tasks(to.id))).toEqual(['a']);
    expect((await worker.read(`/tasks/${from.a}/posts`)).items).toHaveLength(1);
    await admin.edit(from.a, { duration: 2 });
    expect((await admin.tasks(to.id)).b.start).toBe('2077-03-03');
  });

  test('a milestone in the other project refuses it, and both stay as they were', async () => {
    const [from, to] = [await admin.plan('A:5'), await admin.plan('X')];
    await admin.edit(to.id, { endIsMilestone: true });
    expect(await admin.post(`/tasks/${from.A}/move`, { parentId: to.id })).toMatchObject(
      problem(409, 'milestone_in_the_way'),
    );
    expect([await admin.outline(from.id), await admin.outline(to.id)]).toEqual(['A', 'X']);
  });

  test('moves in opposite directions at once all apply', async () => {
    const [one, two] = [await admin.plan('a b c d'), await admin.plan('e f g h')];
    const moves = [...'abcd']
      .map((name) => [one[name], two.id])
      .concat([...'efgh'].map((name) => [two[name], one.id]));
    await Promise.all(
      moves.map(([id, parentId]) => admin.create(`/tasks/${id}/move`, { parentId })),
    );
    expect(Object.keys(await admin.statuses(one.id)).sort()).toEqual([...'efgh']);
  });

  test('a branch can become a project; a project and a step stay where they are', async () => {
    const { id, A } = await admin.plan('A (a)');
    await admin.create(`/tasks/${A}/move`, { parentId: null });
    expect([await admin.outline(id), await admin.outline(A)]).toEqual(['', 'a']);
    await admin.edit(A, { status: 'done' });
    expect(await admin.post(`/tasks/${A}/move`, { parentId: id })).toMatchObject(
      problem(409, 'whole_project'),
    );
    const { S } = await admin.tasks(await admin.launch(d.sequence('S')));
    expect(await admin.post(`/tasks/${S.id}/move`, { parentId: id })).toMatchObject(
      problem(409, 'driven_by_process'),
    );
    expect(await admin.delete(`/tasks/${S.id}`)).toMatchObject(problem(409, 'driven_by_process'));
  });
});
