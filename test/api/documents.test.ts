import { strFromU8, unzipSync } from 'fflate';
import { LIMITS } from '../../engine/limits.js';
import { eventually, problem, sharedAdmin } from '../support/client.js';
import * as d from '../support/diagram.js';
import { download, sampleFile, upload } from '../support/documents.js';
import { useInboxes } from '../support/inbox.js';

const { db, titles } = useInboxes();
let admin, ann, bob;
beforeAll(async () => {
  admin = await sharedAdmin();
  [ann, bob] = await Promise.all([admin.hire('Sample Ann'), admin.hire('Sample Bob')]);
});

async function project() {
  const ids = await admin.plan('A B');
  for (const { id: resourceId } of [ann, bob])
    await admin.create(`/tasks/${ids.id}/assignments`, { resourceId, role: 'Worker' });
  return ids;
}

const listed = async (client, query) =>
  (await client.read(`/documents?${new URLSearchParams(query)}`)).items.map((each) => each.title);
const write = async (client, holder, title = 'Notes') =>
  `/documents/${(await client.create('/documents', { ...holder, title, text: 'First' })).id}`;

test('a lock keeps others from changing a file, and every version stays', async () => {
  const { A: taskId } = await project();
  const at = `/documents/${(await upload(ann, { taskId }, 'C:\\plans\\desk.txt', 'one')).body.id}`;
  await ann.put(`${at}/lock`);
  for (const refused of [
    await bob.post(`${at}/upload?filename=b.txt`, 'theirs'),
    await bob.patch(at, { title: 'Mine' }),
    await bob.put(`${at}/lock`),
    await admin.delete(at),
  ])
    expect(refused).toMatchObject(problem(409, 'locked', /^Sample Ann has locked/));
  expect(await bob.delete(`${at}/lock`)).toMatchObject({ status: 403 });
  await ann.create(`${at}/upload?filename=desk-2.txt&comment=Wider`, 'two');
  await admin.remove(`${at}/lock`);
  await bob.create(`${at}/versions`, { restore: 1 });

  const { title, versions, can } = await bob.read(at);
  expect([title, can]).toEqual(['desk.txt', { change: true, unlock: false, delete: false }]);
  expect(versions.map((v) => [v.number, v.name, v.comment, v.person.name])).toEqual([
    [3, 'desk.txt', 'As version 1', 'Sample Bob'],
    [2, 'desk-2.txt', 'Wider', 'Sample Ann'],
    [1, 'desk.txt', '', 'Sample Ann'],
  ]);
  const contents = await Promise.all(
    [1, 2, 3].map((number) => bob.read(`${at}/versions/${number}`)),
  );
  expect(contents).toEqual(['one', 'two', 'one']);
  await ann.remove(at);
  expect(await listed(ann, { taskId })).toEqual([]);
});

test('of two who change the same version, the second is told', async () => {
  const at = await write(ann, { taskId: (await project()).A });
  const answers = await Promise.all(
    [ann, bob].map((each) => each.post(`${at}/versions`, { text: each.name, base: 1 })),
  );
  expect(answers.map(({ body }) => body.code ?? body.version).sort()).toEqual([2, 'newer_version']);
});

test('bad input is refused in words', async () => {
  const { A: taskId } = await project();
  const add = (more) => ann.post('/documents', { taskId, title: 'x', ...more });
  const at = await write(ann, { taskId });
  expect(await add({ url: 'javascript:alert(1)' })).toMatchObject(
    problem(422, 'invalid_request', /https/),
  );
  expect(await add({})).toMatchObject(problem(422, 'invalid_request', /a text or a url/));
  expect(await add({ text: '', resourceId: ann.id })).toMatchObject(
    problem(422, 'invalid_request', /one of/),
  );
  expect(await add({ text: 'x'.repeat(LIMITS.documentCharacters + 1) })).toMatchObject({
    status: 422,
  });
  expect(await upload(ann, { taskId }, 'a.txt', '')).toMatchObject(problem(422, 'empty_file'));
  expect(await ann.post(`${at}/upload`, 'x')).toMatchObject(problem(422, 'wrong_kind', /a text/));
  expect(await ann.post(`${at}/versions`, { restore: 7 })).toMatchObject({ status: 404 });
  expect(await listed(ann, { taskId })).toEqual(['Notes']);

  await db('documents').where({ taskId }).update({ version: LIMITS.versionsPerDocument });
  expect(await ann.post(`${at}/versions`, { text: 'x' })).toMatchObject(
    problem(409, 'too_many_versions'),
  );
  const filler = { taskId, kind: 'text', title: 'x', changedAt: new Date() };
  await db('documents').insert(Array(LIMITS.documentsPerHolder - 1).fill(filler));
  expect(await add({ text: 'x' })).toMatchObject(problem(409, 'too_many_documents'));
});

test.each([
  ['page.html', 'text/html', 'application/octet-stream'],
  ['logo.svg', 'image/svg+xml', 'application/octet-stream'],
  ['photo.JPG', 'text/html', 'image/jpeg'],
])('%s is served so that it can’t run as a page', async (name, sentAs, servedAs) => {
  const { body } = await upload(
    ann,
    { resourceId: ann.id },
    name,
    '<script>alert(1)</script>',
    sentAs,
  );
  const { headers } = await download(ann, `/documents/${body.id}/versions/1`);
  expect(Object.fromEntries(headers)).toMatchObject({
    'content-type': servedAs,
    'content-disposition': expect.stringMatching(`^attachment; filename="?${name}`),
    'content-security-policy': expect.stringContaining('sandbox'),
    'x-content-type-options': 'nosniff',
  });
});

test('a download keeps the accents of its name', async () => {
  const { body } = await upload(ann, { resourceId: ann.id }, 'Café.txt', 'x');
  const { headers } = await download(ann, `/documents/${body.id}/versions/1`);
  expect(headers.get('content-disposition')).toContain("filename*=UTF-8''Caf%C3%A9.txt");
});

test('files are read in the background, and then found by their words', async () => {
  const { id, A, B } = await project();
  await upload(ann, { taskId: A }, 'broken.pdf', 'no PDF');
  await upload(ann, { taskId: A }, 'model.dwg', 'café');
  await upload(ann, { taskId: A }, 'offer.pdf', sampleFile('pdf'));
  await upload(ann, { taskId: B }, 'offer.docx', sampleFile('docx'));
  const all = { taskId: id, below: true };
  await eventually(async () => {
    const { items } = await bob.read(`/documents?${new URLSearchParams(all)}`);
    expect(items.map((each) => each.newest.reading)).toEqual(['read', 'read', 'no_text', 'failed']);
  });
  expect(await listed(bob, { ...all, q: 'ELM café' })).toEqual(['offer.docx', 'offer.pdf']);
  expect(await listed(bob, { ...all, q: '%' })).toEqual([]);
  await admin.remove(`/tasks/${B}`);
  expect(await listed(bob, { ...all, q: 'elm' })).toEqual(['offer.pdf']);
});

test('a zip has each task’s newest versions in a folder, and a copy of the tasks can take them', async () => {
  const { id, A, B } = await project();
  await admin.edit(B, { name: '../B' });
  for (const [name, content] of [
    ['a.txt', 'one'],
    ['A.txt', 'two'],
  ])
    await upload(ann, { taskId: A }, name, content);
  await ann.create(`${await write(ann, { taskId: B })}/versions`, { text: 'Second' });
  await ann.create('/documents', { taskId: B, title: 'Shop', url: 'https://example.com/a b' });
  const copy = await admin.create('/copies', { sourceIds: [id], keepDocuments: true });
  for (const taskId of [id, copy.projectId]) {
    const files = unzipSync(
      (await download(admin, `/documents/zip?taskId=${taskId}&below=true`)).bytes,
    );
    expect(
      Object.fromEntries(Object.entries(files).map(([name, bytes]) => [name, strFromU8(bytes)])),
    ).toEqual({
      'A/a.txt': 'one',
      'A/A (2).txt': 'two',
      '..-B/Notes.md': 'Second',
      '..-B/Shop.url': '[InternetShortcut]\r\nURL=https://example.com/a%20b\r\n',
    });
  }
});

test('what is attached at a step goes on with the process, to whoever has its open step', async () => {
  const xml = d.diagram(d.start(), d.steps('A', 'B', 'C'), d.path('start', 'A', 'B', 'C'));
  const id = await admin.launch(xml, { assignees: { A: [ann.id], B: [bob.id] } });
  const first = await ann.step(id, 'A');
  const at = await write(ann, { stepId: first.id }, 'Drawing');
  await write(ann, { taskId: first.taskId }, 'Scribbles');
  expect([first.hasDocuments, (await bob.get(at)).status]).toEqual([false, 404]);

  await ann.press(id, 'A');
  const second = await bob.step(id, 'B');
  expect([second.hasDocuments, await listed(bob, { stepId: second.id })]).toEqual([
    true,
    ['Drawing'],
  ]);
  expect(await bob.read(at)).toMatchObject({ pass: 1, holder: { name: 'A', isReadable: false } });
  await bob.create(`${at}/versions`, { text: 'Marked up' });
  await bob.press(id, 'B');
  expect([(await bob.get(at)).status, (await ann.get(at)).status]).toEqual([404, 200]);
  expect(await upload(bob, { stepId: second.id }, 'late.txt', 'x')).toMatchObject({ status: 404 });
});

test('a person’s documents are theirs and their managers’, and an issue’s follow the issue', async () => {
  const reader = await admin.hire('Sample reader', { roles: ['Supervisor'] });
  const company = await admin.create('/people', { name: 'Sample supplier', kind: 'company' });
  const issue = await ann.create('/issues', { taskId: (await project()).A, title: 'Leak' });
  const toDo = await ann.create('/issues', { title: 'Call' });
  const seenBy = async (at) => {
    const answers = await Promise.all([ann, bob, reader, admin].map((each) => each.get(at)));
    return answers
      .map(({ status, body }) => (status === 404 ? '-' : body.can.change ? 'w' : 'r'))
      .join('');
  };
  expect(await seenBy(await write(admin, { resourceId: ann.id }))).toBe('w--w');
  expect(await seenBy(await write(admin, { resourceId: company.id }))).toBe('--rw');
  expect(await seenBy(await write(ann, { issueId: issue.id }))).toBe('wwrw');
  expect(await seenBy(await write(ann, { issueId: toDo.id }))).toBe('w---');
  expect(await admin.delete(`/people/${company.id}`)).toMatchObject(
    problem(409, 'person_in_use', /documents/),
  );
});

test('an issue’s documents go to its clone, its copy and the issue that it is merged into', async () => {
  const { id, A, B } = await project();
  const twin = await ann.create('/issues', { taskId: A, title: 'Twin' });
  const kept = await ann.create('/issues', { taskId: B, title: 'Kept' });
  await write(ann, { issueId: twin.id });
  await admin.create('/copies', { sourceIds: [A], parentId: id, keepIssues: true });
  await bob.create(`/issues/${twin.id}/clone`);
  await bob.create(`/issues/${kept.id}/merge`, { ids: [twin.id] });
  const issueIds = await db('issues')
    .join('tasks', 'tasks.id', 'taskId')
    .where({ projectId: id })
    .pluck('issues.id');
  const held = await Promise.all(issueIds.map((issueId) => listed(ann, { issueId })));
  expect(held).toEqual(Array(4).fill(['Notes']));
});

test('subscribers hear of a document and of a version', async () => {
  const { A: taskId } = await project();
  await bob.put(`/tasks/${taskId}/subscription`, { events: ['document.added'] });
  await titles(bob);
  await ann.create(`${await write(ann, { taskId })}/versions`, { text: 'Second' });
  expect(await titles(bob)).toEqual([
    'Sample Ann added a document to “A”',
    'Sample Ann added version 2 of a document to “A”',
  ]);
});
