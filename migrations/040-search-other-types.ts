import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    create index on search_entries using gin (words) with (gin_pending_list_limit = 256)
      where type not in ('task', 'worklog');
  `);
}
