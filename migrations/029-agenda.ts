import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    create table outside_calendars (
      id uuid primary key default gen_random_uuid(),
      person_id uuid not null references people on delete cascade,
      name text not null,
      url text not null,
      is_private boolean not null,
      tried_at timestamptz not null,
      fetched_at timestamptz not null,
      error text,
      warnings jsonb not null default '[]',
      unique (person_id, url)
    );

    -- A row for each series. Its occurrences are worked out when they are asked for.
    create table events (
      id uuid primary key,
      owner_id uuid not null references people on delete cascade,
      calendar_id uuid references outside_calendars on delete cascade,
      uid text not null,
      sequence integer not null,
      title text not null,
      description text not null,
      place text not null,
      type text not null,
      is_private boolean not null,
      is_unavailable boolean not null,
      reminder_minutes integer,
      series jsonb not null,
      guests jsonb not null,
      organiser jsonb,
      -- Of an event that another program made: its sequence and its hash as last read.
      source jsonb,
      first_at timestamptz not null,
      last_at timestamptz,
      remind_at timestamptz,
      changed_at timestamptz not null,
      unique nulls not distinct (uid, owner_id, calendar_id)
    );
    create index on events (owner_id, first_at);
    create index on events (calendar_id) where calendar_id is not null;
    create index on events (remind_at) where remind_at is not null;

    create table attendees (
      event_id uuid not null references events on delete cascade,
      person_id uuid not null references people on delete cascade,
      answer text not null default 'pending',
      primary key (event_id, person_id)
    );
    create index on attendees (person_id);

    create table agenda_feeds (like feeds including all);
    alter table agenda_feeds add foreign key (person_id) references people on delete cascade;

    -- It keeps its own copy of what it was about, so that minutes outlive their event.
    create table meetings (
      id uuid primary key default gen_random_uuid(),
      owner_id uuid not null references people on delete cascade,
      event_id uuid references events on delete set null,
      occurrence text not null,
      title text not null,
      place text not null,
      at timestamptz not null,
      day date,
      is_private boolean not null,
      guests jsonb not null,
      mailed_at timestamptz
    );
    create index on meetings (event_id);
    create table meeting_people (
      meeting_id uuid not null references meetings on delete cascade,
      person_id uuid not null references people on delete cascade,
      primary key (meeting_id, person_id)
    );
    create index on meeting_people (person_id);
    create table meeting_points (
      id uuid primary key default gen_random_uuid(),
      meeting_id uuid not null references meetings on delete cascade,
      position integer not null,
      title text not null,
      speaker_id uuid references people on delete set null,
      task_id uuid references tasks on delete set null,
      issue_id uuid references issues on delete set null,
      minutes text not null default '',
      revision integer not null default 1
    );
    create index on meeting_points (meeting_id, position);
    create index on meeting_points (task_id) where task_id is not null;
    create index on meeting_points (issue_id) where issue_id is not null;

    create index on outgoing_mail (created_at) where kind in ('invitation', 'minutes');
  `);
}
