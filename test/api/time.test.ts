import { LIMITS } from '../../engine/limits.js';
import { nudge } from '../../engine/store/signals.js';
import { eventually, problem } from '../support/client.js';
import { useInboxes } from '../support/inbox.js';
import { MONDAY, workshop } from '../support/time.js';

const { db, titles } = useInboxes();

let admin, boss, worker, plan, tasks, classes;
beforeAll(async () => {
  ({ admin, boss, worker, plan } = await workshop());
  const { items } = await admin.read('/worklog-classes');
  classes = Object.fromEntries(items.map(({ name, id }) => [name, id]));
});
beforeEach(async () => {
  for (const table of ['worklogs', 'counters'])
    await db(table).where({ personId: worker.id }).delete();
  tasks = await plan();
});

const log = async (taskId, minutes, more) =>
  (await worker.create(`/tasks/${taskId}/worklogs`, { day: MONDAY, minutes, ...more })).id;
const own = (path, query = '') => `${path}?personId=${worker.id}&${query}`;
const work = async (reader = worker, query) =>
  (await reader.read(own('/worklogs', query))).items.reverse();
const cell = (minutes, day = MONDAY) =>
  worker.put('/timesheet/cell', { taskId: tasks.Cut, day, minutes });
const change = (person, ids, edit) => person.post('/worklogs/changes', { ids, ...edit });

describe('the timesheet', () => {
  test('sets a cell’s sum without touching worklogs that have notes', async () => {
    await cell(60);
    await log(tasks.Cut, 30, { note: 'Oak' });
    await cell(120);
    expect(await work()).toMatchObject([{ minutes: 90 }, { minutes: 30, note: 'Oak' }]);
    expect(await cell(20)).toMatchObject(problem(409, 'several_worklogs'));
    await cell(30);
    const { week, rows, days } = await worker.read('/timesheet?week=2077-03-07');
    expect(week).toBe(MONDAY);
    expect(rows.find(({ task }) => task.id === tasks.Cut).cells[0]).toMatchObject({
      minutes: 30,
      notes: ['Oak'],
    });
    expect(rows.map(({ task }) => task.id)).toContain(tasks.Glue);
    expect(days.map(({ expected }) => expected)).toEqual([480, 480, 480, 480, 480, 0, 0]);
    await cell(0);
    expect(await work()).toEqual([]);
  });

  test('shows a manager the hours of their people, but not tasks that are closed to them', async () => {
    await log(tasks.Cut, 60, { note: 'Oak' });
    expect((await boss.read(own('/timesheet', `week=${MONDAY}`))).rows).toMatchObject([
      { task: null, canLog: false },
    ]);
    expect(await work(boss)).toMatchObject([{ minutes: 60, task: null, note: '', canEdit: false }]);
    for (const query of ['q=Oak', `taskId=${tasks.id}`])
      expect(await work(boss, query)).toEqual([]);
    expect((await boss.read(own('/worklogs/export'))).split('\r\n')[1]).not.toMatch(/Oak|Cut|Plan/);
    for (const path of ['/timesheet', '/timesheet/agenda'])
      expect((await worker.get(`${path}?personId=${boss.id}`)).status).toBe(404);
  });

  test('has milestones and absences beside it, and no time is missing on a day away', async () => {
    await admin.edit(tasks.Cut, { endIsMilestone: true });
    const away = { firstDay: '2077-03-04', lastDay: '2077-03-04' };
    const { id } = await admin.create(`/people/${worker.id}/absences`, away);
    expect((await worker.read(`/timesheet/agenda?week=${MONDAY}`)).items).toMatchObject([
      { kind: 'absence', day: '2077-03-04' },
      { kind: 'milestone', day: '2077-03-05', title: 'Cut ends' },
    ]);
    const past = { firstDay: '2020-03-04', lastDay: '2020-03-04' };
    await db('absences').where({ id }).update(past);
    await log(tasks.Cut, 600, { day: '2020-03-03' });
    await log(tasks.Cut, 400, { day: '2020-03-05' });
    const missing = (reader, to = '2020-03-08') =>
      reader.get(`/missing-time?from=2020-03-02&to=${to}`);
    // Monday is before their first work.
    expect((await missing(boss)).body.items).toMatchObject([
      { id: boss.id, missing: 0 },
      { id: worker.id, expected: 3 * 480, logged: 1000, missing: 80 + 480 },
    ]);
    expect((await missing(worker)).body.items).toHaveLength(1);
    expect((await missing(worker, '2020-06-02')).status).toBe(200);
    expect((await missing(worker, '2020-06-03')).status).toBe(422);
  });
});

test('work out of period or over the estimate is logged, marked and told of', async () => {
  await admin.edit(tasks.Cut, { estimateMinutes: 100 });
  await admin.create(`/tasks/${tasks.Cut}/assignments`, {
    resourceId: boss.id,
    role: 'Stakeholder',
  });
  const events = ['worklog.out_of_period', 'worklog.over_estimate'];
  await boss.put(`/tasks/${tasks.Cut}/subscription`, { events, withDescendants: false });
  await titles(boss);
  await log(tasks.Cut, 100);
  expect(await titles(boss)).toEqual([]);
  await log(tasks.Cut, 1);
  expect(await titles(boss)).toEqual(['The work on “Cut” exceeds its estimate']);
  const late = await log(tasks.Cut, 1, { day: '2077-03-08' });
  expect(await titles(boss)).toEqual([expect.stringMatching(/“Cut”/)]);
  await log(tasks.Cut, 1, { day: '2077-02-26' });
  await admin.edit(tasks.Glue, { status: 'failed' });
  await log(tasks.Glue, 1);
  const marks = async () => (await work()).map(({ outOfPeriod }) => outOfPeriod);
  expect(await marks()).toEqual(['before', null, null, 'closed', 'after']);
  await worker.patch(`/worklogs/${late}`, { day: '2077-03-05' });
  expect((await marks()).at(-1)).toBeNull();
});

describe('analysis', () => {
  test('has money only for those who may see costs, and no formula in its CSV', async () => {
    await log(tasks.Cut, 90, { note: '=1+1' });
    await log(tasks.Glue, 20, { day: '2077-03-08' });
    await admin.patch(`/people/${worker.id}`, { hourlyCost: 99 });
    expect(await admin.read(own('/worklogs/totals', 'groupBy=week&thenBy=class'))).toMatchObject({
      total: { count: 2, minutes: 110, cost: '91.85', uncostedMinutes: 0 },
      groups: [
        { keys: [{ id: MONDAY }, { name: 'No class' }], minutes: 90, cost: '75.15' },
        { keys: [{ id: '2077-03-08' }, {}], minutes: 20, cost: '16.70' },
      ],
    });
    await admin.patch(`/people/${worker.id}`, { hourlyCost: 50.1 });
    expect(await admin.read(own('/worklogs/export'))).toContain(`"'=1+1",,90,1.5,50.1,75.15\r\n`);
    const paths = ['', '/totals', '/export'].flatMap((end) =>
      ['', 'groupBy=task&thenBy=project', 'groupBy=person&thenBy=month'].map((by) =>
        own(`/worklogs${end}`, by),
      ),
    );
    for (const path of [...paths, `/tasks/${tasks.Cut}/worklogs`])
      expect(JSON.stringify(await worker.read(path))).not.toMatch(/Cost|"cost"|75\.15|91\.85/);
  });

  test('pages through worklogs of one day without a gap', async () => {
    const items = [1, 2, 3].map((minutes) => ({ taskId: tasks.Cut, day: MONDAY, minutes }));
    await worker.create('/worklogs', { items });
    const { next } = await worker.read(own('/worklogs', 'limit=2'));
    expect(await work(worker, `cursor=${next}`)).toMatchObject([{ minutes: 1 }]);
  });

  test('moves and re-dates all or none, and prices moved work anew', async () => {
    const ids = [await log(tasks.Cut, 60), await log(tasks.Cut, 60, { day: '2077-03-02' })];
    expect((await change(worker, ids, { taskId: tasks.Secret })).status).toBe(404);
    expect((await change(worker, [...ids, tasks.id], { shiftDays: 1 })).status).toBe(404);
    await admin.create(`/tasks/${tasks.Secret}/assignments`, {
      resourceId: worker.id,
      role: 'Worker',
      hourlyCost: 80,
    });
    expect((await change(admin, ids, { taskId: tasks.Secret, shiftDays: 1 })).body).toEqual({
      changed: 2,
    });
    expect(await work(admin)).toMatchObject([
      { day: '2077-03-02', task: { name: 'Secret' }, cost: '80.00' },
      { day: '2077-03-03', task: { name: 'Secret' } },
    ]);
  });
});

test('nothing gets into or out of a submitted week, whose work can still be billed', async () => {
  const [inside, outside] = [
    await log(tasks.Cut, 60),
    await log(tasks.Cut, 60, { day: '2077-03-08' }),
  ];
  const { id } = await worker.create('/approvals', { kind: 'week', week: MONDAY });
  for (const attempt of [
    () => cell(5),
    () => cell(5, '2077-03-02'),
    () => worker.patch(`/worklogs/${inside}`, { note: 'x' }),
    () => change(worker, [inside], { classId: classes.Billable }),
    () => change(admin, [inside], { taskId: tasks.Glue }),
    () => change(admin, [inside], { shiftDays: 14, classId: classes.Billed }),
    () => change(admin, [outside], { day: MONDAY }),
  ])
    expect(await attempt()).toMatchObject(problem(409, 'week_locked'));
  expect(await admin.post(`/tasks/${id}/worklogs`, { day: MONDAY, minutes: 5 })).toMatchObject(
    problem(409, 'not_for_work'),
  );

  expect((await change(worker, [outside], { classId: classes.Billed })).status).toBe(403);
  expect((await change(admin, [inside], { classId: classes.Billed })).status).toBe(200);
  await worker.create(`/approvals/${id}/withdraw`);
  expect(await cell(5)).toMatchObject(problem(409, 'worklog_final'));
  expect(await admin.delete(`/worklogs/${inside}`)).toMatchObject(problem(409, 'worklog_final'));
  expect(await admin.delete(`/worklog-classes/${classes.Billed}`)).toMatchObject(
    problem(409, 'class_in_use'),
  );
});

test('classes are added, renamed and removed, and their names are unique', async () => {
  const name = `Sample ${crypto.randomUUID()}`;
  const { id } = await admin.create('/worklog-classes', { name, isFinal: true });
  const path = `/worklog-classes/${id}`;
  expect(await admin.patch(path, { name: 'BILLED' })).toMatchObject(problem(409, 'name_taken'));
  expect((await admin.patch(path, { name: `${name}!` })).body).toEqual({
    id,
    name: `${name}!`,
    isFinal: true,
  });
  await admin.remove(path);
  expect(await change(worker, [await log(tasks.Cut, 5)], { classId: id })).toMatchObject(
    problem(422, 'unknown_class'),
  );
});

describe('a counter', () => {
  const start = async (taskId) => (await worker.create('/counters', { taskId })).id;
  const counters = async () => (await worker.read('/counters')).items;
  const age = (id, seconds) =>
    db('counters')
      .where({ id })
      .update({
        startedAt: db.raw('started_at - make_interval(secs => ?)', [seconds]),
        stopsAt: db.raw('stops_at - make_interval(secs => ?)', [seconds]),
      });

  test('is logged when another starts, and leaves nothing if it has counted no minute', async () => {
    await age(await start(tasks.Cut), 25 * 60);
    const id = await start(tasks.Glue);
    expect(await counters()).toMatchObject([{ id, task: { name: 'Glue' } }]);
    await age(id, -60);
    expect(await worker.create(`/counters/${id}/stop`)).toMatchObject({ worklogId: null });
    expect(await work()).toMatchObject([
      { minutes: 25, task: { name: 'Cut' }, isUnattended: false },
    ]);
  });

  test('is stopped by its workflow’s timer after a working day', async () => {
    await titles(worker);
    await age(await start(tasks.Cut), 8 * 3600 - 3);
    await nudge(db, 'counters');
    await eventually(async () => expect(await counters()).toEqual([]));
    expect(await work()).toMatchObject([{ minutes: 480, isUnattended: true }]);
    expect(await titles(worker)).toEqual(['Your counter stopped by itself after 8:00']);
  });

  test('keeps its time if its task has gone, to be logged elsewhere', async () => {
    const id = await start(tasks.Cut);
    await age(id, 600);
    await admin.remove(`/tasks/${tasks.Cut}`);
    expect(await worker.create(`/counters/${id}/stop`)).toMatchObject({
      worklogId: null,
      problem: expect.any(String),
    });
    await worker.create(`/counters/${id}/stop`, { taskId: tasks.Glue });
    expect(await work()).toMatchObject([{ minutes: 10, task: { name: 'Glue' } }]);
    expect(await counters()).toEqual([]);
  });
});

test('changes, groups and classes have their limits', async () => {
  const ids = Array(LIMITS.worklogsPerChange + 1).fill(tasks.id);
  expect(await change(worker, ids, { shiftDays: 1 })).toMatchObject({ status: 422 });
  await db.raw(
    "insert into worklogs (task_id, person_id, day, minutes, note) select ?, ?, date '2100-01-01' + n, 1, '' from generate_series(0, ?) n",
    [tasks.Cut, worker.id, LIMITS.workGroups],
  );
  expect(await worker.get(own('/worklogs/totals', 'groupBy=day'))).toMatchObject(
    problem(422, 'too_many_groups'),
  );
  expect((await worker.read(own('/worklogs/export'))).trim().split('\n')).toHaveLength(
    LIMITS.workGroups + 2,
  );
  await db('worklogs').where({ personId: worker.id }).delete();

  const more = Array.from({ length: LIMITS.worklogClasses - 3 }, (_, at) => ({
    name: `Sample ${at}`,
    isFinal: false,
  }));
  const added = await db('worklogClasses').insert(more).returning('id');
  const refused = await admin.post('/worklog-classes', { name: 'One more', isFinal: false });
  await db('worklogClasses')
    .whereIn(
      'id',
      added.map(({ id }) => id),
    )
    .delete();
  expect(refused).toMatchObject(problem(409, 'too_many_classes'));
});
