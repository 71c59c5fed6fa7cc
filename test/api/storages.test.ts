import { readdirSync, readFileSync, renameSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { LIMITS } from '../../engine/limits.js';
import { problem, shared, sharedAdmin } from '../support/client.js';
import { linkStorage, useFolders } from '../support/documents.js';

const makeFolder = useFolders();
let admin, taskId;
beforeAll(async () => {
  admin = await sharedAdmin();
  taskId = (await admin.plan('')).id;
});

/** A storage whose folder `own` is linked. */
async function setUp(isWritable = true) {
  const location = makeFolder({
    'own/b 10.txt': 'ten',
    'own/b 9.txt': 'nine',
    'own/sub/c.txt': 'c',
    'other/private.txt': 'no',
  });
  const link = await linkStorage(admin, taskId, { location, isWritable }, 'own');
  const at = (route, given) => `${link}/${route}?${new URLSearchParams(given)}`;
  return {
    link,
    on: (name) => path.join(location, name),
    all: () => readdirSync(location, { recursive: true }).sort(),
    names: async (path = '') =>
      (await admin.read(at('entries', { path }))).items.map((each) => each.name),
    list: (path) => admin.get(at('entries', { path })),
    get: (path) => admin.get(at('file', { path })),
    put: (query, content) => admin.post(at('upload', query), content),
    unpack: (path) => admin.post(`${link}/unpack`, { path }),
  };
}

test('a linked folder is browsed, and written to if the storage allows', async () => {
  const { link, names, get, put, on } = await setUp();
  expect([await names(), await names('sub')]).toEqual([['sub', 'b 9.txt', 'b 10.txt'], ['c.txt']]);
  expect(await get('sub')).toMatchObject({ status: 404 });
  expect(await admin.get(`${link}/entries?path=b 9.txt`)).toMatchObject({ status: 404 });
  await admin.create(`${link}/folders`, { path: 'sub/Café' });
  const file = { path: 'sub/Café', filename: '-d.txt' };
  await put(file, 'first');
  expect(await put(file, 'second')).toMatchObject(problem(409, 'name_taken'));
  await put({ ...file, replace: true }, 'third');
  expect([
    (await get('sub/Café/-d.txt')).body,
    readFileSync(on('own/sub/Café/-d.txt'), 'utf8'),
  ]).toEqual(['third', 'third']);
  expect(await (await setUp(false)).put(file, 'x')).toMatchObject(
    problem(403, 'forbidden', /read-only/),
  );
});

test('no path or symbolic link leads out of the linked folder', async () => {
  const { link, names, list, get, put, on, all } = await setUp();
  symlinkSync(on('other'), on('own/out'));
  symlinkSync('../other/private.txt', on('own/leak.txt'));
  symlinkSync(on('other/new.txt'), on('own/dangling.txt'));
  symlinkSync('sub/c.txt', on('own/near.txt'));
  const before = all();
  expect(await names()).toEqual(['sub', 'b 9.txt', 'b 10.txt', 'near.txt']);
  expect((await get('near.txt')).body).toBe('c');
  const answers = [
    await get('../other/private.txt'),
    await get('sub/..\\..\\other/private.txt'),
    await put({ path: '..', filename: 'a' }, 'x'),
    await get(on('other/private.txt')),
    await get('leak.txt'),
    await get('out/private.txt'),
    await list('out'),
    await put({ path: 'out', filename: 'a' }, 'x'),
    await admin.post(`${link}/folders`, { path: 'out/a' }),
    await put({ filename: 'leak.txt', replace: true }, 'x'),
    await put({ filename: 'dangling.txt' }, 'x'),
  ];
  expect(answers.map(({ status }) => status)).toEqual([
    422, 422, 422, 404, 404, 404, 404, 404, 404, 409, 409,
  ]);
  expect([all(), readFileSync(on('other/private.txt'), 'utf8')]).toEqual([before, 'no']);

  renameSync(on('own'), on('was-own'));
  symlinkSync(makeFolder({ 'a.txt': 'no' }), on('own'));
  expect(await get('a.txt')).toMatchObject({ status: 404 });
});

const x = strToU8('x');

test('a zip is unpacked into a folder of its name', async () => {
  const { put, unpack, names, get } = await setUp();
  await put(
    { filename: 'Plans.ZIP' },
    zipSync({ 'é/a.txt': x, 'dos\\b.txt': x, empty: {}, '__MACOSX/._a': x }),
  );
  expect((await unpack('Plans.ZIP')).body).toEqual({ name: 'Plans' });
  expect([await names('Plans'), (await get('Plans/dos/b.txt')).body]).toEqual([
    ['dos', 'é', 'empty'],
    'x',
  ]);
  expect(await unpack('Plans.ZIP')).toMatchObject(problem(409, 'name_taken'));
});

/** A zip of one file that says it is of this size. */
function stating(size) {
  const zip = Buffer.from(zipSync({ a: new Uint8Array(5_000) }));
  zip.writeUInt32LE(size, zip.indexOf('PK\x01\x02') + 24);
  return zip;
}

const many = Object.fromEntries(
  Array.from({ length: LIMITS.storageEntries + 1 }, (_, n) => [n, [x, { level: 0 }]]),
);

test.each([
  ['leads up', () => zipSync({ a: x, '../../other/b': x }), /no path inside/],
  ['leads up on Windows', () => zipSync({ '..\\b': x }), /no path inside/],
  ['has a full path', () => zipSync({ '/b': x }), /no path inside/],
  [
    'holds a symbolic link',
    () => zipSync({ a: [x, { os: 3, attrs: 0o120777 << 16 }] }),
    /symbolic link/,
  ],
  ['has a name twice', () => zipSync({ 'a/b': x, 'a//b': x }), /twice/],
  ['is too large', () => stating(LIMITS.unpackedBytes + 1), /larger than/],
  ['lies about its size', () => stating(10), /damaged/],
  ['holds too much', () => zipSync(many), /more than 5,000/],
  ['is none', () => 'text', /no zip/],
])('a zip that %s leaves nothing', async (_, make, why) => {
  const { put, unpack, all } = await setUp();
  await put({ filename: 'a.zip' }, make());
  const before = all();
  expect(await unpack('a.zip')).toMatchObject(problem(422, 'invalid_zip', why));
  expect(all()).toEqual(before);
});

test('a storage is tried before it is saved, and can’t expose Espalier’s own data', async () => {
  const add = (location, kind = 'folder') =>
    admin.post('/storages', { name: 'Refused', kind, location });
  expect(await add('plans')).toMatchObject(problem(422, 'invalid_storage', /full path/));
  expect(await add(path.join(makeFolder(), 'none'))).toMatchObject(
    problem(422, 'invalid_storage', /isn’t on the server/),
  );
  expect(await add('--version', 'subversion')).toMatchObject(
    problem(422, 'invalid_storage', /https/),
  );
  for (const location of [shared().folder, path.dirname(shared().folder)])
    expect(await add(location)).toMatchObject(problem(422, 'own_folder'));
});
