import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    -- It has names as well as ids, and no references, so that an entry outlives what it is about.
    create table audit_log (
      id uuid primary key default gen_random_uuid(),
      sequence bigint generated always as identity,
      at timestamptz not null default now(),
      actor_id uuid,
      actor_name text not null,
      act text not null,
      subject_id uuid,
      subject_name text not null,
      area_id uuid,
      changes jsonb not null
    );
  `);
}
