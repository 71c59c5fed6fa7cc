import type { Knex } from 'knex';
import type { Db } from '../store/connection.js';
import type { Actor } from './rule.js';

/** The columns of an `Actor`, for a query on `people`. */
export const ACTOR_IN_SQL = `people.id, people.name, people.is_admin, (
  select coalesce(json_agg(json_build_object('areaId', g.area_id, 'permissions', r.permissions)), '[]')
    from grants g join roles r on r.id = g.role_id
   where g.person_id = people.id
) as grants`;

/** The person whose id is `personId`, or is selected by that query, with their global roles. */
export async function findActor(
  db: Db,
  personId: string | Knex.QueryBuilder,
): Promise<Actor | undefined> {
  return db('people').first(db.raw(ACTOR_IN_SQL)).where('id', personId);
}
