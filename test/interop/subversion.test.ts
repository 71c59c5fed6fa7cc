import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { eventually, problem, sharedAdmin } from '../support/client.js';
import { linkStorage, useFolders } from '../support/documents.js';

const makeFolder = useFolders();
const ODD = '-r é@1 %20#.txt';
let admin, server, repository;

beforeAll(async () => {
  const folder = makeFolder();
  const files = makeFolder({
    [`trunk/${ODD}`]: 'odd',
    'trunk/doc/a.txt': 'a',
    'private.txt': 'no',
  });
  const env = { ...process.env, LC_ALL: 'C.UTF-8' };
  execFileSync('svnadmin', ['create', folder]);
  execFileSync('svn', ['import', '-qm', 'Sample', files, `file://${folder}`], { env });
  writeFileSync(
    `${folder}/conf/svnserve.conf`,
    '[general]\nanon-access = none\npassword-db = passwd\n',
  );
  writeFileSync(`${folder}/conf/passwd`, '[users]\nrobot = p@ss $word\n');
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  server = spawn('svnserve', [
    '-d',
    '--foreground',
    '--listen-host=127.0.0.1',
    `--listen-port=${port}`,
    '-r',
    folder,
  ]);
  repository = {
    kind: 'subversion',
    location: `svn://127.0.0.1:${port}`,
    login: 'robot',
    password: 'p@ss $word',
  };
  admin = await sharedAdmin();
});
afterAll(() => server.kill());

test('a repository is browsed from a task, read-only and within the linked folder', async () => {
  const { id } = await admin.plan('');
  const link = await eventually(() => linkStorage(admin, id, repository, 'trunk'), 10_000);
  const get = (route, path) => admin.get(`${link}/${route}?${new URLSearchParams({ path })}`);
  expect((await get('entries', '')).body.items).toEqual([
    { name: 'doc', isFolder: true, size: null, changedAt: expect.stringMatching(/Z$/) },
    { name: ODD, isFolder: false, size: 3, changedAt: expect.stringMatching(/Z$/) },
  ]);
  expect([(await get('file', ODD)).body, (await get('file', 'doc/a.txt')).body]).toEqual([
    'odd',
    'a',
  ]);
  const statuses = [];
  for (const path of ['../private.txt', '%2e%2e/private.txt', 'doc', 'none'])
    statuses.push((await get('file', path)).status);
  expect(statuses).toEqual([422, 404, 404, 404]);
  expect(await admin.post(`${link}/folders`, { path: 'new' })).toMatchObject(
    problem(403, 'forbidden', /read-only/),
  );
  expect(JSON.stringify(await admin.read('/storages'))).not.toContain('p@ss');
});

test('a wrong password is named, and a stored one goes to no other address', async () => {
  const { password, ...storage } = { ...repository, name: 'Sample repository' };
  const refusal = problem(422, 'invalid_storage', /refuses the login/);
  expect(await admin.post('/storages', { ...storage, password: 'wrong' })).toMatchObject(refusal);
  const { id } = await admin.create('/storages', { ...storage, password });
  expect(await admin.put(`/storages/${id}`, { ...storage, name: 'Renamed' })).toMatchObject({
    status: 200,
  });
  expect(
    await admin.put(`/storages/${id}`, { ...storage, location: `${storage.location}/trunk` }),
  ).toMatchObject(refusal);
});
