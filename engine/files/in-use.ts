import type { Db } from '../store/connection.js';

/** Asked of PostgreSQL, so that a new table's foreign key is all that its files need to stay. */
export const referrers = (db: Db): Promise<{ source: string; key: string }[]> =>
  db('pg_constraint')
    .joinRaw('join pg_attribute on attrelid = conrelid and attnum = conkey[1]')
    .select(db.raw('conrelid::regclass::text as source'), 'attname as key')
    .whereRaw("confrelid = to_regclass('files')");

/** The files that some row refers to. */
export async function filesInUse(db: Db): Promise<{ hash: string; size: string }[]> {
  const users = (await referrers(db)).map(({ source, key }) => db(source).select(key));
  if (!users.length) return [];
  return db('files').select('hash', 'size').whereIn('hash', db.unionAll(users)).orderBy('hash');
}

/** No file is removed while `work` runs. A snapshot that it takes therefore finds all of its own. */
export function keepingFiles<T>(db: Db, work: () => Promise<T>): Promise<T> {
  return db.transaction(async (trx) => {
    await trx.raw('set local idle_in_transaction_session_timeout = 0');
    await trx.raw("select pg_advisory_xact_lock_shared(hashtext('espalier files'))");
    return work();
  });
}

/** Waits for all that keep files, and holds them off until the transaction ends. */
export async function lockForRemoval(trx: Db): Promise<void> {
  await trx.raw("select pg_advisory_xact_lock(hashtext('espalier files'))");
}
