import type { z } from 'zod';
import { type Actor, demand } from '../access/rule.js';
import { byExample } from '../filters/columns.js';
import type { PageByExample } from '../filters/schemas.js';
import { readableInstances } from '../instances/queries.js';
import { missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { fetchPage } from '../store/paging.js';
import type { MigrationSummary, MigrationView } from './schemas.js';

type Summary = z.input<typeof MigrationSummary>;

function summaries(db: Db, actor: Actor) {
  demand(actor, 'definition.publish');
  const count = (state: string) =>
    db.raw(
      '(select count(*)::int from migrated_processes where migration_id = process_migrations.id and state = ?) as ??',
      [state, state],
    );
  return db('process_migrations')
    .join('versions as old', 'old.id', 'fromId')
    .join('versions as new', 'new.id', 'toId')
    .join('people', 'people.id', 'personId')
    .select('process_migrations.id', 'process_migrations.createdAt', 'people.name as person')
    .select(
      'new.key',
      'old.version as from',
      'new.version as to',
      db.raw(`"new".model ->> 'name' as name`),
    )
    .select(count('waiting'), count('migrated'), count('refused'));
}

export function listMigrations(db: Db, actor: Actor, page: PageByExample) {
  const fitting = summaries(db, actor).where(byExample(db, actor, 'migrations', page));
  const ordering = { table: 'process_migrations', column: 'createdAt', descending: true };
  return fetchPage<Summary>(fitting, ordering, page);
}

export async function readMigration(
  db: Db,
  actor: Actor,
  id: string,
): Promise<z.input<typeof MigrationView>> {
  const summary: Summary | undefined = await summaries(db, actor)
    .where('process_migrations.id', id)
    .first();
  if (!summary) throw missing('migration');
  const processes = await readableInstances(db, actor)
    .join('migratedProcesses as item', 'item.processId', 'processes.id')
    .select('processes.id', 'processes.projectId', 'name', 'item.state', 'problem')
    .where({ migrationId: id })
    .orderByRaw("item.state <> 'refused', name");
  return { ...summary, processes };
}
