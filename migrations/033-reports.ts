import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    create table letterhead (
      only_row boolean primary key default true check (only_row),
      logo bytea not null
    );

    create table public_pages (
      task_id uuid primary key references tasks on delete cascade,
      token text not null unique,
      -- It shows what this person may read.
      person_id uuid not null references people on delete cascade,
      sections text[] not null,
      key_hash text,
      takes_proposals boolean not null
    );

    create index on outgoing_mail (created_at) where kind = 'report';
  `);
}
