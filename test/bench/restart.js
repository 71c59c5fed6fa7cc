// Times a project's first command after its worker has been replaced.
import pg from 'pg';
import { Client } from '../support/client.js';
import { sequence } from '../support/diagram.js';
import { Espalier } from '../support/espalier.js';
import { percentile, rounded, timed } from './measure.js';

const ROUNDS = 5;
/** With the start, one short of where a workflow begins afresh: the most there is to replay. */
const PRESSES = 18;

export async function restart(_, { services }) {
  const db = new pg.Client(services.databaseUrl);
  await db.connect();
  await db.query('create database apart').finally(() => db.end());
  const settings = {
    DATABASE_URL: services.databaseUrl.replace(/\w+$/, 'apart'),
    TEMPORAL_ADDRESS: services.temporalAddress,
    TEMPORAL_TASK_QUEUE: 'apart',
  };
  const [api, worker] = [new Espalier(settings, 'api'), new Espalier(settings, 'worker')];
  try {
    const admin = await Client.signIn((await api.start()).url);
    await worker.start();
    const steps = Array.from({ length: PRESSES + 2 }, (_, at) => `S${at}`);
    const table = {};
    for (const signal of ['SIGTERM', 'SIGKILL']) {
      const times = [];
      for (let round = 0; round < ROUNDS; round++) {
        const id = await admin.launch(sequence(...steps));
        for (const step of steps.slice(0, PRESSES)) await admin.press(id, step);
        const step = await admin.step(id, steps[PRESSES]);
        await worker.signal(signal);
        await worker.start();
        times.push(await timed(() => admin.create(`/steps/${step.id}/complete`)));
      }
      table[`after ${signal}`] = {
        'median ms': rounded(percentile(times, 0.5), 0),
        'slowest ms': rounded(Math.max(...times), 0),
      };
    }
    console.table(table);
  } finally {
    await Promise.all([api.dispose(), worker.dispose()]);
  }
}
