import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    alter table outgoing_mail
      drop constraint outgoing_mail_status_check,
      add check (status in ('kept', 'queued', 'sending', 'sent', 'failed', 'dropped')),
      add kind text not null default 'action',
      add message_id text unique,
      -- For the log. The content goes once the mail is sent.
      add recipients text not null default '',
      add subject text not null default '',
      -- Mail about notifications is written when it is sent, from these.
      add person_id uuid references people on delete cascade,
      add notification_ids uuid[] not null default '{}',
      -- Of the secrets in its unsubscribe links.
      add link_hashes text[] not null default '{}',
      -- What a reply joins. No foreign keys: queueing mustn't wait for a project's command.
      add task_id uuid,
      add post_id uuid,
      add in_reply_to text,
      add attempts integer not null default 0,
      add queued_at timestamptz,
      add due_at timestamptz,
      -- It waits for the server, and has no fault of its own.
      add is_stalled boolean not null default false,
      add error text,
      add sent_at timestamptz;
    create index on outgoing_mail (due_at, created_at) where status = 'queued';
    create index on outgoing_mail (created_at) where status = 'failed';
    create index on outgoing_mail (person_id);

    update outgoing_mail set subject = content ->> 'subject', recipients = (
        select coalesce(string_agg(coalesce(nullif(one ->> 'address', ''), one ->> 'name'), ', '), '')
          from jsonb_array_elements((content -> 'to') || (content -> 'cc') || (content -> 'bcc')) one)
     where content is not null;

    -- The Message-ID to which all mail about a task refers. Random, so only recipients know it.
    create table mail_threads (
      task_id uuid primary key,
      message_id text not null unique
    );

    create table mail_settings (
      only_row boolean primary key default true check (only_row),
      value jsonb not null,
      sealed bytea
    );

    create table mail_options (
      person_id uuid primary key references people on delete cascade,
      delivery text not null check (delivery in ('instant', 'digest', 'none')),
      digest_hour integer not null check (digest_hour between 0 and 23),
      -- Counts while the person's own zone is 'auto'.
      browser_zone text,
      -- The next digest is due when the person's hour has come since.
      digested_at timestamptz not null
    );
  `);
}
