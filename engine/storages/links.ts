/** Folders that are linked to tasks, and what the tasks' people do in them. */
import { canInSql } from '../access/in-sql.js';
import { type Actor, refusalFor } from '../access/rule.js';
import { audit } from '../audit/record.js';
import { fileName } from '../files/names.js';
import type { Download, Source } from '../files/store.js';
import { forbidden, missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { demandTask } from '../tasks/queries.js';
import { listEntries, readEntry, type Storage, topOf } from './access.js';
import { makeFolder, uploadToFolder } from './folder-writes.js';
import { namesIn } from './paths.js';
import { demandStorage } from './roots.js';
import { unpack } from './unpack.js';

type Row = Storage & {
  linkId: string;
  path: string;
  taskId: string;
  taskName: string;
  writes: boolean;
  edits: boolean;
};

const readableLinks = (db: Db, actor: Actor) =>
  db('storageLinks')
    .join('storages', 'storages.id', 'storageId')
    .join('tasks', 'tasks.id', 'taskId')
    .select<Row[]>(
      'storages.*',
      'storageLinks.id as linkId',
      'storageLinks.path',
      'taskId',
      'tasks.name as taskName',
    )
    .select<Row[]>(
      db.raw('? as writes, ? as edits', [
        canInSql(db, actor, 'document.write'),
        canInSql(db, actor, 'task.edit'),
      ]),
    )
    .where(canInSql(db, actor, 'task.read'));

const viewOf = (row: Row) => ({
  id: row.linkId,
  task: { id: row.taskId, name: row.taskName },
  storage: row,
  path: row.path,
  can: { write: row.isWritable && row.writes, unlink: row.edits },
});

async function demandLink(db: Db, actor: Actor, id: string): Promise<Row> {
  const [link] = await readableLinks(db, actor).where('storageLinks.id', id);
  if (!link) throw missing('linked folder');
  return link;
}

export const readLink = async (db: Db, actor: Actor, id: string) =>
  viewOf(await demandLink(db, actor, id));

export async function listLinks(db: Db, actor: Actor, taskId: string) {
  await demandTask(db, actor, taskId);
  const rows = await readableLinks(db, actor)
    .where({ taskId })
    .orderBy(['storages.name', 'storageLinks.path']);
  return { items: rows.map(viewOf), next: null };
}

export async function addLink(
  db: Db,
  actor: Actor,
  taskId: string,
  given: { storageId: string; path: string },
) {
  const task = await demandTask(db, actor, taskId, 'task.edit');
  const [storage, names] = [await demandStorage(db, actor, given.storageId), namesIn(given.path)];
  await listEntries(storage, names, []);
  return db.transaction(async (trx) => {
    const [link] = await trx('storageLinks')
      .insert({ taskId, storageId: storage.id, path: names.join('/') })
      .onConflict(['taskId', 'storageId', 'path'])
      .merge()
      .returning('id');
    const changes = [{ field: 'Folder', after: [storage.name, ...names].join('/') }];
    await audit(trx, actor, { act: 'storage.linked', subject: task, areaId: task.areaId, changes });
    return link;
  });
}

export async function removeLink(db: Db, actor: Actor, id: string) {
  if (!(await demandLink(db, actor, id)).edits) throw refusalFor('task.edit');
  await db('storageLinks').where({ id }).delete();
  return {};
}

export async function browseLink(db: Db, actor: Actor, id: string, path: string) {
  const link = await demandLink(db, actor, id);
  return listEntries(link, namesIn(link.path), namesIn(path));
}

export async function openInLink(
  db: Db,
  actor: Actor,
  id: string,
  path: string,
): Promise<Download> {
  const link = await demandLink(db, actor, id);
  const file = await readEntry(link, namesIn(link.path), namesIn(path));
  return { ...file, name: fileName(path, 'file'), type: 'application/octet-stream' };
}

async function writableTop(db: Db, actor: Actor, id: string): Promise<string> {
  const link = await demandLink(db, actor, id);
  if (!link.writes) throw refusalFor('document.write');
  if (!link.isWritable) throw forbidden('This storage is read-only.');
  return topOf(link, namesIn(link.path));
}

export async function uploadToLink(
  db: Db,
  actor: Actor,
  id: string,
  { path, filename, replace = false }: { path: string; filename: string; replace?: boolean },
  content: Source,
) {
  const top = await writableTop(db, actor, id);
  await uploadToFolder(top, namesIn(`${path}/${fileName(filename, 'file')}`), content, replace);
  return {};
}

export async function makeFolderInLink(db: Db, actor: Actor, id: string, path: string) {
  await makeFolder(await writableTop(db, actor, id), namesIn(path));
  return {};
}

export const unpackInLink = async (db: Db, actor: Actor, id: string, path: string) => ({
  name: await unpack(await writableTop(db, actor, id), namesIn(path)),
});
