import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    -- Those that administrators have added.
    create table languages (
      code text primary key,
      name text not null
    );

    -- Only what differs from the release's own labels.
    create table labels (
      language text not null,
      key text not null,
      text text not null,
      primary key (language, key)
    );

    alter table people add browser_language text not null default 'en';
  `);
}
