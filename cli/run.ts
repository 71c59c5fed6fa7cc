import { setTimeout as sleep } from 'node:timers/promises';
import type { ActivityInterceptorsFactory } from '@temporalio/worker';
import type { Logger } from 'pino';
import { createApp } from '../api/app.js';
import { RequestRate } from '../api/request-rate.js';
import { useFilesFolder } from '../engine/files/folder.js';
import { keepOutOf } from '../engine/storages/access.js';
import { setUp } from '../engine/set-up.js';
import { usePublicUrl } from '../engine/sign-in/public-url.js';
import { ChangeFeed } from '../engine/store/change-feed.js';
import { connect, type Db } from '../engine/store/connection.js';
import { wakeProjectsDueSoon } from '../workflows/activities.js';
import { WorkflowClient } from '../workflows/client.js';
import { Dispatcher } from '../workflows/dispatcher.js';
import { relayNudges } from '../workflows/pumps.js';
import type { TemporalTarget } from '../workflows/target.js';
import { routeWorkerLogs, startWorker } from '../workflows/worker.js';
import { setUpActions } from './actions.js';
import { startBacking } from './backing.js';
import { demandServer } from './database.js';
import { Failure, say } from './failure.js';
import { listen } from './listen.js';
import { createLog, forTemporal } from './log.js';
import { filesFolder, publicUrlOf, type Settings } from './settings.js';
import type { Shutdown } from './shutdown.js';

export type Role = 'start' | 'api' | 'worker';

const DRAIN_MS = 20_000;

async function prepareDatabase(db: Db, settings: Settings): Promise<void> {
  await demandServer(db);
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
  interceptor?: ActivityInterceptorsFactory,
) {
  routeWorkerLogs(forTemporal(log));
  const worker = await startWorker(db, workflows, target, interceptor).catch((error: Error) => {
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
  usePublicUrl(publicUrlOf(settings, http?.url));

  const db = connect(databaseUrl, (message) => log.info(message));
  shutdown.defer(() => db.destroy());
  await prepareDatabase(db, settings);
  const metrics =
    settings.ESPALIER_METRICS_PORT === undefined
      ? undefined
      : await (await import('./metrics.js')).serveMetrics(db, settings, shutdown);
  const workflows = new WorkflowClient(temporal);
  shutdown.defer(() => workflows.close());
  if (role !== 'api') {
    await runWorker(db, workflows, temporal, log, shutdown, metrics?.interceptor);
    shutdown.defer(relayNudges(new ChangeFeed(databaseUrl), (pump) => workflows.nudge(pump)));
  }
  if (!http) return say('Espalier’s worker is running.');

  const changes = new ChangeFeed(databaseUrl);
  const dispatcher = new Dispatcher(db, workflows, changes);
  const rate = new RequestRate({
    perPerson: settings.ESPALIER_REQUESTS_PER_PERSON,
    perAddress: settings.ESPALIER_REQUESTS_PER_ADDRESS,
  });
  const services = { db, workflows, dispatcher, changes, log, rate };
  const options = { behindProxy: settings.ESPALIER_BEHIND_PROXY, observe: metrics?.observe };
  http.serve(createApp(services, options).callback());
  // Deferred last and so undone first: the requests in flight still have the worker.
  shutdown.defer(() => {
    log.info('Stopping, once the requests in flight are answered');
    changes.close();
    return http.close();
  }, DRAIN_MS);
  say(`Espalier is ready at ${http.url}`);
}
