/** Whose time somebody sees, and how much of the tasks that it was spent on. */
import { canInAreaSql, canInSql } from '../access/in-sql.js';
import type { Actor } from '../access/rule.js';
import type { Db } from '../store/connection.js';

/** A condition on `people`: oneself, all who report to one or are in a unit that one leads, and those one manages. */
export const isOverseen = (db: Db, actor: Actor) =>
  db.raw(
    `(:manages or people.id in (
       with recursive below as (
         select cast(:id as uuid) as id
         union
         select p.id from below join people p on below.id in (p.manager_id, p.parent_id)
       )
       select id from below))`,
    { id: actor.id, manages: canInAreaSql(db, actor, 'people.manage', 'people.areaId') },
  );

/** A condition on `people`: the person, or everybody in the company or department. */
export const isWithin = (db: Db, id: string) =>
  db.raw(
    `people.id in (
       with recursive below as (
         select cast(? as uuid) as id
         union
         select p.id from below join people p on p.parent_id = below.id
       )
       select id from below)`,
    [id],
  );

/** The tasks that the actor may read, but for approvals, with their project's name if that may be read. */
export const readableTasks = (db: Db, actor: Actor) =>
  db('tasks')
    .join('projects', 'projects.id', 'tasks.projectId')
    .join('tasks as root', 'root.id', 'tasks.projectId')
    .select('tasks.id', 'tasks.code', 'tasks.name')
    .select(
      db.raw('case when ? then root.name end as project', [
        canInSql(db, actor, 'task.read', 'root'),
      ]),
    )
    .where({ isApproval: false })
    .where(canInSql(db, actor, 'task.read'));

export const loggableTasks = (db: Db, actor: Actor) =>
  readableTasks(db, actor).where(canInSql(db, actor, 'work.log'));
