import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    alter table projects add is_approval boolean not null default false;
    alter table jobs
      drop constraint jobs_kind_check,
      add constraint jobs_kind_check check (kind in ('action', 'notice', 'migration', 'approval'));

    -- Its id is that of the project that runs it. It outlives that, so that a week stays locked.
    create table approvals (
      id uuid primary key,
      kind text not null check (kind in ('week', 'milestone', 'budget')),
      requester_id uuid not null references people on delete cascade,
      week date,
      task_id uuid references tasks on delete cascade,
      terms jsonb not null,
      reason text not null,
      state text not null,
      decider_id uuid references people on delete set null,
      comment text,
      created_at timestamptz not null,
      changed_at timestamptz not null
    );
    create unique index on approvals (requester_id, week)
     where state in ('pending', 'returned', 'approved');
    create unique index on approvals (task_id, kind)
     where state in ('pending', 'returned', 'applying');
    create index on approvals (requester_id, week);
    create index on approvals (task_id);

    create table approval_rules (
      project_id uuid primary key references projects on delete cascade,
      milestones boolean not null,
      budgets boolean not null,
      approver_ids uuid[] not null
    );
  `);
}
