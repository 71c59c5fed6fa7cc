import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    create table documents (
      id uuid primary key default gen_random_uuid(),
      task_id uuid references tasks on delete cascade,
      -- With a task: the pass of its step at which the document was added.
      step_id uuid references passes on delete set null,
      resource_id uuid references people on delete cascade,
      issue_id uuid references issues on delete cascade,
      kind text not null check (kind in ('text', 'link', 'file')),
      title text not null,
      author_id uuid references people on delete set null,
      -- The number of its newest version.
      version integer not null default 0,
      changed_at timestamptz not null,
      locked_by uuid references people on delete set null,
      locked_at timestamptz,
      check (num_nonnulls(task_id, resource_id, issue_id) = 1)
    );
    create index on documents (task_id);
    create index on documents (step_id);
    create index on documents (resource_id);
    create index on documents (issue_id);
    create index on documents (changed_at, id);

    create table document_versions (
      id uuid primary key default gen_random_uuid(),
      document_id uuid not null references documents on delete cascade,
      number integer not null,
      person_id uuid references people on delete set null,
      at timestamptz not null,
      comment text not null default '',
      -- A text's own, or what was read out of a file.
      text text,
      url text,
      hash text references files,
      name text,
      type text,
      reading text check (reading in ('waiting', 'read', 'no_text', 'too_large', 'failed')),
      unique (document_id, number)
    );
    create index on document_versions (hash);
    create index on document_versions (at) where reading = 'waiting';

    create table storages (
      id uuid primary key default gen_random_uuid(),
      name text not null,
      kind text not null check (kind in ('folder', 'subversion')),
      location text not null,
      area_id uuid references areas,
      is_writable boolean not null,
      login text not null default '',
      password bytea
    );
    create unique index storages_name on storages (lower(name));

    create table storage_links (
      id uuid primary key default gen_random_uuid(),
      task_id uuid not null references tasks on delete cascade,
      storage_id uuid not null references storages on delete cascade,
      path text not null,
      unique (task_id, storage_id, path)
    );
    create index on storage_links (storage_id);

    -- Whoever could give a role before still holds all of it.
    update roles set permissions = permissions || '{document.write}'
     where permissions && '{task.edit,work.log}';
    update roles set permissions = permissions || '{storage.link}'
     where 'roles.manage' = any(permissions);
    update roles set subscriptions = subscriptions || '{document.added}'
     where 'diary.posted' = any(subscriptions);
  `);
}
