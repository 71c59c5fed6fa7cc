import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    create sequence project_numbers;

    create table projects (
      id uuid primary key,
      revision uuid not null,
      due_at timestamptz,
      is_sample boolean not null default false,
      created_at timestamptz not null
    );
    create index on projects (due_at) where due_at is not null;

    create table tasks (
      id uuid primary key,
      project_id uuid not null references projects on delete cascade,
      parent_id uuid references tasks,
      position double precision not null,
      kind text not null check (kind in ('task', 'process', 'step', 'group')),
      code text not null,
      name text not null,
      description text not null,
      status text not null,
      suspended_with uuid,
      start date not null,
      "end" date not null check ("end" >= start),
      duration integer not null check (duration >= 0),
      not_before date,
      start_is_milestone boolean not null,
      end_is_milestone boolean not null,
      at_risk boolean not null,
      estimate_minutes integer,
      process_id uuid,
      element_id text,
      pass integer not null,
      planned_duration integer not null,
      done_start date,
      done_end date,
      role text,
      owner_id uuid references people on delete set null,
      area_id uuid references areas,
      passes_permissions boolean not null
    ) with (fillfactor = 50); -- Leaves room to move every task of a page without touching an index.
    create index on tasks (project_id);
    create index on tasks (parent_id);

    create table processes (
      id uuid primary key references tasks on delete cascade,
      project_id uuid not null references projects on delete cascade,
      version_id uuid not null references versions,
      start date not null,
      variables jsonb not null,
      state json not null
    );
    create index on processes (project_id);
    create index on processes (version_id);

    create table dependencies (
      id uuid primary key,
      project_id uuid not null references projects on delete cascade,
      "from" uuid not null references tasks on delete cascade,
      "to" uuid not null references tasks on delete cascade,
      type text not null check (type in ('FS', 'SS', 'FF', 'SF')),
      lag integer not null,
      from_process boolean not null,
      unique ("from", "to") deferrable
    );
    create index on dependencies (project_id);
    create index on dependencies ("to");

    create table assignments (
      id uuid primary key,
      project_id uuid not null references projects on delete cascade,
      task_id uuid not null references tasks on delete cascade,
      resource_id uuid not null references people on delete cascade,
      role_id uuid not null references roles,
      signs boolean not null,
      unique (task_id, resource_id, role_id)
    );
    create index on assignments (project_id, resource_id);
    create index on assignments (resource_id);

    create table baselines (
      id uuid primary key,
      project_id uuid not null references projects on delete cascade,
      name text not null,
      created_at timestamptz not null
    );
    create index on baselines (project_id);

    create table baseline_tasks (
      baseline_id uuid not null references baselines on delete cascade,
      task_id uuid not null references tasks on delete cascade,
      start date not null,
      "end" date not null,
      primary key (task_id, baseline_id)
    );
    create index on baseline_tasks (baseline_id);

    -- One edit can add 10,000 rows. References and a second index would triple the time of that.
    create table history (
      id bigint generated always as identity,
      task_id uuid not null,
      person_id uuid,
      at timestamptz not null,
      before json not null,
      after json not null,
      reason text,
      primary key (task_id, id)
    );
    create function forget_history() returns trigger language plpgsql as $$
      begin delete from history where task_id in (select id from gone); return null; end $$;
    create trigger forget_history after delete on tasks referencing old table as gone
      execute function forget_history();
  `);
}
