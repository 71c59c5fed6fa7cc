import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    create table issue_statuses (
      id uuid primary key default gen_random_uuid(),
      name text not null,
      position integer not null,
      is_closed boolean not null
    );
    create unique index issue_statuses_name on issue_statuses (lower(name));
    insert into issue_statuses (name, position, is_closed) values
      ('Open', 0, false), ('In progress', 1, false), ('In test', 2, false),
      ('Closed', 3, true), ('Rejected', 4, true);

    create table issue_types (
      id uuid primary key default gen_random_uuid(),
      name text not null
    );
    create unique index issue_types_name on issue_types (lower(name));
    insert into issue_types (name) values ('Bug'), ('Feature'), ('Question');

    create sequence issue_ranks;
    create table issues (
      id uuid primary key default gen_random_uuid(),
      number integer generated always as identity unique,
      -- Null for a personal to-do, which is its assignee's.
      task_id uuid references tasks on delete cascade,
      title text not null,
      description text not null default '',
      type_id uuid references issue_types,
      status_id uuid not null references issue_statuses,
      severity text not null default 'normal'
        check (severity in ('blocker', 'critical', 'high', 'normal', 'low')),
      -- The order within a severity. Exact, so that there is room between any two.
      rank numeric not null default nextval('issue_ranks'),
      assignee_id uuid references people on delete set null,
      requester_id uuid references people on delete set null,
      -- In place of a requester: who wrote to which help-desk address.
      outsider jsonb,
      due date,
      estimate_minutes integer,
      remaining_minutes integer,
      tags text[] not null default '{}',
      merged_into_id uuid references issues on delete set null,
      promoted_to_id uuid references tasks on delete set null,
      created_at timestamptz not null,
      updated_at timestamptz not null default now(),
      -- Set while its status is a closed one.
      closed_at timestamptz
    );
    create index on issues (task_id);
    create index on issues (assignee_id);
    create index on issues (requester_id);
    create index on issues (merged_into_id) where merged_into_id is not null;
    create index on issues (promoted_to_id) where promoted_to_id is not null;

    create table issue_comments (
      id uuid primary key default gen_random_uuid(),
      sequence bigint generated always as identity,
      issue_id uuid not null references issues on delete cascade,
      person_id uuid references people on delete set null,
      outsider jsonb,
      by_mail boolean not null default false,
      -- The number of the merged issue from which it came.
      merged_from integer,
      text text not null,
      at timestamptz not null,
      edited_at timestamptz
    );
    create index on issue_comments (issue_id, sequence);

    create table issue_attachments (
      id uuid primary key default gen_random_uuid(),
      sequence bigint generated always as identity,
      issue_id uuid not null references issues on delete cascade,
      comment_id uuid references issue_comments on delete cascade,
      person_id uuid references people on delete set null,
      hash text not null references files,
      name text not null,
      type text not null
    );
    create index on issue_attachments (issue_id);
    create index on issue_attachments (comment_id);
    create index on issue_attachments (hash);

    create table issue_history (
      id uuid primary key default gen_random_uuid(),
      sequence bigint generated always as identity,
      issue_id uuid not null references issues on delete cascade,
      person_id uuid references people on delete set null,
      at timestamptz not null,
      changes jsonb not null
    );
    create index on issue_history (issue_id, sequence);

    -- For burn-downs: what each issue was from an instant on, whatever changed it.
    create table issue_states (
      sequence bigint generated always as identity primary key,
      issue_id uuid not null references issues on delete cascade,
      at timestamptz not null,
      task_id uuid,
      is_open boolean not null,
      -- Zero while it is closed, or has no estimate.
      remaining_minutes integer not null
    );
    create index on issue_states (issue_id, sequence);
    create index on issue_states (task_id);

    create function record_issue_state() returns trigger language plpgsql as $$
    declare
      remaining integer := coalesce(new.remaining_minutes, new.estimate_minutes, 0);
      since timestamptz := case
        when tg_op = 'INSERT' then new.closed_at
        when new.updated_at <> old.updated_at then new.updated_at
        else now() end;
    begin
      if tg_op = 'INSERT' then
        insert into issue_states (issue_id, at, task_id, is_open, remaining_minutes)
        values (new.id, new.created_at, new.task_id, true, remaining);
      end if;
      if since is not null then
        insert into issue_states (issue_id, at, task_id, is_open, remaining_minutes)
        values (new.id, since, new.task_id, new.closed_at is null,
                case when new.closed_at is null then remaining else 0 end);
      end if;
      return null;
    end $$;
    create trigger added after insert on issues
      for each row execute function record_issue_state();
    create trigger changed after update on issues for each row
      when ((old.task_id, old.closed_at, coalesce(old.remaining_minutes, old.estimate_minutes))
        is distinct from
            (new.task_id, new.closed_at, coalesce(new.remaining_minutes, new.estimate_minutes)))
      execute function record_issue_state();

    -- The mail that became an issue or a comment, so that a reply finds it.
    create table issue_mail (
      message_id text primary key,
      issue_id uuid not null references issues on delete cascade,
      -- The verb and reference of its subject, which replies repeat.
      command text
    );
    create index on issue_mail (issue_id);
    alter table outgoing_mail add issue_id uuid;
    alter table mail_threads rename task_id to subject_id;

    -- Whoever could give a role before still holds all of it.
    update roles set permissions = permissions || '{issue.read}'
     where 'task.read' = any(permissions)
       and (permissions && '{work.log,task.edit,task.assign}'
            or lower(name) <> 'customer' and description <> 'Follows a task from outside the company');
    update roles set permissions = permissions || '{issue.add}'
     where permissions && '{task.comment,task.edit,work.log}';
    update roles set permissions = permissions || '{issue.edit}'
     where permissions && '{task.edit,work.log}';
    update roles set permissions = permissions || '{issue.delete}'
     where 'task.delete' = any(permissions);
    update roles set subscriptions = subscriptions || '{issue.added}'
     where 'diary.posted' = any(subscriptions);
  `);
}
