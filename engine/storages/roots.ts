/** The folders and repositories that administrators allow. */
import { randomUUID } from 'node:crypto';
import path from 'node:path';
import { canInAreaSql } from '../access/in-sql.js';
import { type Actor, canIn, demandAdmin, demandSomewhere } from '../access/rule.js';
import { demandArea } from '../areas/queries.js';
import { audit, auditChange, UNRECORDED } from '../audit/record.js';
import { conflict, invalid, missing, Refusal } from '../refusal.js';
import { sealOrRefuse } from '../sign-in/settings.js';
import type { Db } from '../store/connection.js';
import { listEntries, PASSWORD_LABEL, type Storage } from './access.js';
import { namesIn } from './paths.js';
import type { StorageEdit } from './schemas.js';

/** Those that the actor may link. */
export async function listStorages(db: Db, actor: Actor) {
  demandSomewhere(actor, 'storage.link');
  const items = await db('storages')
    .select(
      'id',
      'name',
      'kind',
      'areaId',
      'isWritable',
      ...(actor.isAdmin ? ['location', 'login'] : []),
    )
    .select(
      db.raw('(select count(*)::int from storage_links where storage_id = storages.id) as links'),
    )
    .where(canInAreaSql(db, actor, 'storage.link', 'storages.areaId'))
    .orderBy('name');
  return { items, next: null };
}

export async function demandStorage(db: Db, actor: Actor, id: string): Promise<Storage> {
  demandSomewhere(actor, 'storage.link');
  const storage: Storage | undefined = await db('storages').first().where({ id });
  if (!storage || !canIn(actor, 'storage.link', storage.areaId)) throw missing('storage');
  return storage;
}

export const browseStorage = async (db: Db, actor: Actor, id: string, at: string) =>
  listEntries(await demandStorage(db, actor, id), [], namesIn(at));

function checkLocation({ kind, location, isWritable }: StorageEdit): void {
  const wrong = (detail: string) => invalid('invalid_storage', detail);
  if (kind === 'folder') {
    if (!path.isAbsolute(location))
      throw wrong('Give the folder’s full path, such as /srv/projects.');
    return;
  }
  if (!/^(https?|svn|file):\/\/[^?#\p{Cc}]+$/u.test(location) || !URL.canParse(location))
    throw wrong('Give an address that begins with https://, http://, svn:// or file://.');
  if (new URL(location).username) throw wrong('Give the login and password in their own fields.');
  if (isWritable) throw wrong('A Subversion repository is read-only.');
}

async function demandReadable(storage: Storage): Promise<void> {
  await listEntries(storage, [], []).catch((error: unknown) => {
    if (!(error instanceof Refusal) || error.data.kind === 'invalid') throw error;
    const [why] =
      error.data.kind === 'missing'
        ? ['There is no such folder.']
        : error.message.split(/(?<=\.) /);
    throw invalid('invalid_storage', `${why} Nothing was saved.`);
  });
}

const inWords = (storage?: Storage) => ({
  Name: storage?.name,
  Location: storage?.location,
  Writable: storage?.isWritable,
  Login: storage?.login,
  Area: storage?.areaId,
});

/** It is tried first. A stored password is never sent to another address. */
export async function saveStorage(
  db: Db,
  actor: Actor,
  id: string | undefined,
  given: StorageEdit,
) {
  demandAdmin(actor);
  const was = id ? await demandStorage(db, actor, id) : undefined;
  checkLocation(given);
  await demandArea(db, given.areaId);
  const kept =
    given.password === undefined && was?.location === given.location ? was.password : null;
  const password = given.password ? sealOrRefuse(given.password, PASSWORD_LABEL) : kept;
  const storage = { ...given, id: id ?? randomUUID(), password };
  await demandReadable(storage);
  return db.transaction(async (trx) => {
    await trx.raw("select pg_advisory_xact_lock(hashtext('espalier storages'))");
    const namesake = trx('storages')
      .first('id')
      .whereRaw('lower(name) = lower(?) and id <> ?', [given.name, storage.id]);
    if (await namesake)
      throw conflict('name_taken', `There is a storage called “${given.name}” already.`);
    await trx('storages').insert(storage).onConflict('id').merge();
    const deed = { act: was ? 'storage.changed' : 'storage.added', subject: storage } as const;
    await auditChange(trx, actor, deed, inWords(was), {
      ...inWords(storage),
      Password: given.password && UNRECORDED,
    });
    return { id: storage.id };
  });
}

/** With its links. Its files stay where they are. */
export function removeStorage(db: Db, actor: Actor, id: string) {
  demandAdmin(actor);
  return db.transaction(async (trx) => {
    const subject = await demandStorage(trx, actor, id);
    await trx('storages').where({ id }).delete();
    await audit(trx, actor, { act: 'storage.removed', subject });
    return {};
  });
}
