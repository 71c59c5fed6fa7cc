import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    alter table versions add note text not null default '', add retired_at timestamptz;
  `);
}
