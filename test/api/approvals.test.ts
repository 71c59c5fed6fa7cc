import { budgetOf } from '../../engine/costs/budgets.js';
import { eventually, problem, sharedAdmin } from '../support/client.js';
import { useInboxes } from '../support/inbox.js';

const { db, titles } = useInboxes();

let admin, director, boss;
beforeAll(async () => {
  admin = await sharedAdmin();
  director = await admin.hire('Sample director');
  boss = await admin.hire('Sample boss', { managerId: director.id });
});

const WEEK = '2077-03-01';
const assign = (taskId, person, role) =>
  admin.create(`/tasks/${taskId}/assignments`, { resourceId: person.id, role });
const state = async (person, id) => (await person.read(`/approvals/${id}`)).state;
const answer = async (person, id, body, element = 'Review') =>
  person.post(`/steps/${(await person.step(id, element)).id}/complete`, body);
const APPROVE = { outcome: 'Verdict_Grant' };
const settled = (person, id, wanted) =>
  eventually(async () => expect(await state(person, id)).toBe(wanted));

async function submittedWeek() {
  const worker = await admin.hire('Sample worker', { managerId: boss.id });
  const { A } = await admin.plan('A:5');
  await assign(A, worker, 'Worker');
  const log = (day) => worker.post(`/tasks/${A}/worklogs`, { day, minutes: 60 });
  const worklogId = (await log('2077-03-02')).body.id;
  const { id } = await worker.create('/approvals', { kind: 'week', week: '2077-03-07' });
  return { worker, log, worklogId, id };
}

describe('a week', () => {
  test('is locked when submitted, open when returned, and locked for good when approved', async () => {
    const { worker, log, worklogId, id } = await submittedWeek();
    const locked = problem(409, 'week_locked');
    expect(await log('2077-03-07')).toMatchObject(locked);
    expect(await admin.delete(`/worklogs/${worklogId}`)).toMatchObject(locked);
    expect((await log('2077-03-08')).status).toBe(201);
    expect(await worker.post('/approvals', { kind: 'week', week: WEEK })).toMatchObject(
      problem(409, 'already_requested'),
    );
    expect(await titles(boss)).toContain('“Approve the week” is waiting for you');
    expect(await boss.read(`/approvals/${id}`)).toMatchObject({
      week: WEEK,
      waitsFor: ['Sample boss'],
      work: [{ task: null, minutes: [0, 60, 0, 0, 0, 0, 0] }],
    });
    for (const list of ['/projects', '/tasks?view=my-projects'])
      expect((await boss.read(list)).items).toEqual([]);

    const reject = { outcome: 'Verdict_Mend' };
    expect(await answer(boss, id, reject)).toMatchObject(problem(422, 'comment_needed'));
    await answer(boss, id, { ...reject, comment: 'Friday lacks' });
    expect(await worker.read(`/approvals/${id}`)).toMatchObject({
      state: 'returned',
      comment: 'Friday lacks',
    });
    expect((await log('2077-03-05')).status).toBe(201);
    expect(await answer(worker, id, { variables: { approved: true } }, 'Mend')).toMatchObject({
      status: 422,
    });
    await worker.press(id, 'Mend');
    expect(await log('2077-03-05')).toMatchObject(locked);

    await titles(worker);
    await answer(boss, id, APPROVE);
    await settled(worker, id, 'approved');
    expect(await titles(worker)).toEqual([`Your week of ${WEEK} was approved`]);
    expect(await log('2077-03-05')).toMatchObject(problem(409, 'week_locked', /is approved/));
    expect(await worker.post(`/approvals/${id}/withdraw`)).toMatchObject({ status: 409 });

    const why = { comment: 'Wrong task' };
    expect((await worker.post(`/approvals/${id}/reopen`, why)).status).toBe(403);
    await boss.create(`/approvals/${id}/reopen`, why);
    expect((await log('2077-03-05')).status).toBe(201);
    await worker.create('/approvals', { kind: 'week', week: WEEK });
  });

  test('can be withdrawn, but not steered or approved by its person', async () => {
    const { worker, log, id } = await submittedWeek();
    const step = await boss.step(id, 'Review');
    expect((await worker.post(`/steps/${step.id}/complete`, APPROVE)).status).toBe(404);
    expect((await boss.post(`/approvals/${id}/withdraw`)).status).toBe(403);
    await worker.create(`/approvals/${id}/withdraw`);
    expect(await state(worker, id)).toBe('withdrawn');
    expect(await boss.steps(id)).toEqual([]);
    expect((await log(WEEK)).status).toBe(201);
  });

  test('isn’t approved by an administrator whose week it is', async () => {
    const chief = await admin.hire('Sample chief', { isAdmin: true, managerId: boss.id });
    const { A } = await admin.plan('A');
    await chief.create(`/tasks/${A}/worklogs`, { day: WEEK, minutes: 5 });
    const { id } = await chief.create('/approvals', { kind: 'week', week: WEEK });
    const step = await boss.step(id, 'Review');
    expect((await chief.post(`/steps/${step.id}/complete`, APPROVE)).status).toBe(403);
    expect(await state(chief, id)).toBe('pending');
  });

  test('needs work in it', async () => {
    expect(await boss.post('/approvals', { kind: 'week', week: WEEK })).toMatchObject(
      problem(422, 'empty_week'),
    );
  });

  test('goes to the approver’s superior too when it is late', async () => {
    const { worker, id } = await submittedWeek();
    expect(await director.steps(id)).toEqual([]);
    await admin.create(`/processes/${id}/waits/Late/end`);
    expect((await worker.read(`/approvals/${id}`)).waitsFor).toEqual([
      'Sample boss',
      'Sample director',
    ]);
    await director.press(id, 'Escalate', { outcome: 'LateVerdict_Grant' });
    await settled(worker, id, 'approved');
  });
});

async function guardedProject() {
  const manager = await admin.hire('Sample manager');
  const plan = await admin.plan('A:2 B:2', 'A>B');
  await admin.edit(plan.A, { endIsMilestone: true });
  await assign(plan.id, manager, 'Project manager');
  await assign(plan.id, boss, 'Project manager');
  const rule = { milestones: true, budgets: true, approverIds: [boss.id] };
  expect((await manager.put(`/projects/${plan.id}/approval-rule`, rule)).status).toBe(200);
  return { ...plan, manager, rule };
}

describe('in a project that wants it', () => {
  test('a milestone moves once that is approved, and its successors follow', async () => {
    const { id, A, B, manager, rule } = await guardedProject();
    const off = { ...rule, milestones: false };
    expect((await manager.put(`/projects/${id}/approval-rule`, off)).status).toBe(403);
    await manager.edit(B, { duration: 3 });
    const needed = problem(409, 'approval_needed', /“A”/);
    expect(await manager.patch(`/tasks/${A}`, { endIsMilestone: false })).toMatchObject(needed);
    const refused = await manager.patch(`/tasks/${A}`, { end: '2077-03-04' });
    expect(refused).toMatchObject(needed);

    const asked = await manager.create('/approvals', { ...refused.body.request, reason: 'Rain' });
    expect((await admin.tasks(id)).A.end).toBe('2077-03-02');
    await answer(boss, asked.id, APPROVE);
    await settled(manager, asked.id, 'approved');
    expect(await admin.tasks(id)).toMatchObject({
      A: { end: '2077-03-04', endIsMilestone: true },
      B: { start: '2077-03-05' },
    });
    expect(JSON.stringify(await manager.read(`/tasks/${A}/history`))).toContain(
      'Approved by Sample boss: Rain',
    );
    await boss.edit(A, { end: '2077-03-03' });
  });

  test('a move that no longer fits says so, and changes nothing', async () => {
    const { id, A, B, manager } = await guardedProject();
    const asked = await manager.create('/approvals', {
      kind: 'milestone',
      taskId: A,
      end: '2077-03-10',
    });
    await boss.edit(B, { startIsMilestone: true });
    const before = await admin.snapshot(id);
    await answer(boss, asked.id, APPROVE);
    await settled(manager, asked.id, 'failed');
    expect((await manager.read(`/approvals/${asked.id}`)).comment).toMatch(/“B”/);
    expect(await admin.snapshot(id)).toEqual(before);
  });

  test('a budget is raised only by approval, whose amounts need sight of costs', async () => {
    const { id, A, manager } = await guardedProject();
    const worker = await admin.hire('Sample worker');
    await assign(id, worker, 'Worker');
    const ask = () =>
      manager.create('/approvals', { kind: 'budget', taskId: A, amount: '1200.50' });

    const first = await ask();
    expect((await worker.get(`/approvals/${first.id}`)).status).toBe(404);
    await answer(boss, first.id, { outcome: 'Verdict_Rejected', comment: 'Too much' });
    expect([await state(manager, first.id), await budgetOf(db, A)]).toEqual(['rejected', null]);

    const second = await ask();
    expect((await boss.read(`/approvals/${second.id}`)).amount).toBe('1200.50');
    await answer(boss, second.id, APPROVE);
    await settled(manager, second.id, 'approved');
    expect(await budgetOf(db, A)).toBe('1200.50');
  });

  test('an approver must be able to see what they approve', async () => {
    const { id } = await admin.plan('');
    const rule = { milestones: true, budgets: false, approverIds: [director.id] };
    expect(await admin.put(`/projects/${id}/approval-rule`, rule)).toMatchObject(
      problem(422, 'not_an_approver', /Sample director/),
    );
  });
});

test('the definitions can be read for editing, but not started by hand or retired', async () => {
  const key = 'espalier-budget-approval';
  const keys = async (query) =>
    (await admin.read(`/definitions?limit=1000${query}`)).items.map((each) => each.key);
  expect(await keys('')).not.toContain(key);
  expect(await keys('&approvals=true')).toContain(key);
  expect(await admin.post('/projects', { name: 'x', definition: key })).toMatchObject(
    problem(422, 'reserved_key'),
  );
  expect(await admin.patch(`/definitions/${key}/versions/1`, { isRetired: true })).toMatchObject(
    problem(409, 'reserved_key'),
  );
});
