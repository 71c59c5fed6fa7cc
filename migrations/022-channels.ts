import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    create table feeds (
      person_id uuid primary key references people on delete cascade,
      hash text not null unique,
      created_at timestamptz not null,
      read_at timestamptz
    );

    create table webhooks (
      id uuid primary key,
      person_id uuid not null references people on delete cascade,
      url text not null,
      sealed bytea not null,
      is_on boolean not null default true,
      created_at timestamptz not null,
      -- A worker is sending to it. If that dies, another takes over then.
      busy_until timestamptz
    );
    create index on webhooks (person_id);

    create table webhook_deliveries (
      id uuid primary key default gen_random_uuid(),
      sequence bigint generated always as identity,
      webhook_id uuid not null references webhooks on delete cascade,
      -- Null for a test.
      notification_id uuid references notifications on delete cascade,
      created_at timestamptz not null,
      state text not null default 'pending'
        check (state in ('pending', 'delivered', 'failed', 'dropped')),
      attempts integer not null default 0,
      next_at timestamptz,
      result text,
      check ((state = 'pending') = (next_at is not null))
    );
    create index on webhook_deliveries (webhook_id, sequence);
    create index on webhook_deliveries (webhook_id, next_at) where next_at is not null;
    create index on webhook_deliveries (notification_id);
  `);
}
