import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    alter table company add currency text;

    -- A task's own part. Its branch's budget is the sum of these.
    create table budgets (
      task_id uuid primary key references tasks on delete cascade,
      amount numeric(14, 2) not null
    );

    create table additional_costs (
      id uuid primary key default gen_random_uuid(),
      task_id uuid not null references tasks on delete cascade,
      day date not null,
      description text not null,
      amount numeric(14, 2) not null
    );
    create index on additional_costs (task_id);

    -- Apart from the task's history, which everybody who reads the task may read.
    create table cost_changes (
      id uuid primary key default gen_random_uuid(),
      sequence bigint generated always as identity,
      task_id uuid not null references tasks on delete cascade,
      person_id uuid references people on delete set null,
      at timestamptz not null,
      -- Of the additional cost. Null for the budget.
      description text,
      before numeric(14, 2),
      after numeric(14, 2)
    );
    create index on cost_changes (task_id, sequence);

    -- The branches that are known to be over budget, so that it is said once.
    create table overruns (task_id uuid primary key references tasks on delete cascade);

    create table planned_hours (
      assignment_id uuid not null references assignments on delete cascade,
      day date not null,
      minutes integer not null check (minutes > 0),
      primary key (assignment_id, day)
    );

    alter table assignments add priority_changes jsonb not null default '[]'
      check (jsonb_typeof(priority_changes) = 'array');

    update roles set subscriptions = subscriptions || '{budget.exceeded}'
     where scope = 'local' and 'cost.read' = any(permissions);
  `);
}
