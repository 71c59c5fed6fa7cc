import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import pg from 'pg';
import { openArchive } from '../../engine/backup/archive.js';
import { tableEntry } from '../../engine/backup/format.js';
import { restoreBackup } from '../../engine/backup/restore.js';
import { removeUnusedFiles } from '../../engine/files/clean-up.js';
import { useFilesFolder } from '../../engine/files/folder.js';
import { LIMITS } from '../../engine/limits.js';
import { connect } from '../../engine/store/connection.js';
import { Client, eventually, problem } from '../support/client.js';
import { outsideServices, sql } from '../support/databases.js';
import * as d from '../support/diagram.js';
import { upload } from '../support/documents.js';
import { Espalier, scratchFolder } from '../support/espalier.js';
import { runNow, systemJob } from '../support/scheduler.js';

const folder = scratchFolder();
const [files, file] = [path.join(folder, 'files'), path.join(folder, 'backup.zip')];
const ODD = 'Tab\t, back\\slash, \\N, \\. and 木';
let espalier, admin, url, projectId, documentId;

const said = (code, words) => ({ code, output: expect.stringMatching(words) });
const storedFiles = () =>
  readdirSync(files, { recursive: true }).filter((name) => /[0-9a-f]{64}$/.test(name));

async function contentsOf(archiveFile) {
  const { manifest, read, close } = await openArchive(archiveFile);
  const tables = {};
  for (const { name } of manifest.tables)
    tables[name] = (await text(await read(tableEntry(name)))).split('\n').sort();
  close();
  return { ...manifest, tables };
}

beforeAll(async () => {
  espalier = new Espalier({
    ...(await outsideServices()),
    ESPALIER_FILES_DIR: files,
    ESPALIER_SECRET_KEY: 'a sample key of at least 32 characters',
  });
  url = espalier.settings.DATABASE_URL;
  admin = await Client.signIn((await espalier.start()).url);
  projectId = await admin.launch(
    d.diagram(
      [d.start(), d.steps('A', 'B'), d.deadline('late', 'A', 'P9D'), d.end()],
      [...d.path('start', 'A', 'B', 'end'), d.flow('late', 'end')],
    ),
  );
  await admin.create(`/tasks/${projectId}/posts`, { text: ODD });
  await admin.put('/secrets/SAMPLE', { value: 'hush', hosts: ['example.com'] });
  documentId = (await upload(admin, { taskId: projectId }, 'kept.txt', 'Kept')).body.id;
  useFilesFolder(files);
});
afterAll(async () => {
  await espalier.dispose();
  rmSync(folder, { recursive: true });
});

test('a backup has every table as it was at one instant, and files that go meanwhile', async () => {
  const doomed = (await upload(admin, { taskId: projectId }, 'gone.txt', 'Gone')).body;
  await sql(url, 'create table "Added later" (id integer)');
  const [db, holder] = [connect(url, console.warn), new pg.Client(url)];
  await holder.connect();
  await holder.query('begin; lock table "Added later"');
  const waitsFor = (kind) =>
    eventually(async () => {
      const query = 'select from pg_stat_activity where usename = user and wait_event = $1';
      expect(await sql(url, query, kind)).not.toEqual([]);
    });

  const backingUp = espalier.run(['backup', file]);
  await waitsFor('relation');
  await admin.press(projectId, 'A');
  await sql(url, 'delete from documents where id = $1', doomed.id);
  const cleaning = removeUnusedFiles(db, new Date(Date.now() + 2 * 86_400_000));
  await waitsFor('advisory');
  await holder.end();
  expect(await backingUp).toEqual(said(0, /Wrote .*backup.zip .* files: 2/));
  await cleaning.finally(() => db.destroy());
  expect(storedFiles()).toHaveLength(1);
  expect(statSync(file).mode & 0o777).toBe(0o600);

  const { manifest, close } = await openArchive(file);
  close();
  const all = await sql(
    url,
    `select table_name as name, array_agg(column_name::text order by ordinal_position) as columns
       from information_schema.columns
      where table_schema not in ('pg_catalog', 'information_schema') and is_generated = 'NEVER'
        and table_name not in ('migrations', 'migrations_lock') group by 1 order by 1`,
  );
  expect(manifest.tables).toMatchObject(all);
  expect(manifest.tables.find(({ name }) => name === 'presses').rows).toBe(0);
  expect(await espalier.run(['backup', file])).toEqual(said(1, /exists already/));
});

test('the scheduled job starts with a folder, and keeps the newest', async () => {
  const backups = path.join(folder, 'scheduled');
  const job = await systemJob(admin, 'backup');
  expect(job.isPaused).toBe(true);
  const set = (settings) => admin.put('/system/backups', { folder: backups, kept: 2, ...settings });
  for (const wrong of [{ folder: 'relative' }, { kept: 0 }, { kept: LIMITS.keptBackups + 1 }])
    expect((await set(wrong)).status).toBe(422);
  expect(await set({ folder: path.join(file, 'x') })).toMatchObject(problem(422, 'folder_unfit'));
  expect((await set()).status).toBe(200);
  expect((await systemJob(admin, 'backup')).isPaused).toBe(false);

  const old = (day) => `espalier-scheduled-200001${day}T000000000Z.zip`;
  for (const name of [old('01'), old('02'), `${old('03')}.unfinished`, 'by-hand.zip'])
    writeFileSync(path.join(backups, name), '');
  expect(await runNow(admin, job)).toMatchObject({ state: 'done' });
  const [newest] = (await admin.read('/system/backups')).backups;
  expect(readdirSync(backups).sort()).toEqual(['by-hand.zip', old('02'), newest.name]);

  writeFileSync(path.join(files, storedFiles()[0]), 'Cut');
  expect((await runNow(admin, job)).result).toMatch(/missing or damaged: 1/);
  expect(readdirSync(backups)).toHaveLength(4);
  const { checks } = await admin.read('/system/checks');
  expect(checks.find(({ key }) => key === 'files')).toMatchObject({ state: 'problem' });

  await admin.create('/storages', { name: 'Open', kind: 'folder', location: backups });
  expect((await runNow(admin, job)).result).toMatch(/in the storage “Open”/);
  await set({ folder: null });
  expect((await systemJob(admin, 'backup')).isPaused).toBe(true);
});

test('a restore replaces data only when told to, and goes on with a Temporal that is ahead', async () => {
  expect(await espalier.run(['restore', file, '--replace'])).toEqual(said(1, /Stop all its/));
  const later = await admin.create('/projects', { name: 'After the backup' });
  await espalier.signal('SIGTERM');
  expect(await espalier.run(['restore', file])).toEqual(said(1, /holds Espalier’s data already/));
  const cut = path.join(folder, 'cut.zip');
  writeFileSync(cut, readFileSync(file).subarray(0, -100));
  expect(await espalier.run(['restore', cut, '--replace'])).toEqual(said(1, /damaged, cut short/));

  const archive = await openArchive(file);
  const restoring = (changes) =>
    restoreBackup(url, { ...archive, manifest: { ...archive.manifest, ...changes } }, true);
  await expect(restoring({ migrations: ['999-later'] })).rejects.toThrow(/later release/);
  const tables = archive.manifest.tables.filter(({ name }) => name !== 'people');
  await expect(restoring({ tables })).rejects.toThrow(/foreign key/);
  archive.close();
  expect(await sql(url, 'select from projects')).toHaveLength(2);

  rmSync(files, { recursive: true });
  expect(await espalier.run(['restore', file, '--replace'])).toEqual(
    said(0, /^Restored .*\n.* left out: Added later\n$/),
  );
  admin.url = (await espalier.start()).url;
  expect((await admin.get(`/projects/${later.id}`)).status).toBe(404);
  expect((await admin.read(`/tasks/${projectId}/posts`)).items).toMatchObject([{ text: ODD }]);
  expect(await admin.read(`/documents/${documentId}/versions/1`)).toBe('Kept');
  expect(storedFiles()).toHaveLength(2);
  for (const step of ['A', 'B']) await admin.press(projectId, step);
  expect(await admin.read(`/projects/${projectId}`)).toMatchObject({ status: 'done' });
  const { id } = await admin.create('/projects', { name: 'Quince' });
  expect((await admin.read('/search?q=quince')).items).toMatchObject([{ id }]);
  expect((await admin.read('/audit?act=backup.restored')).items).toHaveLength(1);
});

test('into a new data folder and out again, nothing changes but the key that is missed', async () => {
  const embedded = new Espalier();
  try {
    const again = path.join(folder, 'again.zip');
    expect(await embedded.run(['restore', file])).toEqual(
      said(0, /key doesn’t open.*Secrets of actions/),
    );
    expect(await embedded.run(['backup', again])).toEqual(said(0, /files: 2/));
    expect(existsSync(path.join(embedded.folder, 'postgres/postmaster.pid'))).toBe(false);
    const [first, second] = [await contentsOf(file), await contentsOf(again)];
    delete first.tables['Added later'];
    second.tables.audit_log = second.tables.audit_log.filter((row) => !/backup.rest/.test(row));
    expect([second.tables, second.files]).toEqual([first.tables, first.files]);
    const others = ({ sequences }) => sequences.filter(({ name }) => !name.startsWith('audit_log'));
    expect(others(second)).toEqual(others(first));
  } finally {
    await embedded.dispose();
  }
});
