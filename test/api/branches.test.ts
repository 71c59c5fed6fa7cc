import { connect } from '../../engine/store/connection.js';
import { purgeTrash } from '../../engine/trash/bin.js';
import { problem, shared, sharedAdmin, withDays } from '../support/client.js';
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

describe('deleting', () => {
  test('shows what goes, hides it everywhere, and restores it whole', async () => {
    const { id, X, A, a } = await admin.plan('X A (a b) Z', 'X>A', 'a>b', 'A>Z');
    await assign(a);
    await admin.create(`/tasks/${a}/posts`, { text: 'Kept' });
    expect(await admin.remove(`/tasks/${A}?dryRun=true`)).toMatchObject({
      tasks: [{ name: 'A' }, { name: 'a' }, { name: 'b' }],
      ...{ dependencies: 3, assignments: 1, posts: 1, worklogs: 0 },
    });
    const deletion = await admin.remove(`/tasks/${A}`);
    expect(await admin.statuses(id)).toEqual({ X: 'active/0', Z: 'active/0' });
    for (const path of [`/tasks/${a}`, `/tasks/${a}/posts`, `/projects/${id}/tasks`]) {
      expect((await worker.get(path)).status).toBe(404);
    }
    expect((await admin.read(`/tasks?projectId=${id}`)).items).toHaveLength(3);
    expect((await admin.patch(`/tasks/${a}`, { name: 'x' })).status).toBe(404);

    await admin.edit(X, { duration: 2 });
    await admin.create(`/deletions/${deletion.id}/restore`);
    expect(await admin.outline(id, withDays)).toBe('X=1-2 A=3-4 (a=3-3 b=4-4) Z=5-5');
    expect((await worker.read(`/tasks/${a}/posts`)).items).toHaveLength(1);
    expect((await admin.post(`/deletions/${deletion.id}/restore`)).status).toBe(404);
  });

  test('a link that would now make a cycle stays away, and a lost parent is replaced by the root', async () => {
    const { id, P, A, B, C } = await admin.plan('A P (B) C', 'A>B', 'B>C');
    const deletion = await admin.remove(`/tasks/${B}`);
    await admin.remove(`/tasks/${P}`);
    await admin.create('/dependencies', { from: C, to: A });
    await admin.create(`/deletions/${deletion.id}/restore`);
    expect([(await admin.tasks(id)).B.parentId, await linkCount(id)]).toEqual([id, 2]);
  });

  test('children can be lifted up, which undo takes back, or made projects', async () => {
    const { id, A, a, b } = await admin.plan('X A (a (deep) b) Z', 'a>b');
    await admin.remove(`/tasks/${A}?children=lift`);
    expect([await admin.outline(id), await linkCount(id)]).toEqual(['X a (deep) b Z', 1]);
    await admin.create(`/projects/${id}/undo`);
    expect(await admin.outline(id)).toBe('X A (a (deep) b) Z');
    expect((await admin.remove(`/tasks/${A}?children=projects`)).projects).toMatchObject([
      { id: a },
      { id: b },
    ]);
    expect([
      await admin.outline(id),
      await admin.outline(a),
      (await admin.read(`/projects/${b}`)).status,
    ]).toEqual(['X Z', 'deep', 'active']);
  });

  test('a running project comes back with its open step', async () => {
    const id = await admin.launch(d.sequence('S', 'T'), { assignees: { S: [worker.id] } });
    const step = await worker.step(id, 'S');
    const deletion = await admin.remove(`/tasks/${id}`);
    expect([
      await worker.steps(id),
      (await worker.post(`/steps/${step.id}/complete`)).status,
    ]).toEqual([[], 404]);
    expect((await worker.post(`/deletions/${deletion.id}/restore`)).status).toBe(404);
    await admin.create(`/deletions/${deletion.id}/restore`);
    await worker.press(id, 'S');
    expect(await admin.statuses(id)).toEqual({ S: 'done/1', T: 'active/1' });
  });

  test('after 30 days it is gone for good, and not before', async () => {
    const [kept, gone] = [await admin.plan('A (a) B'), await admin.plan('C (c)')];
    const deletions = [];
    for (const id of [kept.A, gone.c, gone.id, kept.B])
      deletions.push((await admin.remove(`/tasks/${id}`)).id);
    const db = connect(shared().databaseUrl, console.warn);
    try {
      const age = (ids, hours) =>
        db('deletions')
          .whereIn('id', ids)
          .update({ at: new Date(Date.now() - hours * 3_600_000) });
      await age(deletions.slice(0, 3), 721);
      await age(deletions.slice(3), 719);
      expect((await admin.post(`/deletions/${deletions[0]}/restore`)).status).toBe(404);
      await purgeTrash(db, new Date());
      expect(
        await db('tasks').whereIn('projectId', [kept.id, gone.id]).orderBy('name').pluck('name'),
      ).toEqual(['B', 'Plan']);
      expect(await db('history').whereIn('taskId', [kept.A, gone.c])).toEqual([]);
    } finally {
      await db.destroy();
    }
    await admin.create(`/deletions/${deletions[3]}/restore`);
    expect(await admin.outline(kept.id)).toBe('B');
  });
});
