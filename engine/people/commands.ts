import { isDeepStrictEqual } from 'node:util';
import { UniqueViolationError } from 'objection';
import { setSystemRoles } from '../access/grants.js';
import { keepingAnAdministrator } from '../access/over-people.js';
import { type Actor, demandSomewhere } from '../access/rule.js';
import { usualArea } from '../areas/queries.js';
import { checkPlace } from '../organisation/units.js';
import { conflict, invalid } from '../refusal.js';
import { hashPassword } from '../sign-in/passwords.js';
import { demandAllowedPassword, storePassword } from '../sign-in/set-password.js';
import type { Db } from '../store/connection.js';
import { auditAdding, auditChange } from './auditing.js';
import {
  demandChangeable,
  demandManaged,
  demandOwnOrManaged,
  demandSettable,
} from './authority.js';
import { shutOut } from './disabling.js';
import { refuseManagerCycle } from './managers.js';
import { Person } from './model.js';
import { demandPeople } from './queries.js';
import type { NewPerson, PersonEdit } from './schemas.js';

type Fields = Omit<PersonEdit, 'password' | 'roles'>;

/** One change to people at a time, so that two can't close a cycle between them. */
async function alone(db: Db, login: Fields['login'], change: (trx: Db) => Promise<Person>) {
  try {
    const { id } = await db.transaction((trx) => keepingAnAdministrator(trx, () => change(trx)));
    return { id };
  } catch (error) {
    if (!(error instanceof UniqueViolationError)) throw error;
    throw conflict('login_taken', `Somebody has the login “${login}” already. Choose another.`);
  }
}

/** Checks a row that has just been written, and adds what is kept beside it. */
async function settle(trx: Db, actor: Actor, person: Person, change: PersonEdit, hash?: string) {
  const { id, login, kind } = person;
  if (change.password && !login)
    throw invalid('login_needed', 'A password needs a login to go with it.');
  if (kind !== 'person' && login)
    throw invalid('company_login', `A ${kind} can’t have a login. Add its people instead.`);
  if (change.managerId) await refuseManagerCycle(trx, id);
  if (change.parentId || change.kind) await checkPlace(trx, person);
  if (change.roles) await setSystemRoles(trx, actor, id, change.roles);
  if (change.password && hash) {
    await demandAllowedPassword(trx, person, change.password);
    await storePassword(trx, id, hash);
  }
  if (change.isDisabled) await shutOut(trx, id);
}

export async function createPerson(db: Db, actor: Actor, given: NewPerson) {
  demandSomewhere(actor, 'people.manage');
  const { password, roles, areaId = await usualArea(db, actor, 'people.manage'), ...rest } = given;
  const fields = { ...rest, areaId };
  const passwordHash = password ? await hashPassword(password) : undefined;
  return alone(db, fields.login, async (trx) => {
    await demandSettable(trx, actor, fields);
    if (fields.managerId) await demandPeople(trx, [fields.managerId]);
    const person = await Person.query(trx).insertAndFetch({ ...fields, passwordHash });
    await auditAdding(trx, actor, person);
    await settle(trx, actor, person, { ...fields, password, roles }, passwordHash);
    return person;
  });
}

const differing = (person: Person, fields: Fields): Fields =>
  Object.fromEntries(
    Object.entries(fields).filter(
      ([name, value]) => !isDeepStrictEqual(value, person[name as keyof Fields]),
    ),
  );

export async function editPerson(db: Db, actor: Actor, id: string, edit: PersonEdit) {
  const isOwnAffair = id === actor.id && Object.keys(edit).join() === 'contacts';
  if (!isOwnAffair) demandSomewhere(actor, 'people.manage');
  const { password, roles, ...fields } = edit;
  const passwordHash = password ? await hashPassword(password) : undefined;
  return alone(db, fields.login, async (trx) => {
    const before = await (isOwnAffair ? demandOwnOrManaged : demandManaged)(trx, actor, id);
    const changed = differing(before, fields);
    await demandChangeable(trx, actor, id, { ...changed, password });
    if (changed.managerId) await demandPeople(trx, [changed.managerId]);
    // A person with real data in it is no longer the sample's to remove.
    const row = { ...changed, passwordHash, isSample: false };
    const person = await Person.query(trx).patchAndFetchById(id, row);
    await settle(trx, actor, person, { ...changed, password, roles }, passwordHash);
    if (!isOwnAffair) await auditChange(trx, actor, before, person);
    return person;
  });
}
