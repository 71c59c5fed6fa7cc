import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    create table backup_settings (
      only_row boolean primary key default true check (only_row),
      folder text,
      kept integer not null default 7
    );
    insert into backup_settings default values;
  `);
}
