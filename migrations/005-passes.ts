import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    create table passes (
      id uuid primary key,
      sequence bigint generated always as identity,
      project_id uuid not null references projects on delete cascade,
      task_id uuid not null references tasks on delete cascade,
      number integer not null,
      opened_at timestamptz not null,
      opened_by_press_id uuid,
      closed_at timestamptz,
      ended_as text check (ended_as in ('completed', 'rewound', 'interrupted', 'cancelled')),
      unique (task_id, number)
    );
    create index on passes (project_id);
    create index passes_open on passes (sequence) where closed_at is null;

    create table presses (
      id uuid primary key,
      sequence bigint generated always as identity,
      pass_id uuid not null references passes on delete cascade,
      person_id uuid references people on delete set null,
      for_people uuid[] not null,
      outcomes text[] not null,
      label text not null,
      comment text,
      variables jsonb not null,
      at timestamptz not null
    );
    create index on presses (pass_id);
  `);
}
