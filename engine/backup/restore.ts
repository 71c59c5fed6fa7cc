import { pipeline } from 'node:stream/promises';
import type pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { putBack } from '../files/store.js';
import { conflict } from '../refusal.js';
import { APPLICATION, connect } from '../store/connection.js';
import { exclusively, knownMigrations, migrateWithin } from '../store/migrate.js';
import { type Archive, fromLaterRelease } from './archive.js';
import {
  connectionOf,
  foreignKeysIn,
  KNEX_TABLES,
  objectsIn,
  quoted,
  sequencesIn,
  tablesIn,
} from './catalogue.js';
import { fileEntry, tableEntry } from './format.js';

export async function demandKnownMigrations({ manifest }: Archive): Promise<void> {
  const known = await knownMigrations();
  if (manifest.migrations.some((name) => !known.includes(name))) throw fromLaterRelease();
}

async function demandUnused(client: pg.Client): Promise<void> {
  const { rowCount } = await client.query(
    `select from pg_stat_activity
      where datname = current_database() and application_name = $1 and pid <> pg_backend_pid()`,
    [APPLICATION],
  );
  if (rowCount)
    throw conflict('in_use', 'Espalier runs on this database. Stop all its processes first.');
}

/** Gives the files of the data that has made way, as JSON. */
async function makeRoom(client: pg.Client, mayReplace: boolean): Promise<string> {
  const names = (await tablesIn(client)).map(({ name }) => name);
  if (!names.length) return '[]';
  if (!names.includes('credentials') || !names.includes('migrations')) {
    const detail = 'The database holds tables that aren’t Espalier’s. Restore into an empty one.';
    throw conflict('not_empty', detail);
  }
  if (!mayReplace) {
    const advice = 'To lose it and have the backup’s in its place, add --replace.';
    throw conflict('not_empty', `The database holds Espalier’s data already. ${advice}`);
  }
  const files = names.includes('files')
    ? (await client.query('select hash, size from files')).rows
    : [];
  for (const { type, identity } of await objectsIn(client))
    await client.query(`drop ${type} if exists ${identity} cascade`);
  return JSON.stringify(files);
}

/**
 * Only a superuser may have foreign keys ignored, but a table's owner may drop them. Adding them
 * again checks every row. Triggers are off because the backup has what they write.
 */
async function load(client: pg.Client, { manifest, read }: Archive): Promise<string[]> {
  const present = (await tablesIn(client)).map(({ name }) => name);
  const tables = present.filter((name) => !KNEX_TABLES.includes(name)).map(quoted);
  const keys = await foreignKeysIn(client);
  const runAll = (statements: string[]) => client.query(statements.join(';'));

  await runAll([
    ...keys.map(({ source, name }) => `alter table ${source} drop constraint ${quoted(name)}`),
    ...tables.map((table) => `alter table ${table} disable trigger user`),
    // Migrations bring rows of their own, such as the standard roles.
    ...tables.map((table) => `delete from ${table}`),
  ]);
  for (const { name, columns, rows } of manifest.tables) {
    if (!rows || !present.includes(name)) continue;
    const copy = copyFrom(`copy ${quoted(name)} (${columns.map(quoted)}) from stdin`);
    await pipeline(await read(tableEntry(name)), client.query(copy));
  }
  await runAll([
    `analyze ${tables}`,
    ...keys.map(
      (key) => `alter table ${key.source} add constraint ${quoted(key.name)} ${key.definition}`,
    ),
    ...tables.map((table) => `alter table ${table} enable trigger user`),
  ]);
  const sequences = (await sequencesIn(client)).map(({ name }) => name);
  for (const { name, value } of manifest.sequences.filter(({ name }) => sequences.includes(name)))
    await client.query('select setval($1, $2)', [quoted(name), value]);
  return manifest.tables.map(({ name }) => name).filter((name) => !present.includes(name));
}

/**
 * Builds the schema that the backup had, fills it, and migrates on, all in one transaction: if
 * anything fails, the database is as it was. Gives the tables that were left out as not Espalier's.
 */
export async function restoreBackup(url: string, archive: Archive, mayReplace: boolean) {
  await demandKnownMigrations(archive);
  const db = connect(url, () => {});
  try {
    return await exclusively(db, async (trx) => {
      const client = await connectionOf(trx);
      await demandUnused(client);
      const formerFiles = await makeRoom(client, mayReplace);
      await migrateWithin(trx, archive.manifest.migrations);
      const leftOut = await load(client, archive);
      await migrateWithin(trx, await knownMigrations());
      // Clean-up goes by these rows, and so removes in a day what only the former data used.
      await client.query(
        `insert into files (hash, size, stored_at)
         select hash, size, now() from json_to_recordset($1) as former (hash text, size bigint)
             on conflict do nothing`,
        [formerFiles],
      );
      for (const hash of archive.manifest.files)
        await putBack(hash, await archive.read(fileEntry(hash)));
      return leftOut;
    });
  } finally {
    await db.destroy();
  }
}
