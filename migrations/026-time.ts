import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    alter table worklogs
      add issue_id uuid references issues on delete set null,
      -- As it was when the work was logged.
      add hourly_cost numeric(12, 2),
      add cost numeric(16, 2) generated always as (round(minutes * hourly_cost / 60, 2)) stored;
  `);
}
