import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    alter table areas add description text not null default '';
    create unique index areas_name on areas (lower(name));

    alter table people add area_id uuid references areas;
    create index on people (area_id);
    create index on tasks (area_id) where area_id is not null;
    create index on assignments (role_id);

    alter table roles
      add area_id uuid references areas on delete cascade,
      add description text not null default '',
      add is_shipped boolean not null default false;
    drop index roles_name;
    create unique index roles_name on roles (area_id, lower(name)) nulls not distinct;

    update roles set is_shipped = true, description = shipped.description
      from (values
        ('Project manager', 'Plans a project, staffs it and steers its process'),
        ('Worker', 'Works on a task'),
        ('Stakeholder', 'Follows a task'),
        ('Customer', 'Follows a task from outside the company'),
        ('Operational', 'Starts projects'),
        ('Supervisor', 'Reads all projects'),
        ('Area manager', 'Starts and manages all projects'),
        ('Process designer', 'Draws and publishes processes')
      ) shipped (name, description)
     where roles.name = shipped.name;

    -- A role can only be given by somebody who holds all of it, and these assign workers.
    update roles set permissions = permissions || '{step.complete,work.log}'
     where name = 'Area manager';
    update roles set permissions = permissions || '{people.read}'
     where name in ('Operational', 'Supervisor', 'Area manager');
  `);
}
