/** Companies and departments, which hold people and each other. */
import { LIMITS } from '../limits.js';
import type { Person } from '../people/model.js';
import { conflict, invalid } from '../refusal.js';
import type { Db } from '../store/connection.js';

/** It stops past the limit, so that it also ends on a cycle that is yet to be refused. */
const ABOVE = `with recursive above as (
  select p.id, p.name, p.parent_id, 1 as distance from people p where p.id = people.parent_id
  union all
  select p.id, p.name, p.parent_id, distance + 1 from above join people p on p.id = above.parent_id
   where distance <= ${LIMITS.departmentDepth}
)`;

/** For a query on `people`: the names of the units around a row, the top first. */
export const NAMES_AROUND = `array(${ABOVE} select name from above order by distance desc)`;

export function unitsAround(db: Db, id: string): Promise<{ id: string; name: string }[]> {
  return db('people')
    .joinRaw(`cross join lateral (${ABOVE} select * from above) units`)
    .select('units.id', 'units.name')
    .where('people.id', id)
    .orderBy('distance', 'desc');
}

/** A query for the `id`, `kind` and `depth` of a unit (at depth 1) and of all that is in it. */
export const allWithin = (db: Db, id: string) =>
  db.raw(
    `(with recursive below as (
        select id, kind, 1 as depth from people where id = ?
        union all
        select p.id, p.kind, depth + 1 from below join people p on p.parent_id = below.id
      ) select * from below) below`,
    [id],
  );

/** For a row that has been given a new parent or kind. */
export async function checkPlace(trx: Db, { id, name, kind }: Person): Promise<void> {
  const above = await unitsAround(trx, id);
  if (above.some((unit) => unit.id === id)) {
    throw conflict(
      'department_cycle',
      `“${name}” can’t be part of itself, nor of anything that is in it. Choose another place.`,
    );
  }
  if (kind === 'person') {
    if (!(await trx('people').first('id').where({ parentId: id }))) return;
    throw conflict(
      'has_members',
      `“${name}” has members, so it can’t be a person. Move them first.`,
    );
  }
  const { depth } = await trx
    .from(allWithin(trx, id))
    .whereNot({ kind: 'person' })
    .first<{ depth: number }>(trx.raw('max(depth) as depth'));
  if (above.length + depth <= LIMITS.departmentDepth) return;
  throw invalid(
    'too_deep',
    `Companies and departments nest at most ${LIMITS.departmentDepth} levels deep. Choose a place higher up.`,
  );
}
