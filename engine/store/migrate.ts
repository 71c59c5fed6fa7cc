import { readdir } from 'node:fs/promises';
import type { Knex } from 'knex';
import type { Db } from './connection.js';

const FOLDER = new URL('../../migrations/', import.meta.url);

const noWayBack = () => Promise.reject(new Error('Migrations only go forward; restore a backup.'));

const nameOf = (file: string) => file.slice(0, -3);

const migrationFiles = async () =>
  (await readdir(FOLDER)).filter((file) => /\.[jt]s$/.test(file)).sort();

export const knownMigrations = async () => (await migrationFiles()).map(nameOf);

const sourceOf = (isWanted: (name: string) => boolean): Knex.MigrationSource<string> => ({
  getMigrations: async () => (await migrationFiles()).filter((file) => isWanted(nameOf(file))),
  getMigrationName: nameOf,
  getMigration: async (file) => ({
    down: noWayBack,
    ...(await import(new URL(file, FOLDER).href)),
  }),
});

/** Runs `work` while no other Espalier process on this database does. A crash frees the lock. */
export function exclusively<T>(db: Db, work: (trx: Db) => Promise<T>): Promise<T> {
  return db.transaction(async (trx) => {
    await trx.raw("select pg_advisory_xact_lock(hashtext('espalier set-up'))");
    return work(trx);
  });
}

/** Brings the schema up to date, or only as far as the migration named `last`. */
export async function migrate(db: Db, last?: string): Promise<void> {
  const migrationSource = sourceOf((name) => !last || name <= last);
  // Not on the lock's own transaction: there, Knex turns off name mapping for the whole pool.
  await exclusively(db, () => db.migrate.latest({ migrationSource, tableName: 'migrations' }));
}

/** As part of a transaction, whose pool maps no names from then on. */
export async function migrateWithin(trx: Db, names: string[]): Promise<void> {
  const migrationSource = sourceOf((name) => names.includes(name));
  await trx.migrate.latest({ migrationSource, tableName: 'migrations' });
}
