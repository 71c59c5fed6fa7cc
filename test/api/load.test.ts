import { addDays } from '../../engine/calendar/days.js';
import { LIMITS } from '../../engine/limits.js';
import { problem, sharedAdmin } from '../support/client.js';
import { assign, DAY } from '../support/costs.js';
import * as d from '../support/diagram.js';

let admin, manager;
beforeAll(async () => {
  admin = await sharedAdmin();
  manager = await admin.hire('Sample manager');
});

const day = (number) => addDays(DAY, number - 1);
const WEEK = `from=${day(1)}&to=${day(5)}`;
const hours = (minutes) => minutes.map((each) => each / 60).join(' ');
const breakdown = (by, { id }, query = '') => by.read(`/people/${id}/load?${WEEK}&${query}`);
const load = async (person, query) => hours((await breakdown(admin, person, query)).minutes);
const cell = ({ id }, on, minutes) => ({ assignmentId: id, day: day(on), minutes });
const plan = (by, ...cells) => by.patch('/planned-hours', { cells });

/** Somebody with 20 hours of a task of a week. */
async function busy(more) {
  const [person, tasks] = [await admin.hire('Sample worker', more), await admin.plan('A:5 B:2')];
  await assign(admin, tasks.id, manager, 'Project manager');
  const held = await assign(admin, tasks.A, person, 'Worker', { estimateMinutes: 20 * 60 });
  return { ...tasks, person, held };
}

const file = (taskId, { id }, title) =>
  admin.create('/issues', { taskId, title, assigneeId: id, estimateMinutes: 120, due: day(2) });

test('load is planned hours and estimates, each of which can be left out, less absences', async () => {
  const { A, person, held } = await busy({ hoursPerDay: 6 });
  expect(await load(person)).toBe('4 4 4 4 4');
  await plan(manager, cell(held, 1, 8 * 60));
  await file(A, person, 'Crack');
  expect(await load(person)).toBe('9 4 3 3 3');
  expect(await load(person, 'planned=false')).toBe('5 5 4 4 4');
  expect(await load(person, 'assignments=false')).toBe('9 1 0 0 0');
  expect(await load(person, 'issues=false')).toBe('8 3 3 3 3');

  await admin.create(`/people/${person.id}/absences`, { firstDay: day(2), lastDay: day(3) });
  const { capacity, minutes, parts } = await breakdown(manager, person);
  expect(hours(capacity)).toBe('6 0 0 6 6');
  expect(parts.map((p) => `${p.source} ${(p.issue ?? p.task).name} ${hours(p.minutes)}`)).toEqual([
    'planned A 8 0 0 0 0',
    'assignments A 0 0 0 6 6',
    'issues Crack 2 0 0 0 0',
  ]);
  expect((await manager.read(`/load?${WEEK}&taskId=${A}`)).items).toContainEqual({
    ...{ id: person.id, name: person.name, capacity, minutes },
  });
});

test('workers share a task’s estimate, and what is disabled, closed or deleted counts no more', async () => {
  const { A, B, person, held } = await busy();
  await admin.edit(B, { estimateMinutes: 8 * 60 });
  await Promise.all([assign(admin, B, person), assign(admin, B, admin)]);
  await assign(admin, B, manager, 'Stakeholder');
  expect(await load(person)).toBe('6 6 4 4 4');
  await admin.edit(B, { status: 'done' });
  expect(await load(person)).toBe('4 4 4 4 4');
  await file(A, person, 'Crack');
  await admin.patch(`/assignments/${held.id}`, { isEnabled: false });
  expect(await plan(manager, cell(held, 1, 60))).toMatchObject(problem(409, 'not_plannable'));
  expect(await load(person)).toBe('1 1 0 0 0');
  await admin.remove(`/tasks/${A}`);
  expect(await load(person)).toBe('0 0 0 0 0');
});

test('work that one may not read is one nameless part, and a colleague sees no load', async () => {
  const { A, person } = await busy();
  const { Secret } = await admin.plan('Secret:5');
  await assign(admin, Secret, person, 'Worker', { estimateMinutes: 5 * 60 });
  await file(Secret, person, 'Secret fault');
  const seen = await breakdown(manager, person);
  expect(seen.parts.map((part) => `${part.source} ${hours(part.minutes)}`)).toEqual([
    'assignments 4 4 4 4 4',
    'hidden 2 2 1 1 1',
  ]);
  const grid = await manager.read(`/planned-hours?${WEEK}&personId=${person.id}`);
  expect(JSON.stringify([seen, grid])).not.toMatch(new RegExp(`Secret|${Secret}`));

  await assign(admin, A, manager);
  const { items } = await person.read(`/load?${WEEK}`);
  expect(items.map(({ id }) => id)).toEqual([person.id]);
});

test('hours are planned all or none, by whoever assigns or works, and read by task or person', async () => {
  const { id, B, person, held } = await busy();
  const other = await assign(admin, B, manager);
  await assign(admin, id, person, 'Stakeholder');
  const grid = async (query) =>
    (await manager.read(`/planned-hours?${WEEK}&${query}`)).items.map(
      (row) => `${row.task.name} ${hours(row.minutes)} = ${row.plannedMinutes / 60}`,
    );
  expect((await plan(person, cell(held, 1, 60), cell(other, 1, 60))).status).toBe(403);
  expect(await plan(person, cell(held, 1, 1441))).toMatchObject(
    problem(422, 'invalid_request', /24/),
  );
  expect(await grid(`personId=${person.id}`)).toEqual(['A 0 0 0 0 0 = 0']);
  await plan(person, cell(held, 1, 60), cell(held, 2, 60), cell(held, 2, 90), cell(held, 9, 60));
  await plan(manager, cell(held, 1, 0), cell(other, 5, 120));
  expect(await grid(`taskId=${id}`)).toEqual([
    'A 0 1.5 0 0 0 = 2.5',
    'B 0 0 0 0 2 = 2',
    // Its two managers, but not its stakeholder.
    ...Array(2).fill('Plan 0 0 0 0 0 = 0'),
  ]);
  const first = await manager.read(`/planned-hours?${WEEK}&taskId=${id}&limit=1`);
  expect((await grid(`taskId=${id}&cursor=${first.next}`)).length).toBe(3);
});

test('priorities change from given days on, one a day', async () => {
  const { A, person, held } = await busy();
  const set = (...priorityChanges) => manager.patch(`/assignments/${held.id}`, { priorityChanges });
  const [early, late] = [2, 4].map((on) => ({ from: day(on), priority: 'urgent' }));
  expect(await set(early, early)).toMatchObject(problem(422, 'invalid_request', /one priority/));
  await set(late, early);
  await manager.patch(`/assignments/${held.id}`, { risk: 5 });
  const kept = { priority: 'normal', priorityChanges: [early, late] };
  expect((await person.read(`/tasks/${A}`)).assignments).toMatchObject([kept]);
  expect((await breakdown(person, person)).parts).toMatchObject([{ assignment: kept }]);
});

test('whoever a step is reassigned to takes over its priorities', async () => {
  const xml = d.diagram(d.start(), d.steps('A'), d.path('start', 'A'));
  const id = await admin.launch(xml, { assignees: { A: [manager.id] } });
  const step = await manager.step(id, 'A');
  const held = async () => (await admin.read(`/tasks/${step.taskId}`)).assignments;
  const priorityChanges = [{ from: DAY, priority: 'high' }];
  await admin.patch(`/assignments/${(await held())[0].id}`, { priorityChanges });
  await admin.create(`/steps/${step.id}/reassign`, { from: manager.id, to: admin.id });
  expect(await held()).toMatchObject([{ resourceId: admin.id, priorityChanges }]);
});

test('the limits hold', async () => {
  const { held } = await busy();
  const upTo = (count, each) => Array.from({ length: count }, (_, at) => each(at + 1));
  const load = (count) => manager.get(`/load?from=${day(1)}&to=${day(count)}&limit=1`);
  const cells = (count) => plan(manager, ...upTo(count, (on) => cell(held, on, 1)));
  const changes = (count) =>
    manager.patch(`/assignments/${held.id}`, {
      priorityChanges: upTo(count, (on) => ({ from: day(on), priority: 'low' })),
    });
  for (const [attempt, limit] of [
    [load, LIMITS.loadDays],
    [cells, LIMITS.plannedCells],
    [changes, LIMITS.priorityChanges],
  ]) {
    expect((await attempt(limit)).status).toBe(200);
    expect(await attempt(limit + 1)).toMatchObject(problem(422, 'invalid_request'));
  }
  expect((await load(0)).status).toBe(422);
});
