import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    alter table company add risk_percent integer not null default 25;

    -- The last forecast of each open project. It can always be made again.
    create table forecasts (
      id uuid primary key references projects on delete cascade,
      revision text not null,
      made_on date not null,
      p50 date not null,
      p80 date not null,
      p95 date not null,
      chance real not null
    );

    create table milestone_chances (
      project_id uuid not null references forecasts on delete cascade,
      task_id uuid not null references tasks on delete cascade,
      day date not null,
      chance real not null
    );
    create index on milestone_chances (project_id);
    create index on milestone_chances (task_id);

    create index tasks_finished on tasks (closed_at) where status = 'done' and kind = 'task';
  `);
}
