import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    -- Nobody is told of what happened before there were notifications.
    alter table outbox add is_delivered boolean not null default true;
    alter table outbox alter is_delivered set default false;
    create index on outbox (id) where not is_delivered;

    alter table roles add subscriptions text[] not null default '{}';
    update roles set subscriptions = case
        when 'process.manage' = any(permissions) then
          '{process.rewound,incident.raised,task.status,milestone.near,milestone.at_risk,task.overdue,diary.posted}'
        when 'work.log' = any(permissions) then '{task.status,task.dates,task.overdue,diary.posted}'
        else '{}' end::text[]
     where scope = 'local';

    -- It replaces the defaults of the person's roles on that task, so one with no events silences them.
    create table subscriptions (
      task_id uuid not null references tasks on delete cascade,
      person_id uuid not null references people on delete cascade,
      events text[] not null,
      with_descendants boolean not null,
      primary key (task_id, person_id)
    );
    create index on subscriptions (person_id);

    create table notifications (
      id uuid primary key default gen_random_uuid(),
      sequence bigint generated always as identity,
      person_id uuid not null references people on delete cascade,
      at timestamptz not null,
      actor_id uuid references people on delete set null,
      -- Of its first item. It shows only while the person may read that, or stands in for deputy_for.
      task_id uuid references tasks on delete cascade,
      deputy_for uuid,
      items jsonb not null default '[]',
      more integer not null default 0,
      -- The tasks whose subscriptions brought it.
      via uuid[] not null default '{}',
      -- In place of items, for what is about no task.
      subject_id uuid,
      notice jsonb,
      read_at timestamptz,
      is_mailed boolean not null default false,
      is_hooked boolean not null default false
    );
    create index on notifications (person_id, sequence);
    create index on notifications (person_id) where read_at is null;
    create index on notifications (person_id, sequence) where not is_mailed;
    create index on notifications (sequence) where not is_hooked;
    create index on notifications (task_id);
    create index on notifications (subject_id) where subject_id is not null;
    create index on notifications (at);

    -- What has been raised, so that each day that comes near or passes is raised once.
    create table alerts (
      task_id uuid not null references tasks on delete cascade,
      type text not null,
      day date not null,
      primary key (task_id, type, day)
    );
  `);
}
