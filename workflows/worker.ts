import { fileURLToPath } from 'node:url';
import {
  type ActivityInterceptorsFactory,
  type Logger,
  NativeConnection,
  Runtime,
  Worker,
} from '@temporalio/worker';
import { projectsLatelyBusy } from '../engine/commands/inbox.js';
import type { Db } from '../engine/store/connection.js';
import { createActivities } from './activities.js';
import { keepCatchingUp } from './catch-up.js';
import type { WorkflowClient } from './client.js';
import { Dispatcher } from './dispatcher.js';
import type { TemporalTarget } from './target.js';

const BUNDLE = fileURLToPath(new URL('./bundle.js', import.meta.url));
const WATCH_MS = 60_000;
const LATEST_COMMANDS = 100;

export interface RunningWorker {
  /** Rejects if the worker fails for good. */
  stopped: Promise<void>;
  stop(): Promise<void>;
}

export function routeWorkerLogs(logger: Logger): void {
  Runtime.install({
    logger,
    shutdownSignals: [],
    telemetryOptions: { logging: { filter: { core: 'ERROR', other: 'ERROR' }, forward: {} } },
  });
}

export async function startWorker(
  db: Db,
  workflows: WorkflowClient,
  target: TemporalTarget,
  interceptor?: ActivityInterceptorsFactory,
): Promise<RunningWorker> {
  const { address, tls, apiKey, namespace, taskQueue } = target;
  const connection = await NativeConnection.connect({ address, tls, apiKey });
  const dispatcher = new Dispatcher(db, workflows);
  const worker = await Worker.create({
    connection,
    namespace,
    taskQueue,
    workflowBundle: { codePath: BUNDLE },
    activities: createActivities(db, {
      wake: (id) => workflows.wake(id),
      replan: () => workflows.replan(),
      startJobs: (staleBefore) => dispatcher.startJobs(staleBefore),
      nudge: (pump) => workflows.nudge(pump),
      submit: (...command) => dispatcher.submit(...command),
      schedules: workflows.schedules,
    }),
    interceptors: { activity: interceptor && [interceptor] },
    maxCachedWorkflows: 200,
    // Each holds a database connection, and the API needs some of the pool too.
    maxConcurrentLocalActivityExecutions: 6,
    maxConcurrentActivityTaskExecutions: 20,
    // After a worker dies, this is how long its projects' next commands wait for it.
    stickyQueueScheduleToStartTimeout: '1s',
    shutdownGraceTime: '2s',
  });
  const stopped = worker.run();
  // This worker may stand in for one that was killed, which Temporal takes ten seconds to miss.
  const busy = await projectsLatelyBusy(db, LATEST_COMMANDS);
  await Promise.allSettled(busy.map((id) => workflows.release(id)));
  await workflows.schedules.ensureUpkeep();
  // Upkeep restores all else, but can't restore its own schedule.
  const watch = setInterval(() => workflows.schedules.ensureUpkeep().catch(() => {}), WATCH_MS);
  await workflows.schedules.rebuild(db).catch((error: unknown) => {
    Runtime.instance().logger.warn('Schedules were left for upkeep to rebuild', { error });
  });
  // Upkeep does this within two minutes too, but Temporal may have lost jobs that were running.
  await dispatcher.startJobs(new Date());
  const stopCatchingUp = keepCatchingUp(db, {
    wake: (id) => workflows.wake(id),
    startJobs: () => dispatcher.startJobs(),
  });
  return {
    stopped,
    async stop() {
      clearInterval(watch);
      stopCatchingUp();
      worker.shutdown();
      await stopped;
      await connection.close();
    },
  };
}
