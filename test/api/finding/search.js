import { LIMITS } from '../../../engine/limits.js';
import { at } from '../../support/agenda.js';
import { eventually, problem } from '../../support/client.js';
import { upload } from '../../support/documents.js';
import { db, logWork, newWord, team } from './world.js';

const find = async (person, q) =>
  (await person.read(`/search?${new URLSearchParams({ q })}`)).items;
const titles = async (person, q) => (await find(person, q)).map(({ title }) => title);
const types = async (person, q) => (await find(person, q)).map(({ type }) => type).sort();
const visit = (person, id, type = 'task') => person.create('/visits', { type, id });
const targets = async (person, ...references) =>
  (await person.create('/references', { references })).items;

test('words are found in other forms, without accents, begun and misspelt; quotes are exact', async () => {
  const { admin, worker, Own } = await team();
  const name = 'Painting the café shelves';
  await admin.edit(Own, { name, description: 'Le fatture sono nel warehouse: <b>ACME-42</b>' });
  const hits = [
    'painted',
    'CAFE',
    'fattura',
    'she',
    'caf p',
    'pa',
    'shevles',
    'warehuoses',
    'acme-42',
  ];
  for (const q of [...hits, '"the cafe"', 't:paint'])
    expect([q, await titles(worker, q)]).toEqual([q, expect.arrayContaining([name])]);
  for (const q of ['"painted"', '"cafe the"', 'i:paint', 'cafe oak', "' | !\\:*&(", '""'])
    expect([q, await titles(worker, q)]).toEqual([q, expect.not.arrayContaining([name])]);
  expect(await find(worker, 't:fattura')).toMatchObject([
    { id: Own, context: null, excerpt: expect.stringContaining('fatture') },
  ]);

  await admin.edit(Own, { name: 'Sanding' });
  expect([await titles(worker, 't:shelves'), await titles(worker, 't:sand')]).toEqual([
    [],
    ['Sanding'],
  ]);
  expect((await worker.get(`/search?q=${'a'.repeat(LIMITS.searchCharacters + 1)}`)).status).toBe(
    422,
  );
});

test('a word that fills hundreds of issues hides no other type', async () => {
  const { admin, Own } = await team();
  const word = newWord();
  const rows = Array.from({ length: 310 }, (_, n) => `Sample ${n},${word}`);
  await admin.create(`/tasks/${Own}/issues/import`, ['Title,Description', ...rows].join('\n'));
  await admin.create('/boards', { name: word });
  expect((await find(admin, word))[0]).toMatchObject({ type: 'board', title: word });
});

test('titles rank above texts, and what one returns to above its like, among any number', async () => {
  const { admin, worker, id, Own } = await team();
  const word = newWord();
  const add = (name, more) => ({
    action: 'add',
    id: crypto.randomUUID(),
    parentId: Own,
    name,
    ...more,
  });
  const many = Array.from({ length: 130 }, (_, n) => add(`${word}s part ${n}`));
  await admin.editMany(id, ...many, add(word));
  await admin.edit(Own, { description: word });
  expect(await titles(worker, word)).toEqual([
    word,
    ...Array(19).fill(expect.stringMatching(/part/)),
  ]);

  const [often, last] = [many[129].id, many[128].id];
  for (const each of [often, often, often, last]) await visit(worker, each);
  const ids = (items) => items.map((each) => each.id);
  expect(ids(await find(worker, `${word} part`)).slice(0, 2)).toEqual([often, last]);
  expect(ids(await find(worker, ''))).toEqual([last, often]);
  expect(ids((await worker.read('/visits?order=used')).items)).toEqual([often, last]);

  const old = { personId: worker.id, type: 'task', weight: 1, at: new Date(0) };
  await db('visits').insert(
    Array.from({ length: LIMITS.visitsPerPerson }, () => ({ ...old, id: crypto.randomUUID() })),
  );
  await visit(worker, Own);
  expect(await db('visits').where({ personId: worker.id })).toHaveLength(LIMITS.visitsPerPerson);
});

test('search, visits and references reveal nothing that the person may not read', async () => {
  const { admin, worker, id, Own, Other } = await team();
  const [open, secret] = [newWord(), newWord()];
  async function fill(taskId, word, memberIds) {
    await admin.edit(taskId, { name: `Task ${word}` });
    await logWork(admin, taskId, { note: word });
    const board = await admin.create('/boards', { name: 'Sample board', memberIds });
    await admin.create(`/boards/${board.id}/notes`, { text: word });
    return {
      task: { id: taskId },
      board,
      issue: await admin.create('/issues', { taskId, title: word }),
      document: await admin.create('/documents', { taskId, title: 'Sample', text: word }),
    };
  }
  const [seen, hidden] = [await fill(Own, open, [worker.id]), await fill(Other, secret, [])];
  await admin.edit(id, { name: `Project ${secret}` });
  await admin.create('/issues', { title: `To-do ${secret}` });
  const person = await admin.create('/people', { name: `Sample ${open}`, jobTitle: secret });
  const gone = await admin.create('/people', { name: `Sample ${secret}` });
  await admin.patch(`/people/${gone.id}`, { isHidden: true });

  const ALL = ['board', 'document', 'issue', 'person', 'task', 'worklog'];
  expect(await types(worker, open)).toEqual(ALL);
  expect(await types(admin, secret)).toEqual([...ALL, 'issue', 'person', 'task'].sort());
  expect(JSON.stringify(await find(worker, open))).not.toContain(secret);
  const { code } = await admin.read(`/tasks/${Other}`);
  const references = ({ task, issue, board }) => [
    `T#${task.id}#`,
    `I#${issue.number}#`,
    `B#${board.id}#`,
  ];
  const tries = [secret, secret.slice(0, 6), `${secret}a`, `"${secret}"`, `${open} ${secret}`];
  for (const q of [
    ...tries,
    `t:"${code}"`,
    `T#${code}#`,
    ...references(hidden).map((each) => `"${each}`),
  ])
    expect([q, await find(worker, q)]).toEqual([q, []]);
  expect((await find(worker, `#${hidden.issue.number}`)).map((each) => each.id)).not.toContain(
    hidden.issue.id,
  );

  expect(await targets(worker, ...references(hidden), `T#${code}#`, `R#${gone.id}#`)).toEqual([]);
  expect(await targets(admin, ...references(hidden), `T#${code.toLowerCase()}#`)).toHaveLength(4);
  expect(await targets(worker, ...references(seen), `R#${person.id}#`, 'I#-#', 'x')).toMatchObject([
    { path: `/tasks/${Own}` },
    { path: `/issues/${seen.issue.id}` },
    { path: `/talk/boards/${seen.board.id}` },
    { path: `/people/${person.id}`, context: null },
  ]);
  const tooMany = { references: Array(LIMITS.referencesPerText + 1).fill('I#1#') };
  expect(await worker.post('/references', tooMany)).toMatchObject(problem(422, 'invalid_request'));

  for (const [type, each] of Object.entries(hidden)) await visit(worker, each.id, type);
  await visit(worker, Own);
  expect(await titles(worker, '')).toEqual([`Task ${open}`]);
  await worker.create('/issues', { title: `To-do ${open}` });
  await admin.remove(`/tasks/${Own}`);
  expect(await titles(worker, '')).toEqual([]);
  expect(await types(admin, open)).toEqual(['board', 'person']);
});

test('a private event and a meeting are found and linked by their people alone', async () => {
  const { admin, worker } = await team();
  const [guest, word] = [await admin.hire('Sample guest'), newWord()];
  const event = { title: word, ...at(1, 9), attendeeIds: [worker.id], isPrivate: true };
  const { id } = await guest.create('/events', event);
  const meeting = await guest.create('/meetings', { eventId: id });
  const references = [`E#${id}#`, `M#${meeting.id}#`];
  expect(await types(worker, word)).toEqual(['event', 'meeting']);
  expect(await targets(worker, ...references)).toMatchObject([
    { path: `/agenda?event=${id}&day=2077-03-01` },
    { path: `/meetings/${meeting.id}` },
  ]);
  expect([await find(admin, word), await targets(admin, ...references)]).toEqual([[], []]);

  await guest.create('/events', { title: `Open ${word}`, ...at(2, 9) });
  expect([await titles(admin, word), await titles(worker, `open ${word}`)]).toEqual([
    [`Open ${word}`],
    [],
  ]);
});

test('a document is found by its newest version, however long and varied that is', async () => {
  const { worker, Own } = await team();
  const [first, last] = [newWord(), newWord()];
  const filler = Array.from({ length: 140_000 }, (_, n) => `日本${n.toString(36)}`).join(' ');
  const text = `${first} ${filler.slice(0, LIMITS.readCharacters - 100)} ${last} at last`;
  const { body } = await upload(worker, { taskId: Own }, 'long.txt', text, 'text/plain');
  await eventually(async () =>
    expect(await find(worker, `"${last} at"`)).toMatchObject([
      { id: body.id, excerpt: expect.stringContaining(last) },
    ]),
  );

  const long = `${first} ${'sample '.repeat(6000)} ${last}`;
  const { id } = await worker.create('/documents', { taskId: Own, title: 'Notes', text: long });
  expect(await titles(worker, `notes ${first} ${last}`)).toEqual(['Notes']);
  await worker.create(`/documents/${id}/versions`, { text: last });
  expect([await titles(worker, `notes ${first}`), await titles(worker, `notes ${last}`)]).toEqual([
    [],
    ['Notes'],
  ]);
  await worker.remove(`/documents/${body.id}`);
  expect(await db('searchEntries').where({ sourceId: body.id })).toEqual([]);
});

test('moving dates writes nothing to the index', async () => {
  const { admin, Own } = await team();
  const version = () => db('searchEntries').where({ sourceId: Own }).pluck('xmin');
  const before = await version();
  await admin.edit(Own, { duration: 9 });
  expect([before.length, await version()]).toEqual([1, before]);
});
