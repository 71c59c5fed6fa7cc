/** What each person opens. Whether they may read it is asked whenever it is shown. */
import type { z } from 'zod';
import type { Actor } from '../access/rule.js';
import { LIMITS } from '../limits.js';
import type { Db } from '../store/connection.js';
import type { Visit, VisitsQuery } from './schemas.js';
import { describe } from './sources.js';

/** A visit's weight halves in 30 days. */
const FADED = `visits.weight * power(0.5, least(100,
  greatest(0, extract(epoch from cast(:now as timestamptz) - visits.at)) / 2592000))`;

export async function recordVisit(db: Db, { id: personId }: Actor, visit: Visit, now: Date) {
  await db.raw(
    `with forgotten as (
       delete from visits where ctid in (
         select ctid from visits where person_id = :personId and (type, id) <> (:type, :id)
          order by at desc offset :others)
     )
     insert into visits values (:personId, :type, :id, 1, :now)
     on conflict (person_id, type, id) do update set weight = ${FADED} + 1, at = :now`,
    { ...visit, personId, now, others: LIMITS.visitsPerPerson - 1 },
  );
  return {};
}

/** The latest first. */
export const visitsOf = (db: Db, actor: Actor, now: Date): Promise<(Visit & { use: number })[]> =>
  db('visits')
    .select('type', 'id', db.raw(`${FADED} as use`, { now }))
    .where({ personId: actor.id })
    .orderBy('at', 'desc');

export async function listVisits(
  db: Db,
  actor: Actor,
  query: z.output<typeof VisitsQuery>,
  now: Date,
) {
  const all = await visitsOf(db, actor, now);
  const visits = all.filter(({ type }) => type === (query.type ?? type));
  if (query.order === 'used') visits.sort((a, b) => b.use - a.use);
  return { items: (await describe(db, actor, visits)).slice(0, query.limit), next: null };
}
