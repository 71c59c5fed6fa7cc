import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    alter table people
      drop constraint people_kind_check,
      add constraint people_kind_check check (kind in ('person', 'company', 'department')),
      add parent_id uuid references people on delete set null,
      add job_title text not null default '',
      add contacts jsonb not null default '[]',
      add tags text[] not null default '{}',
      add hours_per_day numeric(4, 2),
      add is_hidden boolean not null default false,
      add is_disabled boolean not null default false;
    create index on people (parent_id);
    create index on people (manager_id);
    create index on people (name, id);

    create table photos (
      person_id uuid primary key references people on delete cascade,
      id uuid not null,
      type text not null,
      bytes bytea not null
    );
  `);
}
