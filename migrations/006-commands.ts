import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    -- No reference to projects: the command that starts one comes before it.
    create table commands (
      id uuid primary key default gen_random_uuid(),
      project_id uuid not null,
      person_id uuid not null references people on delete cascade,
      idempotency_key text,
      type text not null,
      input jsonb not null,
      result json,
      created_at timestamptz not null default now(),
      unique (person_id, idempotency_key)
    );
    create index on commands (created_at);

    create table outbox (
      id bigint generated always as identity primary key,
      type text not null,
      project_id uuid,
      person_id uuid,
      data jsonb not null,
      at timestamptz not null
    );
    create index on outbox (at);
  `);
}
