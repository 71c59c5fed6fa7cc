import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    create table worklog_classes (
      id uuid primary key default gen_random_uuid(),
      name text not null,
      is_final boolean not null
    );
    create unique index on worklog_classes (lower(name));
    insert into worklog_classes (name, is_final)
      values ('Billable', false), ('Not billable', false), ('Billed', true);

    alter table worklogs
      add sequence bigint generated always as identity,
      add issue_id uuid references issues on delete set null,
      add class_id uuid references worklog_classes,
      -- These two are as they were when the work was logged.
      add out_of_period text check (out_of_period in ('before', 'after', 'closed')),
      add hourly_cost numeric(12, 2),
      add cost numeric(16, 2) generated always as (round(minutes * hourly_cost / 60, 2)) stored,
      add is_unattended boolean not null default false,
      -- The key of the suggestion that it was made from.
      add source text;
    create index on worklogs (person_id, day);
    create index on worklogs (day, id);
    create index on worklogs (issue_id) where issue_id is not null;

    -- That of the person's assignment on the task, or else on the nearest task above it.
    create function assigned_hourly_cost(task uuid, person uuid) returns numeric
      language sql stable as $$
        with recursive lineage as (
          select id, parent_id, 0 as height from tasks where id = task
          union all
          select t.id, t.parent_id, height + 1 from lineage join tasks t on t.id = lineage.parent_id
        )
        select hourly_cost from lineage join assignments on task_id = lineage.id
         where resource_id = person and is_enabled and hourly_cost is not null
         order by height, hourly_cost desc limit 1 $$;

    with pairs as materialized (
      select task_id, person_id, assigned_hourly_cost(task_id, person_id) as assigned
        from worklogs group by task_id, person_id
    )
    update worklogs set hourly_cost = coalesce(assigned, people.hourly_cost)
      from pairs join people on people.id = pairs.person_id
     where (worklogs.task_id, worklogs.person_id) = (pairs.task_id, pairs.person_id);

    create table counters (
      id uuid primary key default gen_random_uuid(),
      person_id uuid not null references people on delete cascade,
      task_id uuid not null references tasks on delete cascade,
      note text not null,
      day date not null,
      started_at timestamptz not null,
      -- When it will stop by itself, or when it has stopped.
      stops_at timestamptz not null,
      -- Why it has stopped without becoming a worklog. Null while it runs.
      problem text
    );
    create unique index on counters (person_id) where problem is null;

    -- For what somebody touched on a day. This kind of index costs a large edit next to nothing.
    create index on history using brin (at);
    create index on presses (person_id, at);
    create index on posts (person_id, at);
  `);
}
