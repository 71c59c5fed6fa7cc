import fc from 'fast-check';
import { eventually, problem, sharedAdmin } from '../support/client.js';
import { assign, budget, DAY, spend, totalOf } from '../support/costs.js';
import { useInboxes } from '../support/inbox.js';

const { db, titles } = useInboxes();

let admin, manager, worker;
beforeAll(async () => {
  admin = await sharedAdmin();
  [manager, worker] = await Promise.all(
    ['manager', 'worker'].map((n) => admin.hire(`Sample ${n}`)),
  );
});

async function staffed(outline) {
  const plan = await admin.plan(outline);
  await assign(admin, plan.id, manager, 'Project manager');
  await assign(admin, plan.id, worker);
  return plan;
}

async function work(taskId, minutes, hourlyCost) {
  const { id } = await admin.create(`/tasks/${taskId}/worklogs`, { day: DAY, minutes });
  await db('worklogs').where({ id }).update({ hourlyCost });
}

const move = (by, id, parentId) => by.post(`/tasks/${id}/move`, { parentId });
const copy = (by, id, parentId, keep) => by.post('/copies', { sourceIds: [id], parentId, ...keep });

test('budgets, work and additional costs roll up exactly, also in the export', async () => {
  const { id, A, a1, a2, B } = await staffed('A (a1 a2) B');
  await admin.edit(B, { name: '=B' });
  await Promise.all([budget(manager, A, '0.1'), budget(manager, a1, '0.2')]);
  await budget(manager, B, '999999999999.99');
  await Promise.all([
    spend(manager, a1, '0.10'),
    spend(manager, a2, '0.20'),
    spend(manager, B, '-5'),
  ]);
  await Promise.all([work(a1, 20, '100'), work(a2, 20, '100'), work(a2, 50, null)]);
  expect(await totalOf(manager, A)).toEqual({
    ...{ budget: '0.30', work: '66.66', additional: '0.30', cost: '66.96', left: '-66.66' },
    ...{ minutes: 90, unpricedMinutes: 50 },
  });
  expect(await totalOf(manager, id)).toMatchObject({ budget: '1000000000000.29', cost: '61.96' });
  const rows = (await manager.read(`/tasks/${id}/costs/export`)).split('\r\n');
  expect(rows[2]).toMatch(/,"A",1,.*,0.3,1.5,66.66,0.3,66.96,-66.66,0.1,0,0,0,0,0.1$/);
  expect(rows[5]).toMatch(/,"'=B",1,.*,999999999999.99,0,0,-5,-5,1000000000004.99,/);
});

test('what is no exact amount is refused, and each change is kept', async () => {
  const { A } = await staffed('A');
  for (const amount of [12.5, '1.005', '-1', '1e3', '', '1234567890123'])
    expect(await budget(manager, A, amount)).toMatchObject(problem(422, 'invalid_request'));
  for (const amount of ['10', '10.00', null]) await budget(manager, A, amount);
  const cost = await spend(manager, A, '3');
  await manager.patch(`/additional-costs/${cost.id}`, { amount: '4.5' });
  await manager.remove(`/additional-costs/${cost.id}`);
  const { items } = await manager.read(`/tasks/${A}/costs/history`);
  expect(items.reverse().map((each) => `${each.description} ${each.before} ${each.after}`)).toEqual(
    [
      ...['null null 10.00', 'null 10.00 null'],
      ...['Timber null 3.00', 'Timber 3.00 4.50', 'Timber 4.50 null'],
    ],
  );
});

describe('without the cost permission', () => {
  test('no answer about a task holds an amount, not even for its owner', async () => {
    const { id } = await staffed('');
    const { id: own } = await worker.create('/tasks', { parentId: id, name: 'Own' });
    await assign(admin, own, worker, 'Worker', { hourlyCost: 7771.25 });
    await Promise.all([budget(admin, own, '7772.25'), spend(admin, own, '7773.25', 'Secret')]);
    await work(own, 60, '7774.25');
    const week = `from=${DAY}&to=${DAY}`;
    for (const path of [
      ...['', '/history', '/worklogs', '/posts'].map((part) => `/tasks/${own}${part}`),
      ...[`/projects/${id}`, `/projects/${id}/tasks`, `/tasks?projectId=${id}`, '/notifications'],
      ...[`/planned-hours?${week}&taskId=${id}`, `/people/${worker.id}/load?${week}`],
    ])
      expect(`${path} ${JSON.stringify(await worker.read(path))}`).not.toMatch(/777\d\.25|Secret/);
    expect((await worker.get(`/tasks/${own}/costs`)).status).toBe(403);
    expect((await budget(worker, own, '1')).status).toBe(403);
    for (const keep of [{ keepBudgets: true }, { keepCosts: true }])
      expect((await copy(worker, own, id, keep)).status).toBe(403);
  });

  test('a task is in no sum, and can’t be moved into sight', async () => {
    const { id, A, B } = await admin.plan('A B');
    const other = await admin.plan('');
    await assign(admin, A, worker);
    for (const taskId of [B, other.id]) await assign(admin, taskId, worker, 'Project manager');
    const { id: own } = await worker.create('/tasks', { parentId: A, name: 'Own' });
    await Promise.all([spend(admin, own, '5'), spend(admin, id, '1')]);
    for (const parentId of [B, other.id])
      expect(await move(worker, own, parentId)).toMatchObject(problem(403, 'forbidden', /costs/));

    await assign(admin, id, manager, 'Project manager');
    await admin.patch(`/tasks/${id}/access`, { passesPermissions: false });
    expect(await manager.read(`/tasks/${id}/costs`)).toMatchObject({
      isPartial: true,
      items: [{ total: { cost: '1.00' } }],
    });
  });

  test('one doesn’t hear that a budget is exceeded, which others do once each time', async () => {
    const { id, A, a1, B } = await staffed('A (a1) B');
    const exceeded = async (person) => (await titles(person)).filter((t) => /budget/.test(t));
    const told = ['The costs of “A” exceed its budget'];
    // The manager follows it through their role, also in the projects of earlier tests.
    await titles(manager);
    await worker.put(`/tasks/${A}/subscription`, { events: ['budget.exceeded'] });
    await Promise.all([budget(admin, id, '1000'), budget(admin, A, '10')]);
    await Promise.all([spend(admin, a1, '10'), spend(admin, B, '50')]);
    expect(await exceeded(manager)).toEqual([]);
    await spend(admin, a1, '0.01');
    expect([await exceeded(manager), await exceeded(worker)]).toEqual([told, []]);
    await spend(admin, a1, '1');
    expect(await exceeded(manager)).toEqual([]);
    await budget(admin, A, '20');
    await move(admin, B, A);
    expect(await exceeded(manager)).toEqual(told);

    const toldOfA = async () =>
      (await manager.read('/notifications')).items
        .map((each) => JSON.stringify(each))
        .filter((text) => text.includes(A) && text.includes(told[0]));
    expect(await toldOfA()).toHaveLength(2);
    const { assignments } = await admin.read(`/tasks/${id}`);
    const held = assignments.find(({ resourceId }) => resourceId === manager.id);
    await admin.patch(`/assignments/${held.id}`, { role: 'Stakeholder' });
    expect(await toldOfA()).toEqual([]);
  });
});

test('a copy keeps budgets and costs if asked to, and their days move with it', async () => {
  const { id, A, a1 } = await staffed('A (a1)');
  await Promise.all([budget(manager, A, '100'), spend(manager, a1, '30'), work(a1, 60, '9')]);
  const copied = async (keep) =>
    totalOf(admin, (await copy(admin, A, undefined, keep)).body.ids[0]);
  expect(await copied({})).toMatchObject({ budget: null, cost: '0.00' });
  expect(await copied({ keepBudgets: true })).toMatchObject({ budget: '100.00', cost: '0.00' });
  const { body } = await copy(manager, a1, id, { keepCosts: true, start: '2077-03-08' });
  expect((await manager.read(`/tasks/${body.ids[0]}/additional-costs`)).items).toMatchObject([
    { amount: '30.00', day: '2077-03-08', description: 'Timber' },
  ]);
});

describe('where a raise needs approval', () => {
  async function guarded() {
    const plan = await staffed('A B');
    await budget(manager, plan.A, '100');
    const rule = { milestones: false, budgets: true, approverIds: [admin.id] };
    expect((await manager.put(`/projects/${plan.id}/approval-rule`, rule)).status).toBe(200);
    return plan;
  }
  const BRINGS = problem(409, 'brings_budget');

  test('a budget can be cut, but is raised only by approval', async () => {
    const { A } = await guarded();
    expect((await budget(manager, A, '99.99')).status).toBe(200);
    const refused = await budget(manager, A, '100');
    expect(refused).toMatchObject(problem(409, 'approval_needed'));
    const asked = await manager.create('/approvals', refused.body.request);
    await admin.press(asked.id, 'Review', { outcome: 'Verdict_Grant' });
    await eventually(async () => expect((await totalOf(manager, A)).budget).toBe('100.00'));
  });

  test('only an approver copies or moves one in', async () => {
    const [{ id, A, B }, outside] = [await guarded(), await staffed('X (x1) Y')];
    await budget(manager, outside.x1, '5');
    expect(await copy(manager, A, id, { keepBudgets: true })).toMatchObject(BRINGS);
    expect(await move(manager, outside.X, id)).toMatchObject(BRINGS);
    for (const free of [
      () => copy(manager, A, id),
      () => move(manager, outside.Y, id),
      () => move(manager, A, B),
    ])
      expect((await free()).status).toBeLessThan(300);
    expect((await totalOf(manager, id)).budget).toBe('100.00');
    await move(admin, outside.X, id);
    expect((await totalOf(manager, id)).budget).toBe('105.00');
  });

  test('only an approver brings one back from the trash, unless the whole project was there', async () => {
    const { id, A } = await guarded();
    const restore = (by, deletion) => by.post(`/deletions/${deletion.id}/restore`);
    const deletion = await manager.remove(`/tasks/${A}`);
    expect(await manager.post(`/projects/${id}/undo`)).toMatchObject(BRINGS);
    expect(await restore(manager, deletion)).toMatchObject(BRINGS);
    expect((await totalOf(manager, id)).budget).toBeNull();
    await restore(admin, deletion);
    await restore(manager, await manager.remove(`/tasks/${id}`));
    expect((await totalOf(manager, id)).budget).toBe('100.00');
  });

  test('a raise that another project is to decide can’t be moved in', async () => {
    const [here, there] = [await guarded(), await guarded()];
    const asked = await manager.create('/approvals', {
      kind: 'budget',
      taskId: there.B,
      amount: '9',
    });
    expect(await move(manager, there.B, here.id)).toMatchObject(BRINGS);
    await manager.create(`/approvals/${asked.id}/withdraw`);
    expect((await move(manager, there.B, here.id)).status).toBe(200);
  });
});

describe('after any move, copy or delete', () => {
  const FIGURES = ['budget', 'work', 'additional', 'minutes'];
  const cents = (amount) => BigInt(String(amount ?? 0).replace('.', ''));
  const decimal = (count) => `${count / 100n}.${String(count % 100n).padStart(2, '0')}`;
  const sum = (rows) =>
    FIGURES.map((name) => rows.reduce((all, row) => all + (row[name] ?? 0n), 0n));

  /** Names stay with copies, so a task's name and whether it is a copy say what must stand on it. */
  async function world(amounts) {
    const plans = [await admin.plan('A (a1 (a2) a3) B'), await admin.plan('C (c1) D')];
    const tasks = plans.flatMap((plan) => Object.entries(plan).filter(([name]) => name !== 'id'));
    const given = new Map();
    await Promise.all(
      tasks.map(async ([name, id], at) => {
        const { minutes, rate, ...money } = amounts[at];
        await budget(admin, id, decimal(money.budget));
        await spend(admin, id, decimal(money.additional));
        await work(id, Number(minutes), decimal(rate));
        given.set(name, { id, ...money, minutes, work: (minutes * rate + 30n) / 60n });
      }),
    );
    const ownOf = ({ id, name }) => {
      const own = given.get(name) ?? {};
      return own.id === id ? own : { budget: own.budget, additional: own.additional };
    };
    return { projects: new Set(plans.map(({ id }) => id)), ownOf, trash: [] };
  }

  /** Gives the tasks, which it reads apart from their sums. */
  async function check({ projects, ownOf }) {
    const all = [];
    for (const id of projects) {
      const { items: tasks } = await admin.read(`/projects/${id}/tasks`);
      const branch = (top) => [top, ...tasks.filter((t) => t.parentId === top.id).flatMap(branch)];
      const expected = Object.fromEntries(tasks.map((t) => [t.id, sum(branch(t).map(ownOf))]));
      const { items } = await admin.read(`/tasks/${id}/costs`);
      const totals = items.map((row) => [row.id, FIGURES.map((name) => cents(row.total[name]))]);
      expect(Object.fromEntries(totals.map(([key, each]) => [key, each.join()]))).toEqual(
        Object.fromEntries(Object.entries(expected).map(([key, each]) => [key, each.join()])),
      );
      const [budgeted, worked, additional, minutes] = expected[id];
      const { cost, left } = items[0].total;
      expect(`${cents(cost)}`).toBe(`${worked + additional}`);
      if (left) expect(`${cents(left)}`).toBe(`${budgeted - worked - additional}`);
      expect((await admin.read(`/tasks/${id}`)).work.done).toBe(Number(minutes));
      all.push(...tasks);
    }
    return all;
  }

  const KEEP = { keepBudgets: true, keepCosts: true };
  const ACTS = {
    move: (task, target) => move(admin, task.id, target.id),
    moveOut: (task) => move(admin, task.id, null),
    copy: (task, target) => copy(admin, task.id, target.id, KEEP),
    copyOut: (task) => copy(admin, task.id, undefined, KEEP),
    remove: (task) => admin.delete(`/tasks/${task.id}`),
    lift: (task) => admin.delete(`/tasks/${task.id}?children=lift`),
    undo: (task) => admin.post(`/projects/${task.projectId}/undo`),
    restore: (_, __, trash) =>
      admin.post(`/deletions/${trash.pop() ?? crypto.randomUUID()}/restore`),
  };

  test('rolled-up hours and costs equal the sum of their parts', async () => {
    const money = fc.bigInt(0n, 10n ** 14n - 1n);
    const own = {
      budget: money,
      additional: money,
      minutes: fc.bigInt(1n, 99n),
      rate: fc.bigInt(0n, 99_999n),
    };
    const amounts = fc.array(fc.record(own), { minLength: 8, maxLength: 8 });
    const kinds = [...Object.keys(ACTS), 'move', 'move', 'copy'];
    const acts = fc.tuple(
      fc.shuffledSubarray(kinds, { minLength: kinds.length }),
      fc.infiniteStream(fc.noBias(fc.nat(1000))),
    );
    const done = new Set();
    const property = fc.asyncProperty(amounts, acts, async (given, [order, numbers]) => {
      const state = await world(given);
      const any = (list) => list[numbers.next().value % list.length];
      let tasks = await check(state);
      for (const kind of order) {
        const task = any(tasks.filter(({ parentId }) => parentId)) ?? tasks[0];
        if (!task.parentId) break;
        const { status, body } = await ACTS[kind](task, any(tasks), state.trash);
        // Refusals, as of a move into its own branch, must leave the sums right too.
        expect(status).toBeLessThan(500);
        if (status < 300) done.add(kind);
        if (status < 300 && kind.endsWith('Out')) state.projects.add(body.projectId);
        if (status < 300 && ['remove', 'lift'].includes(kind)) state.trash.push(body.id);
        tasks = await check(state);
      }
    });
    const seed = Number(process.env.SEED ?? 1);
    await fc.assert(property, { seed, numRuns: Number(process.env.RUNS ?? 4), endOnFailure: true });
    expect([...done]).toEqual(expect.arrayContaining(['move', 'copy', 'remove']));
  });
});
