import pg from 'pg';
import { findBrowser } from './find-browser.js';
import { setCheapPassword } from './cheap-passwords.js';
import { ADMIN_PASSWORD, Espalier } from './espalier.js';

async function prepare({ databaseUrl }) {
  const database = new pg.Client(databaseUrl);
  await database.connect();
  // Tests do this work themselves, by their own clocks, and the real one mustn't get there first.
  await database.query("update scheduled_jobs set is_paused = true where key <> 'upkeep'");
  // This server is never killed, so it needn't wait for the disk.
  await database.query('alter system set fsync = off');
  await database.query('select pg_reload_conf()');
  await database.end();
}

/** One Espalier for all tests that don't need to stop it. Its zone is far from the company's. */
export default async function startShared() {
  const espalier = new Espalier({ TZ: 'Pacific/Tongatapu' });
  globalThis.sharedEspalier = espalier;
  const browser = await findBrowser();
  await espalier.start();
  await prepare(espalier.services);
  await setCheapPassword(espalier.services.databaseUrl, 'admin', ADMIN_PASSWORD);
  process.env.SHARED_ESPALIER = JSON.stringify({
    url: espalier.url,
    folder: espalier.folder,
    ...espalier.services,
    browser,
  });
}
