import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    -- A file is kept for as long as any foreign key refers to it.
    create table files (
      hash text primary key,
      size bigint not null,
      stored_at timestamptz not null
    );

    alter table posts
      add by_mail boolean not null default false,
      add message_id text,
      -- The verb and reference of the mail that began its thread, which replies repeat.
      add mail_command text,
      add outsider jsonb;
    create index on posts (message_id) where message_id is not null;

    create table post_attachments (
      id uuid primary key default gen_random_uuid(),
      post_id uuid not null references posts on delete cascade,
      position integer not null,
      hash text not null references files,
      name text not null,
      type text not null
    );
    create index on post_attachments (post_id);
    create index on post_attachments (hash);

    create table mailbox (
      only_row boolean primary key default true check (only_row),
      settings jsonb not null,
      sealed bytea not null,
      last_poll jsonb
    );

    create table help_desks (
      task_id uuid primary key references tasks on delete cascade,
      token text not null unique
    );

    -- An old row loses its details and keeps its fingerprint, so that no mail is handled twice.
    create table received_mail (
      id uuid primary key,
      sequence bigint generated always as identity,
      fingerprint text not null unique,
      at timestamptz not null,
      outcome text not null check (outcome in ('taken', 'ignored', 'refused', 'failed')),
      reason text,
      sender text,
      subject text,
      person_id uuid references people on delete set null,
      task_id uuid references tasks on delete set null,
      -- It passed the checks of its sender, and so counts towards the hourly limits.
      is_admitted boolean not null default false,
      is_answered boolean not null default false
    );
    create index on received_mail (sequence) where reason is not null;
    create index on received_mail (at) where reason is not null;
    create index on received_mail (person_id);
    create index on received_mail (task_id);

    -- What is known of each mail now on the server, by the server's name for it.
    create table mailbox_marks (
      key text primary key,
      attempts integer not null default 0,
      tried_at timestamptz not null,
      received_id uuid references received_mail on delete cascade
    );
    create index on mailbox_marks (received_id);
  `);
}
