import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    -- It has names as well as ids, and no references, so that an entry outlives what it is about.
    create table audit_log (
      id uuid primary key default gen_random_uuid(),
      sequence bigint generated always as identity,
      at timestamptz not null default clock_timestamp(),
      actor_id uuid,
      actor_name text not null,
      act text not null,
      subject_id uuid,
      subject_name text not null,
      area_id uuid,
      changes jsonb not null,
      words text not null generated always as (
        actor_name || ' ' || translate(act, '._', '  ') || ' ' || subject_name || ' '
          || jsonb_path_query_array(changes, '$[*].*')::text
      ) stored
    );
    create index on audit_log (at, sequence);
    create index on audit_log (actor_id, at, sequence);
    create index on audit_log (subject_id, at, sequence);
    create index on audit_log (subject_name, at, sequence);
    create index on audit_log (area_id, at, sequence);
    create index on audit_log (act, at, sequence);
    create index on audit_log (act, area_id);

    -- Some servers lack the extension or don't allow it. Searching then reads every entry.
    do $$ begin
      create extension if not exists pg_trgm;
      create index on audit_log using gin (words gin_trgm_ops) with (fastupdate = off);
    exception when feature_not_supported or undefined_file or undefined_object
      or insufficient_privilege then null;
    end $$;

    create function refuse_audit_update() returns trigger language plpgsql as $$
      begin raise exception 'An entry of the audit log cannot be changed'; end $$;
    create trigger unchangeable before update on audit_log
      for each statement execute function refuse_audit_update();
  `);
}
