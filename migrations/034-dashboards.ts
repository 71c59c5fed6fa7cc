import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    create table dashboards (
      id text primary key default gen_random_uuid(),
      sequence bigint generated always as identity,
      -- Null for a page that everybody has.
      person_id uuid references people on delete cascade,
      -- Each is null while it is as shipped.
      name text,
      widgets jsonb,
      is_hidden boolean not null default false,
      revision integer not null default 1
    );
    create index on dashboards (person_id);
    insert into dashboards (id) values ('worker'), ('manager'), ('help-desk'), ('set-up');

    -- How one person has arranged a page that everybody has.
    create table arrangements (
      dashboard_id text not null references dashboards on delete cascade,
      person_id uuid not null references people on delete cascade,
      widgets jsonb not null,
      revision integer not null,
      primary key (person_id, dashboard_id)
    );

    create table embed_hosts (
      id uuid primary key default gen_random_uuid(),
      host text not null unique
    );

    create table custom_forms (
      id uuid primary key default gen_random_uuid(),
      name text not null,
      subject text not null check (subject in ('task', 'resource')),
      condition text not null,
      form jsonb not null,
      is_on boolean not null,
      is_restricted boolean not null,
      is_sample boolean not null default false,
      revision integer not null default 1
    );

    create table filled_forms (
      id uuid primary key default gen_random_uuid(),
      form_id uuid not null references custom_forms on delete cascade,
      task_id uuid references tasks on delete cascade,
      -- The resource that it is about.
      person_id uuid references people on delete cascade,
      data jsonb not null default '{}',
      -- In the words that the form had then.
      answers jsonb not null default '[]',
      earlier jsonb not null default '[]',
      saved_by text not null,
      saved_at timestamptz not null,
      check (num_nonnulls(task_id, person_id) = 1),
      unique (task_id, form_id),
      unique (person_id, form_id)
    );
    create index on filled_forms (form_id);
  `);
}
