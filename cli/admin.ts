import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { administratorsLogins, rescue } from '../engine/sign-in/rescue.js';
import { connect } from '../engine/store/connection.js';
import { migrate } from '../engine/store/migrate.js';
import { claimDataFolder } from './embedded/data-folder.js';
import { runningPid } from './embedded/pid-file.js';
import { embeddedPostgres } from './embedded/postgres.js';
import { Failure, say } from './failure.js';
import type { Settings } from './settings.js';
import type { Shutdown } from './shutdown.js';

/** The running Espalier's database, or else the embedded one, started for this command alone. */
async function findDatabase(settings: Settings, shutdown: Shutdown): Promise<string> {
  const { DATABASE_URL, ESPALIER_DATA_DIR: folder } = settings;
  if (DATABASE_URL) return DATABASE_URL;
  if (runningPid(path.join(folder, 'espalier.pid'))) {
    const addresses = path.join(folder, 'services.json');
    if (!existsSync(addresses))
      throw new Failure('Espalier is starting or stopping. Try again in a few seconds.');
    return JSON.parse(readFileSync(addresses, 'utf8')).databaseUrl;
  }
  if (!existsSync(path.join(folder, 'postgres')))
    throw new Failure(
      `${folder} holds no database. Set ESPALIER_DATA_DIR or DATABASE_URL as for a start.`,
    );
  shutdown.defer(claimDataFolder(folder));
  const { service, url } = await embeddedPostgres(folder);
  shutdown.defer(() => service.stop(), 45_000);
  await service.start();
  return url;
}

export async function resetPassword(
  login: string,
  settings: Settings,
  shutdown: Shutdown,
): Promise<void> {
  const db = connect(await findDatabase(settings, shutdown), () => {});
  shutdown.defer(() => db.destroy());
  const isEspaliers = await db.schema.hasTable('credentials').catch((error: Error) => {
    throw new Failure(`PostgreSQL doesn’t answer (${error.message}).`);
  });
  if (!isEspaliers) throw new Failure('Espalier has never been started on this database.');
  await migrate(db);
  const rescued = await rescue(db, login);
  if (!rescued) {
    const logins = (await administratorsLogins(db)).join(', ');
    throw new Failure(`Nobody has the login “${login}”. The administrators are: ${logins}.`);
  }
  say(`Sign in as ${login} with this password, which is shown only once: ${rescued.password}`);
  say('Their sign-ins have ended, and any second factor and failed attempts are cleared.');
  if (rescued.wasDisabled) say('The account was disabled, and is now enabled.');
}
