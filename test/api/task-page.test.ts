import { problem, sharedAdmin } from '../support/client.js';
import * as d from '../support/diagram.js';

let admin, worker;
beforeAll(async () => {
  admin = await sharedAdmin();
  worker = await admin.hire('Sample worker', { hourlyCost: 40.5 });
});

const assign = async (taskId, more) =>
  (
    await admin.create(`/tasks/${taskId}/assignments`, {
      resourceId: worker.id,
      role: 'Worker',
      ...more,
    })
  ).id;

test('a task shows its details, its branch’s milestones, and only what the reader may see around it', async () => {
  const { id, X, A, a } = await admin.plan('X A (a:3)', 'X>A');
  const details = { description: '**Why**', deliverables: '- What', relevance: 80 };
  await admin.edit(A, { ...details, tags: ['roof', 'Roof', 'a,"b"'], startIsMilestone: true });
  await admin.edit(a, { endIsMilestone: true });
  expect(await admin.read(`/tasks/${A}`)).toMatchObject({
    ...details,
    tags: ['roof', 'a,"b"'],
    path: [{ id }],
    predecessors: [{ task: { id: X } }],
    milestones: [
      { id: A, edge: 'start', day: '2077-03-02' },
      { id: a, edge: 'end', day: '2077-03-04' },
    ],
    ...{ slack: 0, elapsed: 0, children: 1 },
  });
  await assign(A);
  expect(await worker.read(`/tasks/${A}`)).toMatchObject({
    path: [],
    predecessors: [],
    can: { edit: false, logWork: true },
  });
  expect((await worker.read('/tags')).items.sort()).toEqual(['a,"b"', 'roof']);
});

test('progress is typed, or work done over work estimated in the branch, and full while done', async () => {
  const { id, A, a, b } = await admin.plan('A (a b)');
  const progress = () => admin.outline(id, (task) => task.progress);
  await admin.edit(A, { progressByWorklog: true });
  await admin.edit(a, { progress: 30, estimateMinutes: 999 });
  await admin.edit(b, { progress: 10, estimateMinutes: 60, fullOnClose: false });
  await assign(a, { estimateMinutes: 180 });
  const worklog = await worker.create(`/tasks/${a}/worklogs`, { day: '2077-03-01', minutes: 60 });
  expect(await progress()).toBe('25 (30 10)');
  await admin.edit(A, { status: 'done' });
  expect(await progress()).toBe('100 (100 10)');
  await admin.create(`/projects/${id}/undo`);
  await worker.remove(`/worklogs/${worklog.id}`);
  expect(await progress()).toBe('0 (30 10)');
});

test('an assignment copies its resource’s cost once, and only managers see it', async () => {
  const { A } = await admin.plan('A');
  const company = await admin.create('/people', {
    name: 'Sample roofers',
    kind: 'company',
    hourlyCost: 90,
  });
  const terms = {
    description: 'Tiles',
    estimateMinutes: 600,
    priority: 'high',
    isRoutine: true,
    risk: 20,
  };
  await assign(A, { resourceId: company.id, ...terms });
  const own = await assign(A);
  await admin.patch(`/people/${company.id}`, { hourlyCost: 120 });
  expect((await admin.read(`/tasks/${A}`)).assignments).toMatchObject([
    { ...terms, hourlyCost: 90 },
    { hourlyCost: 40.5 },
  ]);
  expect(
    JSON.stringify([await worker.read(`/tasks/${A}`), await worker.read('/people')]),
  ).not.toMatch(/hourlyCost/);
  await admin.patch(`/assignments/${own}`, { hourlyCost: null, role: 'Customer' });
  expect((await admin.read(`/tasks/${A}`)).assignments[1]).toMatchObject({
    hourlyCost: null,
    role: 'Customer',
  });
  expect(await admin.patch(`/people/${company.id}`, { login: 'roofers' })).toMatchObject(
    problem(422, 'company_login'),
  );
});

test('owning a task shows nobody’s rate, and gives no way to it', async () => {
  const { A } = await admin.plan('A');
  await assign(A);
  const { id } = await worker.create('/tasks', { parentId: A, name: 'Own' });
  const take = (role) => worker.post(`/tasks/${id}/assignments`, { resourceId: worker.id, role });
  expect([(await take('Project manager')).status, (await take('Worker')).status]).toEqual([
    403, 201,
  ]);
  expect((await worker.read(`/tasks/${id}`)).assignments[0]).not.toHaveProperty('hourlyCost');
});

test('a worker reports progress and finishes a task, and changes nothing else of it', async () => {
  const { id, A } = await admin.plan('A B', 'A>B');
  await assign(id);
  await worker.edit(A, { progress: 50, reason: 'Half' });
  for (const [task, edit] of [
    [A, { progress: 60, duration: 2 }],
    [A, { status: 'failed' }],
    [id, { status: 'done' }],
  ]) {
    expect((await worker.patch(`/tasks/${task}`, edit)).status).toBe(403);
  }
  await worker.edit(A, { status: 'done' });
  expect(await admin.statuses(id)).toEqual({ A: 'done/0', B: 'active/0' });
  expect((await worker.read(`/tasks/${A}`)).statuses).toEqual(['active']);
  await worker.create(`/projects/${id}/undo`);
  expect(await admin.statuses(id)).toEqual({ A: 'active/0', B: 'waiting/0' });
});

test('a disabled assignment gives no permission, and is not waited for', async () => {
  const other = await admin.hire('Sample other');
  const id = await admin.launch(d.sequence('A', 'B'), { assignees: { A: [other.id] } });
  const { A } = await admin.tasks(id);
  await admin.patch(`/assignments/${await assign(A.id)}`, { isEnabled: false });
  expect([(await worker.get(`/tasks/${A.id}`)).status, await worker.steps(id)]).toEqual([404, []]);
  expect((await other.press(id, 'A')).completed).toBe(true);
});

test('the diary is threaded, and a removed post keeps its replies', async () => {
  const { A, B } = await admin.plan('A B');
  await assign(A);
  const posts = `/tasks/${A}/posts`;
  const first = await worker.create(posts, { text: 'Question' });
  const reply = await admin.create(posts, { text: 'Answer', parentId: first.id });
  await worker.create(posts, { text: 'Thanks', parentId: reply.id });
  const second = await worker.create(posts, { text: 'Typo' });
  await worker.patch(`/posts/${second.id}`, { text: 'Mended' });
  await worker.remove(`/posts/${first.id}`);
  expect((await worker.read(posts)).items).toMatchObject([
    { text: 'Mended', editedAt: expect.any(String), person: { id: worker.id } },
    {
      text: null,
      replies: [
        { text: 'Answer', parentId: first.id },
        { text: 'Thanks', parentId: reply.id },
      ],
    },
  ]);
  await worker.remove(`/posts/${second.id}`);
  expect((await worker.read(posts)).items).toHaveLength(1);
  expect((await admin.post(`/tasks/${B}/posts`, { text: 'x', parentId: reply.id })).status).toBe(
    404,
  );
  expect(await worker.post(posts, { text: ' \n' })).toMatchObject(
    problem(422, 'invalid_request', /Write something/),
  );
});

describe('lists', () => {
  let manager, ids;
  const names = async (query) =>
    (await manager.read(`/tasks?${query}`)).items.map((task) => task.name).join(' ');
  beforeAll(async () => {
    manager = await admin.hire('Sample manager', { roles: ['Operational'] });
    ids = await manager.plan('late soon later shut t5 t6 t7 t8 t9 t10');
    const edits = [
      ['late', { start: '2020-03-02', tags: ['Roof'] }],
      ['soon', { start: '2070-03-03', endIsMilestone: true, duration: 9000 }],
      ['later', { start: '2071-03-02', startIsMilestone: true }],
      ...['shut', 't5', 't6', 't7', 't8', 't9', 't10'].map((name) => [
        name,
        { status: name === 'shut' ? 'done' : 'failed' },
      ]),
    ];
    for (const [name, edit] of edits) await manager.edit(ids[name], edit);
    await manager.create(`/tasks/${ids.soon}/assignments`, {
      resourceId: manager.id,
      role: 'Worker',
    });
  });

  test.each([
    ['view=my-projects', 'Plan'],
    ['view=my-tasks', 'soon'],
    ['view=overdue', 'late'],
    ['view=milestones', 'later soon'],
    ['view=starting', 'soon later'],
    ['view=ending&limit=1', 'later'],
    ['view=starting&sort=name&descending=true', 'soon later'],
    ['view=closed&limit=2', 't10 t9'],
    ['tag=roof', 'late'],
    ['q=LATE', 'late later'],
  ])('%s', async (query, expected) => expect(await names(query)).toBe(expected));

  test.each(['code', 'name', 'status', 'start', 'end', 'milestone', 'closedAt'])(
    'pages by %s miss and repeat nothing',
    async (sort) => {
      const paged = [];
      for (let cursor = ''; cursor !== null;) {
        const { items, next } = await manager.read(
          `/tasks?sort=${sort}&limit=3${cursor && `&cursor=${cursor}`}`,
        );
        paged.push(...items.map((task) => task.name));
        cursor = next;
      }
      expect(paged.join(' ')).toBe(await names(`sort=${sort}`));
      expect(new Set(paged).size).toBe(11);
    },
  );

  test('codes sort by their numbers', async () => expect(await names('')).toMatch(/t9 t10$/));
});
