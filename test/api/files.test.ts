import { existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { removeUnusedFiles } from '../../engine/files/clean-up.js';
import { pathOf, unfinishedFolder, useFilesFolder } from '../../engine/files/folder.js';
import { openFile, storeFile } from '../../engine/files/store.js';
import { connect } from '../../engine/store/connection.js';
import { shared } from '../support/client.js';
import { scratchFolder } from '../support/espalier.js';

const [folder, now] = [scratchFolder(), new Date()];
const inHours = (hours) => new Date(now.getTime() + hours * 3_600_000);
const store = (...pieces) =>
  storeFile(
    db,
    pieces.map((piece) => Buffer.from(piece)),
    8,
    now,
  );

let db, server;
// In a schema of its own, so that the clean-up leaves other tests' files alone.
beforeAll(async () => {
  server = connect(shared().databaseUrl, () => {});
  await server.raw(`create schema own_files;
    create table own_files.files (like files including all);
    create table own_files.later_things (file_hash text references own_files.files)`);
  const url = new URL(shared().databaseUrl);
  url.searchParams.set('options', '-c search_path=own_files');
  db = connect(url.href, () => {});
});
beforeEach(() => useFilesFolder(folder));
afterAll(async () => {
  await server.raw('drop schema own_files cascade');
  await Promise.all([db.destroy(), server.destroy()]);
  rmSync(folder, { recursive: true });
});

test('the same content is kept once, under its SHA-256', async () => {
  const hash = 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad';
  expect(await Promise.all([store('abc'), store('a', 'bc')])).toEqual(
    Array(2).fill({ hash, size: 3 }),
  );
  expect(readdirSync(`${folder}/ba`)).toEqual([hash]);
  expect(await text((await openFile({ hash })).content)).toBe('abc');
});

test('a file that is too large, or whose source breaks, leaves nothing', async () => {
  await expect(store('12345', '6789')).rejects.toThrow('larger than the limit of 8 bytes');
  async function* broken() {
    yield Buffer.from('a');
    throw new Error('Cut short');
  }
  await expect(storeFile(db, broken(), 8, now)).rejects.toThrow('Cut short');
  expect(readdirSync(unfinishedFolder())).toEqual([]);
});

test('without a usable folder, the refusal says what to do', async () => {
  useFilesFolder(undefined);
  await expect(store('a')).rejects.toThrow('ESPALIER_FILES_DIR');
  writeFileSync(`${folder}/plain`, '');
  useFilesFolder(`${folder}/plain`);
  await expect(store('a')).rejects.toMatchObject({ data: { kind: 'unavailable' } });
});

test('after a day, a file goes unless some table refers to it', async () => {
  const [used, unused] = [await store('used'), await store('unused')];
  await db('laterThings').insert({ fileHash: used.hash });
  writeFileSync(`${unfinishedFolder()}/left`, '');
  const present = () =>
    [pathOf(used.hash), pathOf(unused.hash), `${unfinishedFolder()}/left`].map(existsSync);
  await removeUnusedFiles(db, inHours(23));
  expect(present()).toEqual([true, true, true]);
  await removeUnusedFiles(db, inHours(25));
  expect(present()).toEqual([true, false, false]);
  expect(await db('files').pluck('hash')).toEqual([used.hash]);
});
