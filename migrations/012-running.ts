import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    alter table processes
      add shape jsonb not null default '{"calls": {}, "items": {}}',
      add locals jsonb not null default '{}';
  `);
}
