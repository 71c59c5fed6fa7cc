import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    create table definitions (
      id uuid primary key default gen_random_uuid(),
      key text not null unique,
      name text not null,
      latest_version integer not null
    );

    create table versions (
      id uuid primary key default gen_random_uuid(),
      key text not null references definitions (key),
      version integer not null,
      xml text not null,
      model jsonb not null,
      warnings jsonb not null,
      published_by uuid references people on delete set null,
      published_at timestamptz not null default now(),
      unique (key, version)
    );
  `);
}
