import { LISTS } from '../../../engine/filters/lists.js';
import { LIMITS } from '../../../engine/limits.js';
import { eventually, problem } from '../../support/client.js';
import { db, logWork, newWord, team } from './world.js';

const address = (list, where, more) =>
  `/${list}?${new URLSearchParams({ where: JSON.stringify(where), ...more })}`;
const listed = async (person, ...asked) =>
  (await person.read(address(...asked))).items
    .map((each) => each.name ?? each.title ?? each.note)
    .sort();

test('every operator picks the right tasks', async () => {
  const { admin, id, Own, Oak } = await team('Own:2 Oak:5 Soak');
  await admin.edit(Oak, { tags: ['Façade', 'wood'], description: '100%' });
  await admin.edit(Own, { description: '100 nails\\' });
  for (const [where, names] of [
    [{ name: 'OAK' }, 'Oak Soak'],
    [{ name: 'o*' }, 'Oak Own'],
    [{ name: '"oak", *n+!p*' }, 'Oak Own'],
    [{ name: 'p:s' }, 'Plan Soak'],
    [{ description: '0%' }, 'Oak'],
    [{ description: '*＼' }, 'Own'],
    [{ description: '()' }, 'Plan Soak'],
    [{ tags: 'facade + wood' }, 'Oak'],
    [{ tags: '!wood', duration: '<5' }, 'Own Soak'],
    [{ assignee: 'worker', type: '!x' }, 'Own'],
    [{ end: '2/3/2077:4/3/2077', dateFormat: 'D/M/Y' }, 'Own'],
    [{ end: '>ny + march 2077', closed: '!tm', status: '!done' }, 'Oak Own Plan Soak'],
  ])
    expect([where, (await listed(admin, 'tasks', where, { projectId: id })).join(' ')]).toEqual([
      where,
      names,
    ]);

  for (const [where, detail] of [
    [{ end: 'soon' }, /^End: “soon” isn’t a day/],
    [{ constructor: 'x' }, /no field “constructor”/],
    [['name'], /JSON object/],
  ])
    expect(await admin.get(address('tasks', where))).toMatchObject(
      problem(422, 'invalid_filter', detail),
    );
});

test('every field of every list can be asked, and none tells what the list would hide', async () => {
  const { admin, worker, id, Own, Other } = await team();
  const counter = await admin.create('/protocols', { name: newWord(), isOpen: true });
  for (const [list, fields] of Object.entries(LISTS)) {
    const path = list === 'protocol-numbers' ? `protocols/${counter.id}/numbers` : list;
    const asker = /^(audit|definitions|migrations)$|mail/.test(list) ? admin : worker;
    const exampleFor = ({ kind, choices }) =>
      `(), !${choices?.[0] ?? { day: 'lm', instant: 'lm', number: '1:2', hours: '>1h' }[kind] ?? 'a*'}`;
    const where = Object.fromEntries(
      Object.entries(fields).map(([key, field]) => [key, exampleFor(field)]),
    );
    expect([list, (await asker.get(address(path, where))).status]).toEqual([list, 200]);
  }

  const secret = newWord();
  await admin.edit(id, { name: secret });
  await admin.create('/people', { name: secret, jobTitle: 'Joiner' });
  const report = await admin.hire('Sample report', { managerId: worker.id });
  await admin.create(`/tasks/${Other}/assignments`, { resourceId: report.id, role: 'Worker' });
  await logWork(report, Other, { note: secret });
  await logWork(worker, Own, { note: 'Glue', minutes: 90 });
  await admin.create('/issues', { taskId: Other, title: secret });
  await admin.create('/documents', { taskId: Other, title: secret, text: 'x' });
  for (const [list, where] of [
    ['tasks', { project: secret }],
    ['projects', { name: secret }],
    ['people', { name: secret, jobTitle: 'join' }],
    ['people', { name: secret, jobTitle: '!smith' }],
    ['worklogs', { note: secret }],
    ['worklogs', { task: 'other', project: secret }],
    ['issues', { title: secret, created: '-1d:+1d' }],
    ['documents', { title: secret, kind: 'text' }],
  ]) {
    expect([where, await listed(worker, list, where)]).toEqual([where, []]);
    expect([where, (await listed(admin, list, where)).length > 0]).toEqual([where, true]);
  }
  const heard = (where) => listed(worker, 'notifications', where);
  await eventually(async () => expect(await heard({ task: 'own' })).not.toEqual([]));
  expect(await heard({ project: secret })).toEqual([]);
  const totals = await worker.read(address('worklogs/totals', { hours: '>1' }));
  expect(totals.total).toMatchObject({ count: 1, minutes: 90 });
});

test('a filter is saved as typed, shared, made a default and withdrawn', async () => {
  const { admin, worker } = await team();
  const other = await admin.hire('Sample colleague');
  const query = { where: '{"changed":"lm"}' };
  const filter = { list: 'documents', name: 'Last month', query };
  const { id } = await worker.create('/filters', filter);
  const path = `/filters/${id}`;
  const seen = async (person) => (await person.read('/filters?list=documents')).items;
  expect(await worker.post('/filters', filter)).toMatchObject(problem(409, 'name_taken'));
  expect(await worker.patch(path, { query: { where: '{"changed":"x"}' } })).toMatchObject(
    problem(422, 'invalid_filter'),
  );
  expect(
    (await worker.patch(path, { query: { q: 'x'.repeat(LIMITS.filterCharacters) } })).status,
  ).toBe(422);
  expect(await seen(admin)).toEqual([]);

  await worker.patch(path, { isShared: true });
  await other.patch(path, { isDefault: true });
  expect(await seen(other)).toMatchObject([{ query, isDefault: true, can: { edit: false } }]);
  expect(await seen(worker)).toMatchObject([{ isDefault: false }]);
  expect([
    (await other.patch(path, { name: 'x' })).status,
    (await other.delete(path)).status,
  ]).toEqual([403, 403]);
  await worker.patch(path, { isShared: false });
  expect(await seen(other)).toEqual([]);
  await worker.patch(path, { isShared: true });
  expect(await seen(other)).toMatchObject([{ isDefault: false }]);
  await admin.remove(path);

  const row = { ...filter, personId: other.id, isShared: false };
  await db('savedFilters').insert(
    Array.from({ length: LIMITS.filtersPerPerson }, (_, at) => ({ ...row, name: `${at}` })),
  );
  expect(await other.post('/filters', filter)).toMatchObject(problem(422, 'too_many'));
  await other.create('/visits', { type: 'task', id });
  await admin.remove(`/people/${other.id}`);
});
