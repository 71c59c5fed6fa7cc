import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    alter table people
      add is_hidden boolean not null default false,
      add is_disabled boolean not null default false;
  `);
}
