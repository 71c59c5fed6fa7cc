import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    alter table processes
      add shape jsonb not null default '{"calls": {}, "items": {}}',
      add locals jsonb not null default '{}',
      add starter_id uuid references people on delete set null,
      add staffing jsonb not null default '{"picked": {}, "computed": {}, "shares": false}',
      add correlation_key text,
      add listens text[] not null default '{}',
      add hops integer not null default 0;
    create index on processes using gin (listens);

    create table timeline (
      id uuid primary key default gen_random_uuid(),
      sequence bigint generated always as identity,
      process_id uuid not null references processes on delete cascade,
      at timestamptz not null,
      person_id uuid,
      press_id uuid,
      element_id text,
      type text not null,
      text text not null
    );
    create index on timeline (process_id, sequence);

    -- Work that a workflow of its own does outside any command. A row goes when that is over.
    create table jobs (
      id uuid primary key,
      kind text not null check (kind in ('action', 'notice', 'migration')),
      process_id uuid references processes on delete cascade,
      input jsonb not null,
      state text not null default 'pending' check (state in ('pending', 'finished', 'incident')),
      outcome jsonb,
      attempts integer not null default 0,
      round integer not null default 1,
      started_at timestamptz,
      changed_at timestamptz not null default now()
    );
    create index on jobs (process_id);

    create table start_timers (
      version_id uuid not null references versions,
      element_id text not null,
      due_at timestamptz,
      fired integer not null default 0,
      primary key (version_id, element_id)
    );

    create table process_migrations (
      id uuid primary key,
      from_id uuid not null references versions,
      to_id uuid not null references versions,
      mapping jsonb not null,
      person_id uuid not null references people on delete cascade,
      created_at timestamptz not null
    );

    create table migrated_processes (
      migration_id uuid not null references process_migrations on delete cascade,
      process_id uuid not null references processes on delete cascade,
      state text not null default 'waiting' check (state in ('waiting', 'migrated', 'refused')),
      problem text,
      primary key (migration_id, process_id)
    );
    create index on migrated_processes (process_id);
  `);
}
