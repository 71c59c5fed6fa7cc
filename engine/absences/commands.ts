import { randomUUID } from 'node:crypto';
import { demandHoldsAllOf } from '../access/over-people.js';
import { type Actor, refusalFor } from '../access/rule.js';
import { audit, changesBetween } from '../audit/record.js';
import { companyTime } from '../calendar/company.js';
import { LIMITS } from '../limits.js';
import { Person } from '../people/model.js';
import { demandAssignable, nameFinder } from '../people/queries.js';
import { conflict, invalid, missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { describeAbsence, keepsAbsencesOf } from './queries.js';
import type { Absence, NewAbsence } from './schemas.js';

interface Keeping {
  trx: Db;
  actor: Actor;
  person: Person;
}

/** Two changes to one person's absences take turns, or they could come to overlap. */
const lockPerson = (trx: Db, id: string) => Person.query(trx).findById(id).forNoKeyUpdate();

async function openAbsence(trx: Db, actor: Actor, id: string) {
  const find = () => trx<Absence>('absences').first().where({ id });
  const seen = await find();
  const person = seen && (await lockPerson(trx, seen.personId));
  const absence = person && keepsAbsencesOf(actor, person) && (await find());
  if (!absence) throw missing('absence');
  return { keeping: { trx, actor, person }, absence };
}

async function demandFreeDays(trx: Db, { id, personId, firstDay, lastDay }: Absence, now: Date) {
  if (lastDay < firstDay) throw invalid('ends_before_start', 'The last day is before the first.');
  const others = () => trx<Absence>('absences').where({ personId }).whereNot({ id });
  const clash = await others()
    .first()
    .where('firstDay', '<=', lastDay)
    .where('lastDay', '>=', firstDay);
  if (clash) {
    throw conflict(
      'absences_overlap',
      `That overlaps the absence from ${clash.firstDay} to ${clash.lastDay}. Change that one, or choose other days.`,
    );
  }
  const { today } = await companyTime(trx, now);
  const coming = await others().where('lastDay', '>=', today).pluck('id');
  if (lastDay < today || coming.length < LIMITS.absencesPerPerson) return;
  throw invalid(
    'too_many_absences',
    `A person can have ${LIMITS.absencesPerPerson} present and coming absences. Remove one first.`,
  );
}

async function demandDeputy({ trx, person }: Keeping, deputyId: string) {
  if (deputyId === person.id)
    throw invalid('own_deputy', 'Nobody can be their own deputy. Choose somebody else.');
  await demandAssignable(trx, [deputyId]);
  const { name, login } = await Person.query(trx).findById(deputyId).throwIfNotFound();
  if (!login)
    throw invalid('no_login', `${name} has no login, and so can’t press. Choose somebody else.`);
}

/** Keeping one's own absences is no administrative act. The note may be private, and stays out. */
async function record({ trx, actor, person }: Keeping, before?: Absence, after?: Absence) {
  if (actor.id === person.id) return;
  const named = await nameFinder(trx, [before?.deputyId ?? null, after?.deputyId ?? null]);
  const inWords = (absence?: Absence) => ({
    'First day': absence?.firstDay,
    'Last day': absence?.lastDay,
    Deputy: named(absence?.deputyId ?? null)?.name,
  });
  await audit(trx, actor, {
    act: before ? (after ? 'absence.changed' : 'absence.removed') : 'absence.added',
    subject: person,
    areaId: person.areaId,
    changes: changesBetween(inWords(before), inWords(after)),
  });
}

async function save(keeping: Keeping, absence: Absence, now: Date, before?: Absence) {
  const { trx, actor, person } = keeping;
  const { deputyId } = absence;
  // Other days give a deputy as much as another deputy does.
  if (deputyId && actor.id !== person.id) await demandHoldsAllOf(trx, actor, person.id);
  if (deputyId && deputyId !== before?.deputyId) await demandDeputy(keeping, deputyId);
  await demandFreeDays(trx, absence, now);
  await trx('absences').insert(absence).onConflict('id').merge();
  await record(keeping, before, absence);
  return describeAbsence(trx, absence.id);
}

export const addAbsence = (db: Db, actor: Actor, personId: string, given: NewAbsence, now: Date) =>
  db.transaction(async (trx) => {
    const person = await lockPerson(trx, personId);
    if (!person) throw missing('person');
    if (!keepsAbsencesOf(actor, person)) throw refusalFor('people.manage');
    const absence = { id: randomUUID(), personId, deputyId: null, note: '', ...given };
    return save({ trx, actor, person }, absence, now);
  });

export const editAbsence = (
  db: Db,
  actor: Actor,
  id: string,
  edit: Partial<NewAbsence>,
  now: Date,
) =>
  db.transaction(async (trx) => {
    const { keeping, absence } = await openAbsence(trx, actor, id);
    return save(keeping, { ...absence, ...edit }, now, absence);
  });

export const removeAbsence = (db: Db, actor: Actor, id: string) =>
  db.transaction(async (trx) => {
    const { keeping, absence } = await openAbsence(trx, actor, id);
    await trx('absences').where({ id }).delete();
    await record(keeping, absence);
  });
