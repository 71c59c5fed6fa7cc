/** Prometheus metrics, on a port of their own. No label holds an id, a path or anybody's text. */
import { createHash, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { ActivityInterceptorsFactory } from '@temporalio/worker';
import { collectDefaultMetrics, Gauge, Histogram, register } from 'prom-client';
import type { Served } from '../api/request-log.js';
import type { Db } from '../engine/store/connection.js';
import { backlogOf } from '../engine/system/backlog.js';
import { Failure, say } from './failure.js';
import { isLoopback, type Settings } from './settings.js';
import type { Shutdown } from './shutdown.js';

const buckets = [0.01, 0.025, 0.05, 0.1, 0.25, 1, 5, 30];

const histogram = (name: string, help: string, labelNames: string[]) =>
  new Histogram({ name: `espalier_${name}_seconds`, help, labelNames, buckets });
const gauge = (name: string, help: string, labelNames: string[] = []) =>
  new Gauge({ name: `espalier_${name}`, help, labelNames });

/** Gives the function that reads them afresh. */
function databaseGauges(db: Db): () => Promise<void> {
  const up = gauge('database_up', 'Whether the database answered this scrape');
  const pool = gauge('database_connections', 'Of this process', ['state']);
  const late = gauge('late_timers', 'Projects whose timer is over five minutes late');
  const pending = gauge('pending_actions', 'Automatic actions that are still to run');
  const incidents = gauge('incidents', 'Failed actions that wait for a manager');
  const done = gauge('job_success_timestamp_seconds', 'When a system job last ended well', ['key']);
  return async () => {
    pool.set({ state: 'used' }, db.client.pool.numUsed());
    pool.set({ state: 'free' }, db.client.pool.numFree());
    pool.set({ state: 'awaited' }, db.client.pool.numPendingAcquires());
    const backlog = await backlogOf(db, new Date()).catch(() => undefined);
    up.set(backlog ? 1 : 0);
    if (!backlog) return;
    late.set(backlog.lateTimers);
    pending.set(backlog.pendingActions);
    incidents.set(backlog.incidents);
    for (const [key, at = ''] of Object.entries(backlog.doneAt))
      done.set({ key }, Date.parse(at) / 1000);
  };
}

const digestOf = (text: string) => createHash('sha256').update(text).digest();

export async function serveMetrics(db: Db, settings: Settings, shutdown: Shutdown) {
  const { ESPALIER_METRICS_PORT: port, ESPALIER_METRICS_HOST: host } = settings;
  const token = settings.ESPALIER_METRICS_TOKEN;
  if (!token && !isLoopback(host))
    throw new Failure('Metrics on another address than loopback need ESPALIER_METRICS_TOKEN.');
  collectDefaultMetrics();
  const readGauges = databaseGauges(db);
  const requests = histogram('request', 'HTTP requests', ['method', 'route', 'status']);
  const activities = histogram('activity', 'Work done for workflows', ['activity', 'outcome']);

  const server = createServer(async ({ url, headers }, response) => {
    const given = digestOf(headers.authorization ?? '');
    if (token && !timingSafeEqual(given, digestOf(`Bearer ${token}`)))
      return response.writeHead(401, { 'WWW-Authenticate': 'Bearer' }).end();
    if (url?.split('?')[0] !== '/metrics') return response.writeHead(404).end();
    await readGauges();
    const text = await register.metrics();
    return response.writeHead(200, { 'Content-Type': register.contentType }).end(text);
  }).listen(port, host);
  await once(server, 'listening').catch(({ code }: NodeJS.ErrnoException) => {
    throw new Failure(`Metrics can’t be served on ${host}, port ${port} (${code}).`);
  });
  shutdown.defer(() => server.close());
  const name = host.includes(':') ? `[${host}]` : host;
  say(`Metrics are at http://${name}:${(server.address() as AddressInfo).port}/metrics`);

  const interceptor: ActivityInterceptorsFactory = ({ info }) => ({
    inbound: {
      async execute(input, next) {
        const end = activities.startTimer({ activity: info.activityType });
        try {
          const result = await next(input);
          end({ outcome: 'done' });
          return result;
        } catch (error) {
          end({ outcome: 'failed' });
          throw error;
        }
      },
    },
  });
  const observe = ({ method, route, status, ms }: Served) =>
    requests.observe({ method, route, status }, ms / 1000);
  return { interceptor, observe };
}
