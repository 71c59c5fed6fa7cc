import type { Knex } from 'knex';

const assigned = `
  from assignments a join roles r on r.id = a.role_id
 where a.resource_id = person and a.is_enabled and permission = any(r.permissions)`;

/** Their plans are kept from when the tables were small, hence the setting. */
const DECLARED = `returns setof uuid language plpgsql stable parallel safe cost 10 rows 20
  set enable_seqscan = off`;

// Written out in a query, these would be planned each time, and so overrated that the planner
// would rather read all tasks.
const HOLDINGS = `
  create index on tasks (project_id) where not passes_permissions;

  -- The projects in which an assignment on the root reaches every task.
  create function held_projects(person uuid, permission text) ${DECLARED} as $$ begin
    return query select a.project_id ${assigned} and a.task_id = a.project_id and not exists (
      select from tasks where project_id = a.project_id and not passes_permissions offset 0);
  end $$;

  -- The tasks that an assignment reaches, but for those of the projects in "known".
  create function held_tasks(person uuid, permission text, known uuid[]) ${DECLARED} as $$ begin
    return query with recursive held as (
      select t.id, t.passes_permissions
        from (select a.task_id ${assigned} and a.project_id <> all(known)) own,
             lateral (select id, passes_permissions from tasks where id = own.task_id offset 0) t
      union
      select t.id, t.passes_permissions
        from held,
             lateral (select id, passes_permissions from tasks where parent_id = held.id offset 0) t
       where held.passes_permissions
    )
    select id from held;
  end $$;`;

const LISTS = `
  -- X.10 comes after X.9, unless PostgreSQL was built without ICU.
  do $$ begin
    create collation by_number (provider = icu, locale = 'und-u-kn-true');
  exception when feature_not_supported then
    create collation by_number from "C";
  end $$;
  create index on tasks (code collate by_number);
  create index on tasks ("end") where status not in ('done', 'failed', 'skipped');
  create index on projects (created_at, id);
  create index on delegations (delegate_id);
  create index on jobs (id) where state = 'pending' and started_at is null;`;

export async function up(db: Knex): Promise<void> {
  await db.raw(HOLDINGS + LISTS);
}
