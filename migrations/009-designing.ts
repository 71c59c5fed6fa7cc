import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    alter table versions add note text not null default '', add retired_at timestamptz;

    create table drafts (
      id uuid primary key,
      name text not null,
      base_key text,
      base_version integer,
      xml text not null,
      revision integer not null,
      owner_id uuid references people on delete set null,
      saved_by uuid references people on delete set null,
      saved_in uuid not null,
      saved_at timestamptz not null
    );
    create index on drafts (owner_id);

    create table draft_editors (
      draft_id uuid not null references drafts on delete cascade,
      person_id uuid not null references people on delete cascade,
      window_id uuid not null,
      seen_at timestamptz not null,
      primary key (draft_id, person_id, window_id)
    );
  `);
}
