import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    create table scheduled_jobs (
      id uuid primary key default gen_random_uuid(),
      -- A system job has a key. Any other has a name, an owner and work.
      key text unique,
      name text,
      owner_id uuid references people,
      work jsonb,
      -- Null for a system job that keeps its usual times.
      timing jsonb,
      makes_up boolean not null default true,
      is_paused boolean not null default false,
      -- No run up to this instant is owed any more.
      settled_until timestamptz not null,
      check (num_nonnulls(name, owner_id, work) = case when key is null then 3 else 0 end)
    );

    create table scheduled_runs (
      id uuid primary key default gen_random_uuid(),
      sequence bigint generated always as identity,
      job_id uuid not null references scheduled_jobs on delete cascade,
      state text not null check (state in ('waiting', 'running', 'done', 'failed', 'missed')),
      due_at timestamptz not null,
      is_by_hand boolean not null default false,
      started_at timestamptz,
      ended_at timestamptz,
      result text,
      -- The command and its sender, fixed at the start so that every attempt sends the same.
      errand jsonb,
      project_id uuid
    );
    create index on scheduled_runs (job_id, sequence);
    create unique index on scheduled_runs (job_id) where ended_at is null;
  `);
}
