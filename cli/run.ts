import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import { createApp } from '../api/app.js';
import { useFilesFolder } from '../engine/files/folder.js';
import { keepOutOf } from '../engine/storages/access.js';
import { setUp } from '../engine/set-up.js';
import { usePublicUrl } from '../engine/sign-in/public-url.js';
import { ChangeFeed } from '../engine/store/change-feed.js';
import { connect, type Db, serverVersion } from '../engine/store/connection.js';
import { wakeProjectsDueSoon } from '../workflows/activities.js';
import { WorkflowClient } from '../workflows/client.js';
import { Dispatcher } from '../workflows/dispatcher.js';
import { relayNudges } from '../workflows/pumps.js';
import type { TemporalTarget } from '../workflows/target.js';
import { routeWorkerLogs, startWorker } from '../workflows/worker.js';
import { setUpActions } from './actions.js';
import { startBacking } from './backing.js';
import { Failure, say } from './failure.js';
import { listen } from './listen.js';
import { createLog, forTemporal } from './log.js';
import { filesFolder, type Settings } from './settings.js';
import type { Shutdown } from './shutdown.js';

export type Role = 'start' | 'api' | 'worker';

async function prepareDatabase(db: Db, settings: Settings): Promise<void> {
  const version = await serverVersion(db).catch((error: Error) => {
    throw new Failure(`PostgreSQL doesn’t answer (${error.message}). Check DATABASE_URL.`);
  });
  if (version < 15)
    throw new Failure(`Espalier needs PostgreSQL 15 or later, and this is ${version}.`);
  const options = {
    adminPassword: settings.ESPALIER_ADMIN_PASSWORD,
    timeZone: settings.ESPALIER_TIME_ZONE,
    withSample: settings.ESPALIER_DEMO,
    announcePassword: (password: string) =>
      say(`\nSign in as admin with this password, which is shown only once: ${password}\n`),
  };
  await setUp(db, options, new Date());
}

async function runWorker(
  db: Db,
  workflows: WorkflowClient,
  target: TemporalTarget,
  log: Logger,
  shutdown: Shutdown,
) {
  routeWorkerLogs(forTemporal(log));
  const worker = await startWorker(db, workflows, target).catch((error: Error) => {
    const where = `Temporal at ${target.address}, namespace “${target.namespace}”`;
    throw new Failure(`The worker can’t use ${where}: ${error.message}`);
  });
  shutdown.defer(() => worker.stop());
  worker.stopped.catch((err: unknown) => {
    log.error({ err }, 'The worker failed');
    return shutdown.exit(1);
  });
  // Upkeep does this within a minute too, but Temporal may have lost timers that are due now.
  wakeProjectsDueSoon(db, (id) => workflows.wake(id)).catch((err: unknown) =>
    log.warn({ err }, 'Due projects were left for upkeep to wake'),
  );
  for (let attempt = 0; attempt < 10; attempt++) {
    if (
      await workflows.ping().then(
        () => true,
        () => sleep(200),
      )
    )
      return;
  }
}

/** Starts the API, the worker or both, and resolves when they are ready. */
export async function run(role: Role, settings: Settings, shutdown: Shutdown): Promise<void> {
  if (role !== 'start' && !(settings.DATABASE_URL && settings.TEMPORAL_ADDRESS)) {
    throw new Failure(
      `“espalier ${role}” needs DATABASE_URL and TEMPORAL_ADDRESS. “espalier start” needs neither.`,
    );
  }
  const log = createLog(settings.ESPALIER_LOG_LEVEL);
  const http = role === 'worker' ? undefined : await listen(settings);
  const { databaseUrl, temporal } = await startBacking(settings, shutdown);
  setUpActions(settings);
  useFilesFolder(filesFolder(settings));
  keepOutOf(settings.ESPALIER_DATA_DIR, settings.ESPALIER_CACHE_DIR, filesFolder(settings));
  // Only on loopback with no proxy is the address that it listens on surely the one people use.
  const isLocal =
    ['127.0.0.1', 'localhost', '::1'].includes(settings.HOST) && !settings.ESPALIER_BEHIND_PROXY;
  usePublicUrl(settings.ESPALIER_PUBLIC_URL ?? (isLocal ? http?.url : undefined));

  const db = connect(databaseUrl, (message) => log.info(message));
  shutdown.defer(() => db.destroy());
  await prepareDatabase(db, settings);
  const workflows = new WorkflowClient(temporal);
  shutdown.defer(() => workflows.close());
  if (role !== 'api') {
    await runWorker(db, workflows, temporal, log, shutdown);
    shutdown.defer(relayNudges(new ChangeFeed(databaseUrl), (pump) => workflows.nudge(pump)));
  }
  if (!http) return say('Espalier’s worker is running.');

  const changes = new ChangeFeed(databaseUrl);
  const services = { db, workflows, dispatcher: new Dispatcher(db, workflows), changes, log };
  http.serve(createApp(services, { behindProxy: settings.ESPALIER_BEHIND_PROXY }).callback());
  shutdown.defer(() => {
    changes.close();
    return http.close();
  });
  say(`Espalier is ready at ${http.url}`);
}
