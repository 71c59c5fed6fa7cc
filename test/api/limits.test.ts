import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { createArea } from '../../engine/areas/commands.js';
import { LIMITS } from '../../engine/limits.js';
import { connect } from '../../engine/store/connection.js';
import { Client, problem, shared, sharedAdmin } from '../support/client.js';
import { upload } from '../support/documents.js';
import { Espalier } from '../support/espalier.js';

const RATE = { person: 5, address: 8 };

let admin, db, api;
beforeAll(async () => {
  [admin, db] = [await sharedAdmin(), connect(shared().databaseUrl, console.warn)];
  // A second API of the shared Espalier. Behind a proxy, each test can have an address of its own.
  const settings = {
    DATABASE_URL: shared().databaseUrl,
    TEMPORAL_ADDRESS: shared().temporalAddress,
    ESPALIER_BEHIND_PROXY: '1',
    ESPALIER_REQUESTS_PER_PERSON: `${RATE.person}`,
    ESPALIER_REQUESTS_PER_ADDRESS: `${RATE.address}`,
  };
  api = await new Espalier(settings, 'api').start();
});
afterAll(() => Promise.all([api.dispose(), db.destroy()]));

let addresses = 0;
const newAddress = () => `192.0.2.${++addresses}`;
const from = (address, headers) => new Client(api.url, { ...headers, 'x-forwarded-for': address });
const times = (length, each) => Array.from({ length }, (_, at) => each(at));

async function statusesOf(count, client) {
  const statuses = [];
  while (statuses.length < count) statuses.push((await client.get('/projects')).status);
  return statuses;
}

describe('the request rate', () => {
  test('of a person covers their tokens and addresses, and spares those who share an address', async () => {
    const [ann, bob] = [await admin.hire('Sample Ann'), await admin.hire('Sample Bob')];
    const { token } = await ann.create('/tokens', { name: 'Script' });
    const office = newAddress();
    expect(await statusesOf(RATE.person + RATE.address, from(office, ann.headers))).toEqual([
      ...Array(RATE.person).fill(200),
      ...Array(RATE.address).fill(429),
    ]);
    const script = from(newAddress(), { authorization: `Bearer ${token}` });
    const answer = await script.post('/tokens', { name: 'Never' });
    expect(answer).toMatchObject(problem(429, 'too_many_requests', /One person may send 5 /));
    expect(answer.headers.get('retry-after')).toMatch(/^([1-9]|[1-5]\d|60)$/);
    expect((await ann.read('/tokens')).items).toHaveLength(1);
    expect(await statusesOf(1, from(office, bob.headers))).toEqual([200]);
  });

  test('of an address covers those who aren’t signed in', async () => {
    const statuses = await statusesOf(RATE.address + 1, from(newAddress()));
    expect(statuses).toEqual([...Array(RATE.address).fill(401), 429]);
    expect(await statusesOf(1, from(newAddress()))).toEqual([401]);
  });
});

describe('the last attempt of a quarter of an hour is taken, and the next is not', () => {
  async function expectLast(key, limit, attempt) {
    await db('signInFailures').insert({ key, points: limit - 1, expire: Date.now() + 600_000 });
    expect((await attempt()).status).not.toBe(429);
    expect(await attempt()).toMatchObject(problem(429, 'too_many_attempts'));
  }

  test.each([
    ['address', LIMITS.signInFailuresPerAddress, '/session', { login: 'none', password: 'wrong' }],
    ['oidc', LIMITS.oidcStartsPerAddress, '/session/oidc', {}],
    ['public-read', LIMITS.publicReadsPerAddress, `/public/${'a'.repeat(43)}`, {}],
  ])('%s', async (kind, limit, path, body) => {
    const address = newAddress();
    await expectLast(`${kind}:${address}`, limit, () => from(address).post(path, body));
  });

  test('proposals on one page', async () => {
    const { id } = await admin.plan('');
    const settings = { sections: ['plan'], takesProposals: true };
    const { path } = (await admin.put(`/tasks/${id}/public-page`, settings)).body.page;
    const proposal = { title: 'More', name: 'Sample visitor', email: 'visitor@example.com' };
    await expectLast(`proposal:${id}`, LIMITS.proposalsPerPage, () =>
      from(newAddress()).post(`${path}/proposals`, proposal),
    );
  });
});

test('baselines of a project', async () => {
  const { id: projectId } = await admin.plan('');
  const row = (at) => ({ id: crypto.randomUUID(), projectId, name: at, createdAt: new Date() });
  const { items } = await admin.read(`/projects/${projectId}/baselines`);
  await db('baselines').insert(times(LIMITS.baselinesPerProject - items.length - 1, row));
  const add = (name) => admin.post(`/projects/${projectId}/baselines`, { name });
  expect((await add('Last')).status).toBe(201);
  expect(await add('More')).toMatchObject(problem(409, 'too_many_baselines'));
});

test('roles of an area', async () => {
  const { id: areaId } = await admin.create('/areas', { name: `Sample ${crypto.randomUUID()}` });
  const have = (await db('roles').where({ areaId })).length;
  const row = (at) => ({ areaId, name: `Filler ${at}`, scope: 'local', permissions: [] });
  await db('roles').insert(times(LIMITS.rolesPerArea - have - 1, row));
  const add = (name) => admin.post('/roles', { name, scope: 'local', areaId });
  const answers = [await add('Filler last'), await add('Filler more')];
  await db('roles').where({ areaId }).whereLike('name', 'Filler %').delete();
  expect(answers).toMatchObject([{ status: 201 }, problem(409, 'too_many_roles')]);
});

test('areas', async () => {
  // Never committed, so that other tests can go on adding theirs.
  const trx = await db.transaction({ isolationLevel: 'repeatable read' });
  try {
    const have = (await trx('areas')).length;
    await trx('areas').insert(times(LIMITS.areas - have, (at) => ({ name: `Filler ${at}` })));
    await expect(createArea(trx, admin, { name: 'More' })).rejects.toMatchObject({
      data: { code: 'too_many_areas' },
    });
  } finally {
    await trx.rollback();
  }
});

test('documents in a zip', async () => {
  const { id: taskId } = await admin.plan('');
  await db.raw(
    `with added as (insert into documents (task_id, kind, title, version, changed_at)
                    select ?, 'text', n, 1, now() from generate_series(0, ?::int) n returning id)
     insert into document_versions (document_id, number, at, text) select id, 1, now(), '' from added`,
    [taskId, LIMITS.documentsPerZip],
  );
  const answer = await admin.get(`/documents/zip?taskId=${taskId}`);
  await db('documents').where({ taskId }).delete();
  expect(answer).toMatchObject(problem(422, 'too_many_documents', /zip/));
});

test('people imported from a directory together', async () => {
  const importing = (count) => admin.post('/directory/import', { logins: Array(count).fill('a') });
  expect((await importing(LIMITS.directoryEntries)).status).toBe(409);
  expect(await importing(LIMITS.directoryEntries + 1)).toMatchObject(
    problem(422, 'invalid_request'),
  );
});

test('a file that is too large or takes too long is not read', async () => {
  const { id: taskId } = await admin.plan('');
  const { id } = (await upload(admin, { taskId }, 'a.txt', 'Some text')).body;
  const [hash] = await db('documentVersions').where({ documentId: id }).pluck('hash');
  // The reader is a process of its own, so this needs the build.
  const script = `
    import { readText } from './dist/engine/documents/reading/pump.js';
    import { useFilesFolder } from './dist/engine/files/folder.js';
    import { LIMITS } from './dist/engine/limits.js';
    useFilesFolder(process.argv[1]);
    const read = (size) => readText({ hash: '${hash}', name: 'a.txt', type: 'text/plain', size });
    const readings = [await read(LIMITS.readFileBytes), await read(LIMITS.readFileBytes + 1)];
    LIMITS.readSeconds = 0.001;
    console.log([...readings, await read(9)].map(({ reading }) => reading).join());`;
  const args = ['--input-type=module', '--eval', script, `${shared().folder}/files`];
  const { stdout } = await promisify(execFile)(process.execPath, args);
  expect(stdout.trim()).toBe('read,too_large,failed');
});
