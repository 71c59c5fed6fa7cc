import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    -- A task's own part. Its branch's budget is the sum of these.
    create table budgets (
      task_id uuid primary key references tasks on delete cascade,
      amount numeric(14, 2) not null
    );
  `);
}
