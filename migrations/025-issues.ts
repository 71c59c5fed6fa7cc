import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    create table issue_statuses (
      id uuid primary key default gen_random_uuid(),
      name text not null,
      position integer not null,
      is_closed boolean not null
    );

    create table issues (
      id uuid primary key default gen_random_uuid(),
      -- Null for a personal to-do.
      task_id uuid references tasks on delete cascade,
      title text not null,
      status_id uuid not null references issue_statuses,
      assignee_id uuid references people on delete set null,
      due date,
      estimate_minutes integer,
      remaining_minutes integer,
      created_at timestamptz not null,
      -- Set while its status is a closed one.
      closed_at timestamptz
    );
  `);
}
