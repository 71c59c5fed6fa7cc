import { groupBy } from '../collections.js';
import type { Db } from '../store/connection.js';
import type { Period, Unavailable } from './rule.js';

/** All that keeps these people from working in a period, by person. It never says why. */
export async function unavailability(
  db: Db,
  personIds: string[],
  { from, to }: Period,
): Promise<Map<string, Unavailable[]>> {
  const absences: (Unavailable & { personId: string })[] = await db('absences')
    .select('personId', 'firstDay as from', 'lastDay as to', db.raw('null as minutes'))
    .whereRaw('person_id = any(?) and first_day <= ? and last_day >= ?', [personIds, to, from]);
  return groupBy(absences, (each) => each.personId);
}
