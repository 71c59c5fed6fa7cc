import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    create table conversations (
      id uuid primary key default gen_random_uuid(),
      subject text not null,
      last_at timestamptz not null
    );
    create table participants (
      conversation_id uuid not null references conversations on delete cascade,
      person_id uuid not null references people on delete cascade,
      is_archived boolean not null default false,
      primary key (conversation_id, person_id)
    );
    create index on participants (person_id);
    create table conversation_messages (
      id uuid primary key default gen_random_uuid(),
      sequence bigint generated always as identity,
      conversation_id uuid not null references conversations on delete cascade,
      sender_id uuid references people on delete set null,
      text text not null,
      at timestamptz not null
    );
    create index on conversation_messages (conversation_id, sequence);
    create index on conversation_messages (sender_id, at);

    -- A row for each recipient. One that is taken down stays a while, to count towards the limit.
    create table sticky_notes (
      id uuid primary key default gen_random_uuid(),
      sending_id uuid not null,
      person_id uuid not null references people on delete cascade,
      sender_id uuid references people on delete set null,
      text text not null,
      colour text not null,
      at timestamptz not null,
      is_taken_down boolean not null default false
    );
    create index on sticky_notes (person_id, at);
    create index on sticky_notes (sender_id, at);

    create table boards (
      id uuid primary key default gen_random_uuid(),
      name text not null,
      owner_id uuid references people on delete set null,
      is_open boolean not null
    );
    create table board_members (
      board_id uuid not null references boards on delete cascade,
      person_id uuid not null references people on delete cascade,
      primary key (board_id, person_id)
    );
    create index on board_members (person_id);
    create table board_notes (
      id uuid primary key default gen_random_uuid(),
      board_id uuid not null references boards on delete cascade,
      author_id uuid references people on delete set null,
      text text not null,
      colour text not null,
      x integer not null,
      y integer not null,
      -- Counts changes of the text.
      revision integer not null default 1,
      touched_at timestamptz not null
    );
    create index on board_notes (board_id);

    create table news (
      id uuid primary key default gen_random_uuid(),
      area_id uuid references areas on delete cascade,
      author_id uuid references people on delete set null,
      title text not null,
      text text not null,
      last_day date,
      at timestamptz not null
    );
    create index on news (at, id);

    update roles set permissions = permissions || '{news.publish}'
     where scope = 'global' and '{people.manage,roles.manage}' <@ permissions;
  `);
}
