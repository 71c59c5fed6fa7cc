import { rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { TemporalTarget } from '../workflows/target.js';
import { startPostgres } from './database.js';
import { claimDataFolder } from './embedded/data-folder.js';
import { embeddedTemporal } from './embedded/temporal.js';
import { type Settings, temporalTarget } from './settings.js';
import type { Shutdown } from './shutdown.js';

export interface Backing {
  databaseUrl: string;
  temporal: TemporalTarget;
}

const STOP_MS = 45_000;

/** PostgreSQL and Temporal: those that the settings name, and embedded ones for the rest. */
export async function startBacking(settings: Settings, shutdown: Shutdown): Promise<Backing> {
  const { ESPALIER_DATA_DIR: folder, DATABASE_URL, TEMPORAL_ADDRESS } = settings;
  if (DATABASE_URL && TEMPORAL_ADDRESS)
    return { databaseUrl: DATABASE_URL, temporal: temporalTarget(settings) };
  shutdown.defer(claimDataFolder(folder));

  const startTemporal = async () => {
    const { address, start, stop } = await embeddedTemporal(settings);
    shutdown.defer(stop, STOP_MS);
    await start();
    return address;
  };
  const [databaseUrl, temporalAddress] = await Promise.all([
    DATABASE_URL ?? startPostgres(folder, shutdown),
    TEMPORAL_ADDRESS ?? startTemporal(),
  ]);

  // For an operator's own tools, such as psql: the ports differ at every start.
  const addresses = path.join(folder, 'services.json');
  writeFileSync(addresses, JSON.stringify({ databaseUrl, temporalAddress }), { mode: 0o600 });
  shutdown.defer(() => rmSync(addresses, { force: true }));
  return { databaseUrl, temporal: temporalTarget(settings, temporalAddress) };
}
