import { connect } from '../../engine/store/connection.js';
import { purgeTrash } from '../../engine/trash/bin.js';
import { shared, sharedAdmin, withDays } from '../support/client.js';
import * as d from '../support/diagram.js';

let admin, worker;
beforeAll(async () => {
  admin = await sharedAdmin();
  worker = await admin.hire('Sample worker', { hourlyCost: 40 });
});

const assign = (taskId, role = 'Worker') =>
  admin.create(`/tasks/${taskId}/assignments`, { resourceId: worker.id, role });
const linkCount = async (id) => (await admin.read(`/projects/${id}/tasks`)).dependencies.length;

describe('deleting', () => {
  test('shows what goes, hides it everywhere, and restores it whole', async () => {
    const { id, X, A, a } = await admin.plan('X A (a b) Z', 'X>A', 'a>b', 'A>Z');
    await assign(a);
    await admin.create(`/tasks/${a}/posts`, { text: 'Kept' });
    await admin.create('/issues', { taskId: a, title: 'Kept' });
    await admin.create('/documents', { taskId: a, title: 'Kept', text: 'Oak' });
    expect(await admin.remove(`/tasks/${A}?dryRun=true`)).toMatchObject({
      tasks: [{ name: 'A' }, { name: 'a' }, { name: 'b' }],
      ...{ dependencies: 3, assignments: 1, posts: 1, worklogs: 0, issues: 1, documents: 1 },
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

  test.each(['AB', 'BA'])(
    'a link between two deleted tasks is back once both are, restored as %s',
    async (order) => {
      const ids = await admin.plan('A B', 'A>B');
      const deletions = {
        A: await admin.remove(`/tasks/${ids.A}`),
        B: await admin.remove(`/tasks/${ids.B}`),
      };
      for (const name of order) await admin.create(`/deletions/${deletions[name].id}/restore`);
      expect([await linkCount(ids.id), await admin.statuses(ids.id)]).toEqual([
        1,
        { A: 'active/0', B: 'waiting/0' },
      ]);
    },
  );

  test('a task isn’t restored into a suspension that is over', async () => {
    const { id, A, a } = await admin.plan('A (a)');
    await admin.edit(A, { status: 'suspended' });
    const deletion = await admin.remove(`/tasks/${a}`);
    await admin.edit(A, { status: 'active' });
    await admin.create(`/deletions/${deletion.id}/restore`);
    expect((await admin.tasks(id)).a.status).toBe('active');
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
