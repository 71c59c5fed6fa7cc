import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    alter table people add manager_id uuid references people on delete set null;
    alter table passes add due_at timestamptz;
  `);
}
