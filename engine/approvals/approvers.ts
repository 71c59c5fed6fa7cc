/** Who is asked. */
import { ACTOR_IN_SQL } from '../access/actor.js';
import { canInSql } from '../access/in-sql.js';
import type { Actor, Permission } from '../access/rule.js';
import { reachable } from '../notifications/notify.js';
import type { Db } from '../store/connection.js';

const MOST = 20;

export const allowsOn = async (db: Db, actor: Actor, permission: Permission, id: string) =>
  !!(await db('tasks')
    .first('id')
    .where({ id })
    .where(canInSql(db, actor, permission)));

/** Those who can sign in, and have the permission on the task. */
export async function ableAmong(db: Db, ids: string[], permission: Permission, taskId: string) {
  const people: Actor[] = await reachable(db, ids).select(db.raw(ACTOR_IN_SQL));
  const able: string[] = [];
  for (const person of people)
    if (await allowsOn(db, person, permission, taskId)) able.push(person.id);
  return able;
}

/** Their manager, else who leads the nearest department above them, else their area's managers. */
const ABOVE = `
  with recursive units as (
    select id, parent_id, manager_id, 0 as rank from people where id = :id
    union all
    select p.id, p.parent_id, p.manager_id, rank + 1 from units join people p on p.id = units.parent_id
  ), candidates as (
    select manager_id as id, rank from units
    union
    select g.person_id, 1000 from grants g join roles r on r.id = g.role_id
     where 'people.manage' = any(r.permissions)
       and g.area_id is not distinct from (select area_id from people where id = :id)
    union
    select id, 1001 from people where is_admin
  )
  select id from candidates join people using (id)
   where login is not null and not is_disabled and id <> all(:except)
   order by rank fetch first 1 row with ties`;

/** With nobody else, the administrators. It is empty if `except` holds all of those. */
export async function peopleAbove(db: Db, id: string, except: string[]): Promise<string[]> {
  const { rows } = await db.raw<{ rows: { id: string }[] }>(ABOVE, { id, except: [id, ...except] });
  return rows.slice(0, MOST).map((row) => row.id);
}

export const administrators = (db: Db): Promise<string[]> =>
  db('people')
    .where({ isAdmin: true, isDisabled: false })
    .whereNotNull('login')
    .limit(MOST)
    .pluck('id');
