import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    create table custom_fields (
      id uuid primary key default gen_random_uuid(),
      holder text not null check (holder in ('task', 'issue', 'resource')),
      name text not null,
      kind text not null check (kind in ('text', 'number', 'date', 'choice', 'person')),
      position integer not null,
      is_sample boolean not null default false
    );
    create unique index custom_fields_name on custom_fields (holder, lower(name));

    create table custom_choices (
      id uuid primary key,
      field_id uuid not null references custom_fields on delete cascade,
      name text not null,
      position integer not null
    );
    create index on custom_choices (field_id);

    -- An empty field has no row.
    create table custom_values (
      field_id uuid not null references custom_fields on delete cascade,
      task_id uuid references tasks on delete cascade,
      issue_id uuid references issues on delete cascade,
      resource_id uuid references people on delete cascade,
      holder_id uuid generated always as (coalesce(task_id, issue_id, resource_id)) stored,
      text text,
      number numeric,
      day date,
      choice_id uuid references custom_choices on delete cascade,
      person_id uuid references people on delete cascade,
      primary key (holder_id, field_id),
      check (num_nonnulls(task_id, issue_id, resource_id) = 1),
      check (num_nonnulls(text, number, day, choice_id, person_id) = 1)
    );
    create index on custom_values (field_id);
    create index on custom_values (task_id) where task_id is not null;
    create index on custom_values (issue_id) where issue_id is not null;
    create index on custom_values (resource_id) where resource_id is not null;
    create index on custom_values (choice_id) where choice_id is not null;
    create index on custom_values (person_id) where person_id is not null;
  `);
}
