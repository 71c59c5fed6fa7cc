import { readdir } from 'node:fs/promises';
import type { Knex } from 'knex';
import type { Db } from './connection.js';

const FOLDER = new URL('../../migrations/', import.meta.url);

const noWayBack = () => Promise.reject(new Error('Migrations only go forward; restore a backup.'));

const migrationSource: Knex.MigrationSource<string> = {
  getMigrations: async () => (await readdir(FOLDER)).filter((file) => /\.[jt]s$/.test(file)).sort(),
  getMigrationName: (file) => file.slice(0, -3),
  getMigration: async (file) => ({
    down: noWayBack,
    ...(await import(new URL(file, FOLDER).href)),
  }),
};

/** Runs `work` while no other Espalier process on this database does. A crash frees the lock. */
export function exclusively<T>(db: Db, work: (trx: Db) => Promise<T>): Promise<T> {
  return db.transaction(async (trx) => {
    await trx.raw("select pg_advisory_xact_lock(hashtext('espalier set-up'))");
    return work(trx);
  });
}

export async function migrate(db: Db): Promise<void> {
  // Not on the lock's own transaction: there, Knex turns off name mapping for the whole pool.
  await exclusively(db, () => db.migrate.latest({ migrationSource, tableName: 'migrations' }));
}
