import type { Knex } from 'knex';
import type { Db } from '../store/connection.js';
import type { Actor } from './rule.js';

/** The person whose id is `personId`, or is selected by that query, with their global roles. */
export async function findActor(
  db: Db,
  personId: string | Knex.QueryBuilder,
): Promise<Actor | undefined> {
  const grants = db.raw(`(
    select coalesce(json_agg(json_build_object('areaId', g.area_id, 'permissions', r.permissions)), '[]')
      from grants g join roles r on r.id = g.role_id
     where g.person_id = people.id
  ) as grants`);
  return db('people').first('id', 'name', 'isAdmin', grants).where('id', personId);
}
