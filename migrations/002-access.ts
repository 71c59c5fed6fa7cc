import type { Knex } from 'knex';

export async function up(db: Knex): Promise<void> {
  await db.raw(`
    create table areas (
      id uuid primary key default gen_random_uuid(),
      name text not null
    );

    create table roles (
      id uuid primary key default gen_random_uuid(),
      name text not null,
      scope text not null check (scope in ('local', 'global')),
      permissions text[] not null
    );
    create unique index roles_name on roles (lower(name));

    -- A grant without an area is a system role: it covers what has no area.
    create table grants (
      person_id uuid not null references people on delete cascade,
      role_id uuid not null references roles,
      area_id uuid references areas,
      unique nulls not distinct (person_id, role_id, area_id)
    );

    insert into roles (name, scope, permissions) values
      ('Project manager', 'local',
        '{task.read,task.add,task.edit,task.assign,step.complete,process.manage}'),
      ('Worker', 'local', '{task.read,task.add,step.complete}'),
      ('Stakeholder', 'local', '{task.read}'),
      ('Customer', 'local', '{task.read}'),
      ('Operational', 'global', '{project.create,definition.read}'),
      ('Supervisor', 'global', '{task.read,definition.read}'),
      ('Area manager', 'global',
        '{project.create,definition.read,task.read,task.add,task.edit,task.assign,process.manage}'),
      ('Process designer', 'global', '{definition.read,definition.publish}');
  `);
}
