/** The one place that says how long a person can work on a day. */
import { takenByEvents } from '../agenda/unavailability.js';
import { readCompany } from '../calendar/company.js';
import type { WorkingDays } from '../calendar/working-days.js';
import { groupBy } from '../collections.js';
import type { Db } from '../store/connection.js';
import { type Capacity, capacityOf, type Period, type Unavailable } from './rule.js';

export interface Worker {
  id: string;
  name: string;
  /** Null for the company's. */
  hoursPerDay: number | null;
}

/** All that keeps these people from working in a period. It never says why. */
async function unavailability(
  db: Db,
  personIds: string[],
  { from, to }: Period,
  timeZone: string,
): Promise<(Unavailable & { personId: string })[]> {
  const absences = await db('absences')
    .select('personId', 'firstDay as from', 'lastDay as to', db.raw('null as minutes'))
    .whereRaw('person_id = any(?) and first_day <= ? and last_day >= ?', [personIds, to, from]);
  return [...absences, ...(await takenByEvents(db, personIds, { from, to }, timeZone))];
}

/** Gives a function from any of these people to their capacity, which holds within the period. */
export async function capacityFinder(
  db: Db,
  people: Worker[],
  period: Period,
  { calendar }: { calendar: WorkingDays },
) {
  const company = await readCompany(db);
  const ids = people.map(({ id }) => id);
  const away = groupBy(
    await unavailability(db, ids, period, company.timeZone),
    (each) => each.personId,
  );
  return ({ id, hoursPerDay }: Worker): Capacity =>
    capacityOf(calendar, Math.round((hoursPerDay ?? company.hoursPerDay) * 60), away.get(id) ?? []);
}
