import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    -- A calendar never changes. A project keeps the one it was planned by until it is re-planned.
    create table calendars (
      id uuid primary key default gen_random_uuid(),
      pattern jsonb not null,
      set_by uuid references people
    );
    insert into calendars (pattern) select calendar from company;
    alter table company
      drop column calendar,
      add calendar_id uuid references calendars,
      add hours_per_day numeric not null default 8,
      add unique_codes boolean not null default false,
      add codes_from_type boolean not null default false;
    alter table projects add calendar_id uuid references calendars, add calendar_problem text;
    update company set calendar_id = (select id from calendars);
    update projects set calendar_id = (select id from calendars);
    alter table company alter calendar_id set not null;
    alter table projects alter calendar_id set not null;

    create table task_types (
      id uuid primary key default gen_random_uuid(),
      name text not null,
      prefix text not null,
      last_number integer not null default 0
    );
    create unique index task_types_name on task_types (lower(name));

    -- A deleted branch keeps its rows, and all that hangs on them, until it is purged.
    create table deletions (
      id uuid primary key,
      project_id uuid not null references projects on delete cascade,
      task_id uuid not null,
      parent_id uuid,
      links jsonb not null,
      person_id uuid references people on delete set null,
      at timestamptz not null
    );
    create index on deletions (project_id);

    alter table tasks
      add type_id uuid references task_types,
      add tags text[] not null default '{}',
      add deliverables text not null default '',
      add relevance integer not null default 0,
      add progress integer not null default 0,
      add progress_by_worklog boolean not null default false,
      add full_on_close boolean not null default true,
      add closed_at timestamptz,
      add deletion_id uuid references deletions;
    create index on tasks (deletion_id) where deletion_id is not null;
    create index on tasks (lower(code));

    create table plan_changes (
      id uuid primary key default gen_random_uuid(),
      sequence bigint generated always as identity,
      project_id uuid not null references projects on delete cascade,
      person_id uuid not null references people on delete cascade,
      label text not null,
      at timestamptz not null,
      steps json not null
    );
    create index on plan_changes (project_id, person_id, sequence);

    -- Both can run to megabytes and live for days, so compressing them isn't worth its time.
    alter table plan_changes alter steps set storage external;
    alter table commands alter result set storage external;

    alter table people
      add kind text not null default 'person' check (kind in ('person', 'company')),
      add hourly_cost numeric(12, 2),
      add date_format text not null default 'auto';

    alter table assignments
      add description text not null default '',
      add estimate_minutes integer,
      add priority text not null default 'normal',
      add is_routine boolean not null default false,
      add is_enabled boolean not null default true,
      add risk integer not null default 0,
      add hourly_cost numeric(12, 2);

    update roles set permissions = permissions || '{task.delete,cost.read}'
     where 'task.edit' = any(permissions);
    update roles set permissions = permissions || '{cost.read}' where name = 'Supervisor';
  `);
}
