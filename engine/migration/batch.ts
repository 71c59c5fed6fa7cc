import type { Submit } from '../commands/registry.js';
import { Refusal } from '../refusal.js';
import type { Db } from '../store/connection.js';
import type { Migrate } from './command.js';

const PROCESSES_PER_BATCH = 20;

/** Each goes through its own project's workflow. Gives false once none was left. */
export async function migrateSome(db: Db, migrationId: string, submit: Submit): Promise<boolean> {
  const next: (Migrate & { projectId: string; personId: string })[] = await db('migratedProcesses')
    .join('processMigrations', 'processMigrations.id', 'migrationId')
    .join('processes', 'processes.id', 'processId')
    .select('processId', 'projectId', 'fromId', 'toId', 'mapping', 'personId')
    .where({ migrationId, 'migratedProcesses.state': 'waiting' })
    .limit(PROCESSES_PER_BATCH);
  for (const { projectId, personId, ...input } of next) {
    const { processId } = input;
    let result: object = { state: 'migrated' };
    try {
      await submit({ type: 'migrate', projectId, input }, personId, `${migrationId}/${processId}`);
    } catch (error) {
      if (!(error instanceof Refusal) || error.data.kind === 'unavailable') throw error;
      result = { state: 'refused', problem: error.message };
    }
    await db('migratedProcesses').where({ migrationId, processId }).update(result);
  }
  return next.length > 0;
}
