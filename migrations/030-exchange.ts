import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    alter table jobs
      drop constraint jobs_kind_check,
      add constraint jobs_kind_check
        check (kind in ('action', 'notice', 'migration', 'approval', 'basecamp'));

    -- Its id is also its job's.
    create table basecamp_imports (
      id uuid primary key,
      sequence bigint generated always as identity,
      person_id uuid references people on delete set null,
      address text not null,
      contact text not null,
      sealed_token bytea,
      area_id uuid,
      -- Espalier's ids by Basecamp's.
      people jsonb not null,
      state text not null check (state in ('running', 'done', 'failed', 'stopped')),
      problem text,
      failures integer not null default 0,
      resume_at timestamptz,
      created_at timestamptz not null,
      check ((state = 'running') = (sealed_token is not null))
    );

    -- Its id is that of the project that it becomes.
    create table basecamp_projects (
      id uuid primary key,
      import_id uuid not null references basecamp_imports on delete cascade,
      position integer not null,
      remote_id text not null,
      name text not null,
      state text not null check (state in ('waiting', 'imported', 'failed')),
      problem text,
      tasks integer not null default 0,
      warnings jsonb not null default '[]'
    );
    create index on basecamp_projects (import_id, position);

    -- What is yet to be fetched, and what has been, until its project is imported.
    create table basecamp_pages (
      id integer generated always as identity primary key,
      project_id uuid not null references basecamp_projects on delete cascade,
      kind text not null,
      url text not null,
      parent text not null,
      items jsonb,
      problem text,
      unique (project_id, url)
    );
    create index on basecamp_pages (project_id, id) where items is null;
  `);
}
