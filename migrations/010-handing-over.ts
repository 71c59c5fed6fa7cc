import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    alter table people add manager_id uuid references people on delete set null;
    alter table passes add due_at timestamptz;
    alter table presses add answers jsonb;
    alter table assignments add is_claimed boolean not null default false;

    create table delegations (
      id uuid primary key,
      pass_id uuid not null references passes on delete cascade,
      signer_id uuid not null references people on delete cascade,
      delegate_id uuid not null references people on delete cascade,
      -- The one that was made to let the delegate see the task, if they had none.
      assignment_id uuid references assignments on delete cascade,
      comment text
    );
    create index on delegations (pass_id);
    create index on delegations (assignment_id);
  `);
}
