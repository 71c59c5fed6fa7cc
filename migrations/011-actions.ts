import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    create table allowed_hosts (
      id uuid primary key default gen_random_uuid(),
      host text not null unique,
      is_private boolean not null
    );

    create table secrets (
      name text primary key,
      hosts text[] not null,
      sealed bytea not null,
      set_at timestamptz not null
    );

    create table outgoing_mail (
      id uuid primary key default gen_random_uuid(),
      key text not null unique,
      project_id uuid references projects on delete cascade,
      status text not null check (status in ('kept', 'sending', 'sent')),
      -- Only of mail that is kept.
      content jsonb,
      created_at timestamptz not null default clock_timestamp()
    );
    create index on outgoing_mail (project_id);
    create index on outgoing_mail (created_at);
  `);
}
