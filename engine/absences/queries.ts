import type { z } from 'zod';
import { type Actor, canIn } from '../access/rule.js';
import { companyTime } from '../calendar/company.js';
import type { Day } from '../calendar/days.js';
import { Person } from '../people/model.js';
import { missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { fetchPage } from '../store/paging.js';
import { AWAY_IN_SQL } from './in-sql.js';
import type { Absences, AbsencesQuery, AbsenceView } from './schemas.js';

export const keepsAbsencesOf = (actor: Actor, person: Pick<Person, 'id' | 'areaId'>) =>
  actor.id === person.id || canIn(actor, 'people.manage', person.areaId);

const named = (column: string) =>
  `(select json_build_object('id', id, 'name', name) from people where id = ${column})`;

const HINDRANCE = `(
  select case
    when login is null or is_disabled then 'cannot_sign_in'
    when exists (
      select from absences own
       where own.person_id = people.id
         and own.first_day <= absences.last_day and own.last_day >= absences.first_day
    ) then 'away' end
    from people where id = absences.deputy_id
) as hindrance`;

const views = (db: Db) =>
  db('absences').select(
    'absences.*',
    db.raw(`${named('absences.deputy_id')} as deputy, ${HINDRANCE}`),
  );

export const describeAbsence = (db: Db, id: string): Promise<AbsenceView> =>
  views(db).where({ id }).first();

const awayOn = (db: Db, personId: string, today: Day) =>
  db
    .from(db.raw(AWAY_IN_SQL, { today }))
    .first('lastDay as until', db.raw(`${named('away.deputy_id')} as deputy`))
    .where({ personId });

/** Others learn only whether the person is away today, until when, and who stands in. */
export async function listAbsences(
  db: Db,
  actor: Actor,
  personId: string,
  query: z.output<typeof AbsencesQuery>,
  now: Date,
): Promise<z.input<typeof Absences>> {
  const person = await Person.query(db).select('id', 'areaId').findById(personId);
  if (!person) throw missing('person');
  const { today } = await companyTime(db, now);
  const away = (await awayOn(db, personId, today)) ?? null;
  if (!keepsAbsencesOf(actor, person))
    return { away, canEdit: false, items: [], next: null, standsInFor: [] };

  const page = await fetchPage<AbsenceView>(
    views(db)
      .where({ personId })
      .where('lastDay', query.past ? '<' : '>=', today),
    { table: 'absences', column: 'firstDay', descending: query.past },
    query,
  );
  const covered = await db('absences')
    .select('absences.*', db.raw(`${named('absences.person_id')} as person`))
    .where({ deputyId: personId })
    .where('lastDay', '>=', today)
    .orderBy(['firstDay', 'id']);
  // The deputy's manager may be nothing to the person who wrote the note.
  const standsInFor = covered.map((each) => (actor.id === personId ? each : { ...each, note: '' }));
  return { ...page, away, canEdit: true, standsInFor };
}
