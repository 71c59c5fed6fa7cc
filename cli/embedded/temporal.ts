import { existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { Connection } from '@temporalio/client';
import { say } from '../failure.js';
import type { Settings } from '../settings.js';
import { freePort, Service } from './service.js';
import { temporalBinary } from './temporal-binary.js';

async function tryNamespace(address: string): Promise<void> {
  const connection = Connection.lazy({ address, interceptors: [] });
  try {
    await connection.withDeadline(Date.now() + 1_000, () =>
      connection.workflowService.describeNamespace({ namespace: 'default' }),
    );
  } finally {
    await connection.close();
  }
}

export async function embeddedTemporal(settings: Settings) {
  const { command, version } = await temporalBinary(settings);
  const folder = path.join(settings.ESPALIER_DATA_DIR, 'temporal');
  // The server creates its schema only in a new file, so each version of it gets its own.
  const store = `temporal-${version}.db`;
  const discard = (isDoomed: (file: string) => boolean) => {
    mkdirSync(folder, { recursive: true });
    for (const file of readdirSync(folder).filter(isDoomed)) rmSync(path.join(folder, file));
  };
  const port = await freePort();
  const address = `127.0.0.1:${port}`;
  const service = new Service({
    name: 'Temporal',
    folder: settings.ESPALIER_DATA_DIR,
    command,
    args: [
      ...['server', 'start-dev', '--disable-config-file', '--disable-config-env', '--headless'],
      ...['--ip', '127.0.0.1', '--port', String(port), '--db-filename', path.join(folder, store)],
      // These halve a command's time. What a power cut may lose of the store, PostgreSQL restores.
      ...['--sqlite-pragma', 'journal_mode=WAL', '--sqlite-pragma', 'synchronous=NORMAL'],
      ...['--dynamic-config-value', 'matching.numTaskqueueReadPartitions=1'],
      ...['--dynamic-config-value', 'matching.numTaskqueueWritePartitions=1'],
    ],
    stopMs: 2_000,
    prepare: () =>
      discard((file) => !file.startsWith(store) || !existsSync(path.join(folder, store))),
    probe: () => tryNamespace(address),
  });

  async function start(): Promise<void> {
    const hadStore = existsSync(path.join(folder, store));
    try {
      await service.start();
    } catch (error) {
      if (!hadStore) throw error;
      say('Temporal can’t open its store. It is rebuilt from the database, and nothing is lost.');
      discard(() => true);
      await service.start();
    }
  }
  return { address, start, stop: () => service.stop() };
}
