import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { Client, Connection, WithStartWorkflowOperation } from '@temporalio/client';
import { DefaultLogger, NativeConnection, Runtime, Worker } from '@temporalio/worker';
import pg from 'pg';

/**
 * The least that a command can cost on the same servers: one inbox row, update-with-start, and a
 * local activity with one small transaction. No HTTP, no permissions, no process.
 */
export async function startFloor({ databaseUrl, temporalAddress: address }) {
  Runtime.install({ logger: new DefaultLogger('ERROR') });
  const pool = new pg.Pool({ connectionString: databaseUrl });
  await pool.query('create table floor (id serial primary key, done boolean)');

  async function apply(id) {
    const db = await pool.connect();
    await db.query('begin');
    await db.query('update floor set done = true where id = $1', [id]);
    await db.query('commit');
    db.release();
  }
  const taskQueue = 'floor';
  const native = await NativeConnection.connect({ address });
  const workflowsPath = fileURLToPath(new URL('floor-workflow.js', import.meta.url));
  const worker = await Worker.create({
    connection: native,
    taskQueue,
    workflowsPath,
    activities: { apply },
  });
  const running = worker.run();
  const client = new Client({ connection: await Connection.connect({ address }) });

  return {
    async command(workflowId) {
      const { rows } = await pool.query('insert into floor default values returning id');
      const options = { workflowId, taskQueue, workflowIdConflictPolicy: 'USE_EXISTING' };
      const startWorkflowOperation = new WithStartWorkflowOperation('floor', options);
      await client.workflow.executeUpdateWithStart('command', {
        args: [rows[0].id],
        startWorkflowOperation,
      });
    },
    async openStepOf(projectId) {
      const text = 'select id from passes where project_id = $1 and closed_at is null';
      return (await pool.query({ name: 'open', text, values: [projectId] })).rows[0].id;
    },
    /** Resolves once the notifications of earlier presses are made. */
    async quiet() {
      while ((await pool.query('select from outbox where not is_delivered limit 1')).rowCount)
        await sleep(100);
      await sleep(1_500);
    },
    async stop() {
      worker.shutdown();
      await running;
      await Promise.all([native.close(), client.connection.close(), pool.end()]);
    },
  };
}
