import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    create table company (
      only_row boolean primary key default true check (only_row),
      time_zone text not null,
      calendar jsonb not null
    );

    create table people (
      id uuid primary key default gen_random_uuid(),
      name text not null,
      login text,
      email text,
      password_hash text,
      is_admin boolean not null default false,
      is_sample boolean not null default false,
      created_at timestamptz not null default now()
    );
    create unique index people_login on people (lower(login));

    create table credentials (
      id uuid primary key default gen_random_uuid(),
      person_id uuid not null references people on delete cascade,
      kind text not null check (kind in ('session', 'token')),
      name text,
      secret_hash text not null unique,
      created_at timestamptz not null default now(),
      expires_at timestamptz
    );
    create index on credentials (person_id);

    -- rate-limiter-flexible dictates these columns.
    create table sign_in_failures (
      key varchar(255) primary key,
      points integer not null default 0,
      expire bigint
    );
  `);
}
