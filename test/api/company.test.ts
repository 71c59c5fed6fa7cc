// These change what the whole company shares, so they get an Espalier of their own.
import { Client, eventually, problem, withDays } from '../support/client.js';
import * as d from '../support/diagram.js';
import { Espalier } from '../support/espalier.js';

const WEEK = { weekdays: [1, 2, 3, 4, 5], holidays: [], yearlyHolidays: [] };

const espalier = new Espalier();
let admin;
beforeAll(async () => (admin = await Client.signIn((await espalier.start()).url)));
afterAll(() => espalier.dispose());

const replanned = () =>
  eventually(async () => {
    const progress = await admin.read('/calendar/replanning');
    expect(progress.behind).toBe(0);
    return progress;
  }, 110_000);

test('a new calendar re-plans open projects, and a closed one when it is reopened', async () => {
  const [open, closed] = [await admin.plan('A:2 B', 'A>B'), await admin.plan('A:2 B')];
  const driven = await admin.launch(d.sequence('A', 'B', 'C'), { start: '2077-03-01' });
  const { id: last } = await admin.create('/projects', {
    name: 'At the end of time',
    start: '2199-12-31',
  });
  await admin.edit(closed.B, { status: 'failed' });
  await admin.edit(closed.id, { status: 'failed' });
  await admin.put('/calendar', { ...WEEK, holidays: ['2199-12-31'], yearlyHolidays: ['03-02'] });
  expect((await admin.read('/audit?act=calendar')).items[0].changes).toEqual([
    { field: 'Holidays that differ', before: [], after: ['2199-12-31'] },
    { field: 'Yearly holidays', before: [], after: ['03-02'] },
  ]);

  expect(await replanned()).toMatchObject({
    open: 3,
    problems: [{ id: last, detail: expect.stringMatching(/2199/) }],
  });
  expect(await admin.outline(open.id, withDays)).toBe('A=1-3 B=4-4');
  expect(await admin.outline(driven, withDays)).toBe('A=1-1 B=3-3 C=4-4');
  expect((await admin.read(`/tasks/${open.B}/history`)).items[0]).toMatchObject({
    person: 'Administrator',
    reason: expect.stringMatching(/calendar/),
  });
  expect((await admin.tasks(closed.id)).A.duration).toBe(2);
  await admin.edit(closed.id, { status: 'active' });
  expect((await admin.tasks(closed.id)).A).toMatchObject({ end: '2077-03-02', duration: 1 });
  await admin.remove(`/tasks/${last}`);
});

test('re-planning goes on after kill -9, and does each project once', async () => {
  const projects = [];
  for (let count = 0; count < 25; count++) projects.push(await admin.plan('A:6'));
  await admin.put('/calendar', { ...WEEK, weekdays: [1, 2, 3, 4, 5, 6] });
  await espalier.signal('SIGKILL', { all: true });
  admin.url = (await espalier.start()).url;
  await replanned();
  for (const { A } of projects) {
    expect((await admin.read(`/tasks/${A}/history`)).items).toMatchObject([
      { after: { end: '2077-03-06' } },
    ]);
  }
}, 200_000);

test.each([
  [{ weekdays: [] }, /at least one working day/],
  [{ yearlyHolidays: ['02-30'] }, /MM-DD/],
])('the calendar %j is refused', async (edit, detail) => {
  expect(await admin.put('/calendar', { ...WEEK, ...edit })).toMatchObject(
    problem(422, 'invalid_request', detail),
  );
});

test('codes can be kept unique across projects, also proposed ones and at the same moment', async () => {
  const [one, two] = [await admin.plan('A B'), await admin.plan('C D')];
  await admin.edit(one.A, { code: 'X.2' });
  await admin.edit(two.C, { code: 'X.1' });
  await admin.edit(two.D, { code: 'X.1' });
  await admin.patch('/settings', { uniqueCodes: true });
  expect((await admin.read('/audit?act=settings')).items).toMatchObject([
    { changes: [{ field: 'Unique codes', before: false, after: true }] },
  ]);
  expect(await admin.patch(`/tasks/${two.D}`, { code: 'x.2' })).toMatchObject(
    problem(409, 'code_taken', /“x.2”/),
  );
  expect(
    await admin.post('/copies', { sourceIds: [one.A], parentId: one.id, keepCodes: true }),
  ).toMatchObject(problem(409, 'code_taken'));
  expect((await admin.create('/tasks', { parentId: two.id, name: 'E' })).code).toBe('X.3');
  const racing = await Promise.all(
    [one.B, two.D].map((id) => admin.patch(`/tasks/${id}`, { code: 'Y' })),
  );
  expect(racing.map(({ status }) => status).sort()).toEqual([200, 409]);
});

test('a type can give its tasks their codes, and can’t be removed while one has it', async () => {
  const { id, A } = await admin.plan('A');
  const { id: typeId } = await admin.create('/task-types', { name: 'Survey', prefix: 'SUR-' });
  expect(await admin.post('/task-types', { name: 'survey', prefix: 'S' })).toMatchObject(
    problem(409, 'name_taken'),
  );
  await admin.patch('/settings', { codesFromType: true });
  await admin.create('/tasks', { parentId: id, name: 'B', typeId });
  await admin.edit(A, { typeId });
  await admin.create('/tasks', { parentId: id, name: 'C' });
  expect(await admin.outline(id, (task) => task.code)).toMatch(/^SUR-2 SUR-1 P\d+\.1$/);
  expect(await admin.delete(`/task-types/${typeId}`)).toMatchObject(problem(409, 'type_in_use'));
});

test('the currency is a real one’s code, and comes with the calendar', async () => {
  const set = (currency) => admin.patch('/settings', { currency });
  expect(await set('Euro')).toMatchObject(problem(422, 'invalid_request', /such as EUR/));
  await set('CHF');
  await admin.patch('/settings', {});
  expect((await admin.read('/calendar')).currency).toBe('CHF');
  expect((await set(null)).body.currency).toBeNull();
});
