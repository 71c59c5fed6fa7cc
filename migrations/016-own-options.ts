import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    alter table people
      add language text not null default 'auto',
      add time_zone text not null default 'auto',
      add theme text not null default 'system',
      add home_page text not null default '/steps';

    create table absences (
      id uuid primary key default gen_random_uuid(),
      person_id uuid not null references people on delete cascade,
      first_day date not null,
      last_day date not null check (last_day >= first_day),
      deputy_id uuid references people on delete set null check (deputy_id <> person_id),
      note text not null default ''
    );
    create index on absences (person_id, last_day);
    create index on absences (deputy_id, last_day);

    alter table presses add as_deputy boolean not null default false;
  `);
}
