import { problem, sharedAdmin } from '../support/client.js';
import * as d from '../support/diagram.js';

let admin, first, second;
beforeAll(async () => {
  admin = await sharedAdmin();
  [first, second] = await Promise.all([admin.hire('Sample first'), admin.hire('Sample second')]);
});

const review = (attributes = {}, ...more) =>
  d.diagram(
    ...more,
    [d.start(), d.step('Draft'), d.step('Review', attributes), d.xor('x'), d.step('Ship'), d.end()],
    d.path('start', 'Draft', 'Review', 'x'),
    d.flow('x', 'Ship', { id: 'yes', name: 'Approve' }),
    d.flow('x', 'Draft', { id: 'no' }),
    d.path('Ship', 'end'),
  );

async function inReview(xml = review(), assignees = { Review: [first.id, second.id] }) {
  const id = await admin.launch(xml, { assignees });
  await admin.press(id, 'Draft');
  return { id, complete: `/steps/${(await admin.step(id, 'Review')).id}/complete` };
}

describe('buttons', () => {
  test('are labelled with the flow’s name, else its target’s', async () => {
    const { id } = await inReview();
    expect((await admin.step(id, 'Review')).outcomes).toEqual([
      { id: 'yes', label: 'Approve', rewinds: false },
      { id: 'no', label: 'Draft', rewinds: true },
    ]);
  });

  test.each([[undefined], ['maybe'], [['yes', 'no']]])(
    'the outcome %j is refused, and changes nothing',
    async (outcome) => {
      const { id, complete } = await inReview();
      expect(await admin.post(complete, { outcome })).toMatchObject(
        problem(422, 'wrong_outcome', /yes \(Approve\)/),
      );
      expect((await admin.passes(id, 'Review'))[0]).toMatchObject({ endedAs: null, presses: [] });
    },
  );

  test('each pass is a new step, and history keeps them all', async () => {
    const { id, complete } = await inReview(review(), { Review: [first.id] });
    const answer = await admin.create(complete, { outcome: 'no', comment: 'Too long' });
    expect(answer).toEqual({ completed: true, rewoundTo: ['Draft'] });
    expect((await admin.step(id, 'Draft')).handover).toMatchObject({
      step: 'Review',
      comment: 'Too long',
    });
    await admin.press(id, 'Draft');
    expect(await admin.post(complete, { outcome: 'yes' })).toMatchObject(
      problem(409, 'step_not_open'),
    );
    await first.press(id, 'Review', { outcome: 'yes' });

    expect(await admin.passes(id, 'Review')).toMatchObject([
      {
        number: 1,
        presses: [
          { person: { id: admin.id }, onBehalfOf: [{ id: first.id }], comment: 'Too long' },
        ],
      },
      { number: 2, presses: [{ person: { id: first.id }, onBehalfOf: [], label: 'Approve' }] },
    ]);
  });

  test('an inclusive gateway is a decision step that takes several outcomes', async () => {
    const id = await admin.launch(
      d.diagram(
        d.start(),
        d.or('split'),
        d.steps('A', 'B', 'C'),
        d.or('join'),
        d.end(),
        d.path('start', 'split'),
        ...['A', 'B', 'C'].map((each) => d.path('split', each, 'join')),
        d.path('join', 'end'),
      ),
    );
    expect(await admin.step(id, 'split')).toMatchObject({ name: 'Decision', multiple: true });
    await admin.press(id, 'split', { outcome: ['split_A', 'split_C'] });
    expect(await admin.statuses(id)).toEqual({
      split: 'done/1',
      A: 'active/1',
      B: 'skipped/0',
      C: 'active/1',
    });
  });

  test('a press for which no condition holds is refused whole', async () => {
    const id = await admin.launch(
      d.diagram(
        d.start(),
        d.steps('Ask', 'Big', 'Small'),
        d.xor('x', { name: 'How much?' }),
        d.path('start', 'Ask', 'x'),
        d.flow('x', 'Big', { when: 'amount > 500' }),
        d.flow('x', 'Small', { when: 'amount < 100' }),
      ),
      { variables: { note: 'kept' } },
    );
    const step = await admin.step(id, 'Ask');
    expect(step.variables).toEqual([{ name: 'amount', type: 'number', value: null }]);
    const refusal = await admin.post(`/steps/${step.id}/complete`, { variables: { amount: 200 } });
    expect(refusal).toMatchObject(problem(409, 'no_condition_holds', /How much\?/));
    expect((await admin.read(`/projects/${id}`)).variables).toEqual({ note: 'kept' });

    await admin.press(id, 'Ask', { variables: { amount: 900 } });
    expect(await admin.statuses(id)).toEqual({
      Ask: 'done/1',
      Big: 'active/1',
      Small: 'skipped/0',
    });
  });
});

describe('joint signing', () => {
  test('the first outcome needs everybody, and nobody signs twice', async () => {
    const { id, complete } = await inReview();
    expect(await first.create(complete, { outcome: 'yes' })).toMatchObject({ completed: false });
    expect(await first.post(complete, { outcome: 'yes' })).toMatchObject(
      problem(409, 'already_signed'),
    );
    expect(await first.steps(id)).toEqual([]);
    expect((await second.step(id, 'Review')).signers.map((signer) => signer.signed)).toEqual([
      true,
      false,
    ]);
    await second.create(complete, { outcome: 'yes' });
    expect(await admin.statuses(id)).toMatchObject({ Review: 'done/1', Ship: 'active/1' });
  });

  test('another outcome is a veto, after which signatures start afresh', async () => {
    const { id, complete } = await inReview();
    await first.create(complete, { outcome: 'yes' });
    await second.create(complete, { outcome: 'no' });
    await admin.press(id, 'Draft');
    await second.press(id, 'Review', { outcome: 'yes' });
    expect(await admin.statuses(id)).toMatchObject({ Review: 'active/2' });
  });

  test('under “any”, the first press decides', async () => {
    const { id, complete } = await inReview(review({ 'espalier:signers': 'any' }));
    await second.create(complete, { outcome: 'yes' });
    expect(await admin.statuses(id)).toMatchObject({ Review: 'done/1' });
  });

  test('a manager signs for one signer, or for all that are left; a signer can’t', async () => {
    const { id, complete } = await inReview();
    expect(await first.post(complete, { outcome: 'yes', onBehalfOf: second.id })).toMatchObject(
      problem(403, 'forbidden'),
    );
    expect(await admin.create(complete, { outcome: 'yes', onBehalfOf: first.id })).toMatchObject({
      completed: false,
    });
    expect(await admin.create(complete, { outcome: 'yes' })).toMatchObject({ completed: true });
    const [{ presses }] = await admin.passes(id, 'Review');
    expect(presses.map((press) => press.onBehalfOf.map((person) => person.id))).toEqual([
      [first.id],
      [second.id],
    ]);
  });

  test('the last one to sign can’t be taken off, and a stakeholder is no signer', async () => {
    const { id, complete } = await inReview();
    const { Review } = await admin.tasks(id);
    await admin.create(`/tasks/${Review.id}/assignments`, {
      resourceId: admin.id,
      role: 'Stakeholder',
    });
    await first.create(complete, { outcome: 'yes' });
    const { assignments } = await admin.read(`/projects/${id}/tasks`);
    const last = assignments.find((assignment) => assignment.resourceId === second.id);
    expect(await admin.delete(`/assignments/${last.id}`)).toMatchObject(
      problem(409, 'last_signer'),
    );
    expect(await second.create(complete, { outcome: 'yes' })).toMatchObject({ completed: true });
  });
});

describe('lanes', () => {
  test('an unassigned step is claimed by whoever holds its role on the project', async () => {
    const role = `Editor ${crypto.randomUUID()}`;
    const { id, complete } = await inReview(review({}, d.lanes({ [role]: ['Review'] })), {
      Stakeholder: [second.id],
    });
    await admin.create('/roles', { name: role });
    await admin.create(`/tasks/${id}/assignments`, { resourceId: second.id, role: 'Worker' });
    await admin.create(`/tasks/${id}/assignments`, { resourceId: first.id, role });

    expect(await second.steps(id)).toEqual([]);
    expect(await second.post(complete, { outcome: 'yes' })).toMatchObject(
      problem(403, 'forbidden'),
    );
    expect(await first.step(id, 'Review')).toMatchObject({ actsAs: 'claimant' });
    await first.create(complete, { outcome: 'no' });
    await admin.press(id, 'Draft');
    expect(await first.step(id, 'Review')).toMatchObject({ actsAs: 'signer' });
  });

  test('assignees are taken from the step, else its role, else the diagram', async () => {
    const xml = d.diagram(
      d.lanes({ Customer: ['A', 'B'] }),
      d.start(),
      d.steps('A', 'B'),
      d.step('C', { 'espalier:assignee': `starter ${second.login}` }),
      d.path('start', 'A', 'B', 'C'),
    );
    const id = await admin.launch(xml, { assignees: { customer: [first.id], B: [second.id] } });
    const { items, assignments } = await admin.read(`/projects/${id}/tasks`);
    const lines = assignments.map(
      (a) => `${items.find((task) => task.id === a.taskId).name}: ${a.name}, ${a.role}`,
    );
    expect(lines.sort()).toEqual([
      'A: Sample first, Customer',
      'B: Sample second, Customer',
      'C: Administrator, Worker',
      'C: Sample second, Worker',
      'Test project: Administrator, Project manager',
    ]);
    await first.press(id, 'A');
  });

  test('“mine” leaves out what one may complete only as a manager', async () => {
    const { id } = await inReview();
    expect((await admin.read(`/steps?projectId=${id}&mine=true`)).items).toEqual([]);
    expect((await first.read(`/steps?projectId=${id}&mine=true`)).items).toHaveLength(1);
  });
});

describe('statuses by hand', () => {
  test('only the process changes a step’s status, or ends its project', async () => {
    const id = await admin.launch(d.sequence('A'));
    for (const taskId of [id, (await admin.tasks(id)).A.id]) {
      expect(await admin.patch(`/tasks/${taskId}`, { status: 'done' })).toMatchObject(
        problem(409, 'driven_by_process'),
      );
    }
  });

  test('stopping fails the project, and cuts off its steps for good', async () => {
    const id = await admin.launch(d.sequence('A', 'B', 'C'));
    await admin.press(id, 'A');
    await admin.edit(id, { status: 'failed' });
    expect(await admin.statuses(id)).toEqual({ A: 'done/1', B: 'skipped/1', C: 'skipped/0' });
    expect((await admin.read(`/projects/${id}`)).status).toBe('failed');
    expect(await admin.steps(id)).toEqual([]);
    expect((await admin.patch(`/tasks/${id}`, { status: 'active' })).status).toBe(409);
  });
});
