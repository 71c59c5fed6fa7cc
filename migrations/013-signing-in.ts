import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    create table sign_in_settings (
      section text primary key,
      value jsonb not null,
      sealed bytea
    );

    alter table people add password_set_at timestamptz not null default now();

    alter table credentials
      add method text not null default 'password',
      add address text,
      add device text,
      add last_seen_at timestamptz,
      -- Of a sign-in through a proxy: the login that its header must go on naming.
      add vouched_login text;

    create table second_factors (
      person_id uuid primary key references people on delete cascade,
      sealed bytea not null,
      is_on boolean not null default false,
      last_step integer not null default 0,
      recovery_hashes text[] not null default '{}'
    );

    create table ties (
      person_id uuid not null references people on delete cascade,
      provider text not null check (provider in ('oidc', 'ldap', 'proxy')),
      issuer text not null,
      subject text not null,
      primary key (person_id, provider),
      unique (provider, issuer, subject)
    );

    create table tickets (
      secret_hash text primary key,
      kind text not null check (kind in ('reset', 'oidc')),
      person_id uuid references people on delete cascade,
      content jsonb not null,
      expires_at timestamptz not null
    );
    create index on tickets (person_id);
  `);
}
