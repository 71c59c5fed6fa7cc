/** The database, for a command that does one thing and ends. */
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { connect, type Db, serverVersion } from '../engine/store/connection.js';
import { claimDataFolder } from './embedded/data-folder.js';
import { runningPid } from './embedded/pid-file.js';
import { embeddedPostgres } from './embedded/postgres.js';
import { Failure } from './failure.js';
import type { Settings } from './settings.js';
import type { Shutdown } from './shutdown.js';

/** Those of the Espalier that runs on the data folder, if one does. */
export function runningServices({ ESPALIER_DATA_DIR: folder }: Settings) {
  if (!runningPid(path.join(folder, 'espalier.pid'))) return undefined;
  const addresses = path.join(folder, 'services.json');
  if (!existsSync(addresses))
    throw new Failure('Espalier is starting or stopping. Try again in a few seconds.');
  const services: { databaseUrl: string; temporalAddress: string } = JSON.parse(
    readFileSync(addresses, 'utf8'),
  );
  return services;
}

/** The caller has claimed the folder. */
export async function startPostgres(folder: string, shutdown: Shutdown): Promise<string> {
  const { service, url } = await embeddedPostgres(folder);
  shutdown.defer(() => service.stop(), 45_000);
  await service.start();
  return url;
}

/** The running Espalier's database, or else the embedded one, started for this command alone. */
async function findDatabase(settings: Settings, shutdown: Shutdown): Promise<string> {
  const folder = settings.ESPALIER_DATA_DIR;
  const known = settings.DATABASE_URL ?? runningServices(settings)?.databaseUrl;
  if (known) return known;
  if (!existsSync(path.join(folder, 'postgres')))
    throw new Failure(
      `${folder} holds no database. Set ESPALIER_DATA_DIR or DATABASE_URL as for a start.`,
    );
  shutdown.defer(claimDataFolder(folder));
  return startPostgres(folder, shutdown);
}

export async function demandServer(db: Db): Promise<void> {
  const version = await serverVersion(db).catch((error: Error) => {
    throw new Failure(`PostgreSQL doesn’t answer (${error.message}). Check DATABASE_URL.`);
  });
  if (version < 15)
    throw new Failure(`Espalier needs PostgreSQL 15 or later, and this is ${version}.`);
}

/** One on which Espalier has been started. It may lack migrations. */
export async function openDatabase(settings: Settings, shutdown: Shutdown): Promise<Db> {
  const db = connect(await findDatabase(settings, shutdown), () => {});
  shutdown.defer(() => db.destroy());
  await demandServer(db);
  if (await db.schema.hasTable('credentials')) return db;
  throw new Failure('Espalier has never been started on this database.');
}
