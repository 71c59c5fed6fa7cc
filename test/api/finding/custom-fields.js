import { addField } from '../../../engine/custom-fields/commands.js';
import { LIMITS } from '../../../engine/limits.js';
import { problem } from '../../support/client.js';
import { db, define, exported, fill, newWord, team } from './world.js';

const where = (field, example) =>
  `where=${encodeURIComponent(JSON.stringify({ [`custom:${field.id}`]: example }))}`;
const shownOn = async (person, path, ...fields) => {
  const all = (await person.read(`${path}/custom-values`)).fields;
  return fields.map(({ id }) => all.find((each) => each.id === id).shown);
};
const choices = (...names) => ({ choices: names.map((name) => ({ name })) });

test('a value of each type is checked, kept, logged, found, exported and copied', async () => {
  const { admin, worker, id, Own, Other } = await team();
  const text = await define(admin, 'task', 'text');
  const number = await define(admin, 'task', 'number');
  const date = await define(admin, 'task', 'date');
  const choice = await define(admin, 'task', 'choice', choices('Oak', 'Ash'));
  const person = await define(admin, 'task', 'person');
  const fields = [text, number, date, choice, person];
  const given = [' =1+1 ', -2.5, '2077-03-04', choice.choices[1].id, worker.id];
  const shown = ['=1+1', -2.5, '2077-03-04', 'Ash', 'Sample worker'];
  const path = `/tasks/${Own}`;
  await fill(admin, path, ...fields.map((field, at) => [field, given[at]]));
  await fill(admin, `/tasks/${Other}`, [number, 0]);

  const half = await fill(admin, path, [text, 'Lost'], [person, crypto.randomUUID()]);
  expect(half).toMatchObject(problem(422, 'invalid_value', /no such person/));
  const ofIssues = await define(admin, 'issue', 'text');
  expect(await fill(admin, path, [ofIssues, 'x'])).toMatchObject(problem(422, 'unknown_field'));
  expect(await shownOn(worker, path, ...fields)).toEqual(shown);
  expect((await worker.read(`${path}/history`)).items.map(({ reason }) => reason)).toContain(
    `“${choice.name}”: none → Ash`,
  );

  for (const [field, example, names] of [
    [text, '*"1+1"', 'Own'],
    [number, '<0', 'Own'],
    [number, '0', 'Other'],
    [number, '()', 'Plan'],
    [date, 'march 2077', 'Own'],
    [choice, 'ash, elm', 'Own'],
    [choice, '!ash', 'Other Plan'],
    [person, 'worker', 'Own'],
  ]) {
    const { items } = await admin.read(`/tasks?projectId=${id}&sort=name&${where(field, example)}`);
    expect([example, items.map(({ name }) => name).join(' ')]).toEqual([example, names]);
  }
  for (const asked of [where(number, 'many'), where(ofIssues, 'x')])
    expect(await admin.get(`/tasks?${asked}`)).toMatchObject(problem(422, 'invalid_filter'));

  const [row, ...others] = await exported(worker, 'tasks', { projectId: id });
  expect(fields.map(({ name }) => row[name])).toEqual(["'=1+1", '-2.5', ...shown.slice(2)]);
  expect(others).toEqual([]);

  expect((await admin.post('/copies?dryRun=true', { sourceIds: [id] })).status).toBe(200);
  for (const parentId of [Other, null]) {
    const { ids } = await admin.create('/copies', { sourceIds: [Own], parentId });
    expect(await shownOn(admin, `/tasks/${ids[0]}`, ...fields)).toEqual(shown);
  }
  await admin.create(`/tasks/${Own}/move`, { parentId: (await admin.plan('')).id });
  await fill(admin, path, [text, ''], [number, null]);
  expect(await shownOn(admin, path, ...fields)).toEqual([null, null, ...shown.slice(2)]);
});

test('an issue’s values come along with its copies, and a person who is named stays', async () => {
  const { admin, Own } = await team();
  const field = await define(admin, 'issue', 'person');
  const named = await admin.create('/people', { name: 'Sample tester' });
  const { id } = await admin.create('/issues', { taskId: Own, title: 'Crack' });
  await fill(admin, `/issues/${id}`, [field, named.id]);
  expect((await admin.read(`/issues/${id}/history`)).items[0].changes).toEqual([
    { field: `“${field.name}”`, before: null, after: 'Sample tester' },
  ]);
  await admin.create(`/issues/${id}/clone`);
  await admin.create('/copies', { sourceIds: [Own], keepIssues: true });
  expect((await admin.read(`/issues?${where(field, 'tester')}`)).items).toHaveLength(4);

  const own = await define(admin, 'resource', 'text');
  await fill(admin, `/people/${named.id}`, [own, 'x']);
  const removal = () => admin.delete(`/people/${named.id}`);
  expect(await removal()).toMatchObject(problem(409, 'person_in_use', /has mentions in custom/));
  await admin.remove(`/custom-fields/${field.id}`);
  expect((await removal()).status).toBe(200);
});

test('a stranger’s values can’t be read, guessed at by a filter, or seen in the log', async () => {
  const { admin, worker } = await team();
  const [name, secret] = [newWord(), newWord()];
  const field = await define(admin, 'resource', 'text');
  const { id } = await admin.create('/people', { name });
  await fill(admin, `/people/${id}`, [field, secret]);
  for (const example of [secret, '!other', '!()', '(), !()']) {
    const count = async (person) =>
      (await person.read(`/people?q=${name}&${where(field, example)}`)).items.length;
    expect([example, await count(worker), await count(admin)]).toEqual([example, 0, 1]);
  }
  expect((await worker.get(`/people/${id}/custom-values`)).status).toBe(404);
  expect(await exported(worker, 'people', { q: name })).toMatchObject([{ [field.name]: '' }]);
  expect(await exported(admin, 'people', { q: name })).toMatchObject([{ [field.name]: secret }]);
  expect((await admin.read(`/audit?subject=${id}`)).items[0].changes).toEqual([
    { field: `“${field.name}”`, after: 'set' },
  ]);
});

test('fields and choices are renamed, ordered and removed, and saved filters go on', async () => {
  const { admin, worker, id, Own, Other } = await team();
  const first = await define(admin, 'task', 'text');
  const field = await define(admin, 'task', 'choice', choices('Oak', 'Ash'));
  const [oak, ash] = field.choices;
  const address = `/custom-fields/${field.id}`;
  await fill(admin, `/tasks/${Own}`, [field, oak.id]);
  await fill(admin, `/tasks/${Other}`, [field, ash.id]);
  const examples = JSON.stringify({ name: 'o*', [`custom:${field.id}`]: 'beech' });
  const query = { view: 'all', where: examples };
  await worker.create('/filters', { list: 'tasks', name: 'Mine', query });
  expect(await admin.read(`${address}/usage`)).toMatchObject({
    ...{ values: 2, filters: 1 },
    choices: [{ values: 1 }, { values: 1 }],
  });

  for (const [edit, refusal] of [
    [{ name: first.name.toUpperCase() }, problem(409, 'name_taken')],
    [choices(), problem(422, 'invalid_choices', /at least one/)],
    [choices('Elm', 'elm'), problem(422, 'invalid_choices', /twice/)],
    [{ choices: [{ id: first.id, name: 'Elm' }] }, problem(422, 'invalid_choices', /removed/)],
    [
      choices(...Array.from({ length: LIMITS.choicesPerField + 1 }, (_, at) => `c${at}`)),
      problem(422, 'invalid_request', /choices/),
    ],
  ])
    expect(await admin.patch(address, edit)).toMatchObject(refusal);

  const renamed = [{ name: 'Elm' }, { id: oak.id, name: 'Beech' }];
  await admin.patch(address, { name: newWord(), position: 0, choices: renamed });
  const order = (await worker.read('/custom-fields?holder=task')).items.map((each) => each.id);
  expect(order.indexOf(field.id)).toBeLessThan(order.indexOf(first.id));
  expect(await shownOn(admin, `/tasks/${Own}`, field)).toEqual(['Beech']);
  expect(await shownOn(admin, `/tasks/${Other}`, field)).toEqual([null]);
  const found = async () =>
    (await admin.read(`/tasks?projectId=${id}&where=${encodeURIComponent(examples)}`)).items.length;
  expect(await found()).toBe(1);

  await admin.remove(address);
  expect(await found()).toBe(2);
  const saved = (await worker.read('/filters')).items.find(({ can }) => can.edit);
  expect(saved.query).toEqual({ view: 'all', where: '{"name":"o*"}' });
});

test('there is a limit to the number of fields', async () => {
  const actor = { id: null, name: 'Sample', isAdmin: true, grants: [] };
  // The refusal undoes them all, so no other test sees them.
  const tooMany = db.transaction(async (trx) => {
    for (let count = 0; count <= LIMITS.customFields; count++)
      await addField(trx, actor, { holder: 'issue', name: newWord(), kind: 'text', choices: [] });
    throw new Error('All were added');
  });
  await expect(tooMany).rejects.toMatchObject({ data: { code: 'too_many' } });
});
