import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    alter table jobs
      add earlier_attempts integer not null default 0,
      add restarts integer not null default 0;
    update jobs set earlier_attempts = attempts where state = 'incident';
  `);
}
