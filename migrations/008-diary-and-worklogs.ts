import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    create table posts (
      id uuid primary key,
      sequence bigint generated always as identity,
      task_id uuid not null references tasks on delete cascade,
      thread_id uuid not null,
      parent_id uuid references posts on delete cascade,
      person_id uuid references people on delete set null,
      text text, -- Null once removed, so that its replies keep their place.
      at timestamptz not null,
      edited_at timestamptz
    );
    create index on posts (task_id, sequence);
    create index on posts (thread_id);
    create index on posts (parent_id);

    create table worklogs (
      id uuid primary key default gen_random_uuid(),
      task_id uuid not null references tasks on delete cascade,
      person_id uuid not null references people on delete cascade,
      day date not null,
      minutes integer not null check (minutes > 0),
      note text not null
    );
    create index on worklogs (task_id);

    update roles set permissions = permissions || '{task.comment}'
     where scope = 'local' or 'task.edit' = any(permissions);
    update roles set permissions = permissions || '{work.log}'
     where 'step.complete' = any(permissions);
    update roles set permissions = permissions || '{task.report}'
     where permissions && '{step.complete,task.edit}';
  `);
}
