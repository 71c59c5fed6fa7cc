import { UniqueViolationError } from 'objection';
import { listRoles, roleNamed } from '../access/roles.js';
import { type Actor, demand } from '../access/rule.js';
import { conflict, invalid, missing } from '../refusal.js';
import { hashPassword } from '../sign-in/passwords.js';
import { demandAllowedPassword, storePassword } from '../sign-in/set-password.js';
import { writeRows } from '../store/bulk.js';
import type { Db } from '../store/connection.js';
import { refuseManagerCycle } from './managers.js';
import { Person } from './model.js';
import { demandPeople } from './queries.js';
import type { NewPerson, PersonEdit } from './schemas.js';

async function setRoles(trx: Db, personId: string, names: string[]): Promise<void> {
  const roles = await listRoles(trx);
  const ids = new Set(names.map((name) => roleNamed(roles, 'global', name).id));
  await trx('grants').where({ personId, areaId: null }).delete();
  await writeRows(
    trx,
    'grants',
    [...ids].map((roleId) => ({ personId, roleId })),
  );
}

async function savePerson(
  db: Db,
  { password, roles, ...fields }: PersonEdit,
  write: (trx: Db, fields: Partial<Person>) => PromiseLike<Person>,
): Promise<{ id: string }> {
  const hash = password && (await hashPassword(password));
  try {
    return await db.transaction(async (trx) => {
      if (fields.managerId) await demandPeople(trx, [fields.managerId]);
      const person = await write(trx, { ...fields, ...(hash && { passwordHash: hash }) });
      const { id, login, kind } = person;
      if (password && !login)
        throw invalid('login_needed', 'A password needs a login to go with it.');
      if (kind === 'company' && login)
        throw invalid('company_login', 'A company can’t have a login. Add its people instead.');
      if (fields.managerId) await refuseManagerCycle(trx, id);
      if (roles) await setRoles(trx, id, roles);
      if (password && hash) {
        await demandAllowedPassword(trx, person, password);
        await storePassword(trx, id, hash);
      }
      return { id };
    });
  } catch (error) {
    if (!(error instanceof UniqueViolationError)) throw error;
    throw conflict(
      'login_taken',
      `Somebody has the login “${fields.login}” already. Choose another.`,
    );
  }
}

export async function createPerson(db: Db, actor: Actor, person: NewPerson) {
  demand(actor, 'people.manage');
  return savePerson(db, person, (trx, fields) => Person.query(trx).insert(fields));
}

export async function editPerson(db: Db, actor: Actor, id: string, edit: PersonEdit) {
  demand(actor, 'people.manage');
  return savePerson(db, edit, async (trx, fields) => {
    // Locked, so that two administrators can't each demote the other, or each close half a cycle.
    const admins = await Person.query(trx).where({ isAdmin: true }).orderBy('id').forUpdate();
    // A person with real data in it is no longer the sample's to remove.
    const person = await Person.query(trx).patchAndFetchById(id, { ...fields, isSample: false });
    if (!person) throw missing('person');
    const remaining = [person, ...admins.filter((admin) => admin.id !== id)];
    if (!remaining.some((each) => each.isAdmin && each.login && each.passwordHash)) {
      throw conflict(
        'last_admin',
        'That would leave no administrator who can sign in. Appoint another first.',
      );
    }
    return person;
  });
}

export async function setOptions(
  db: Db,
  { id }: Actor,
  options: Partial<Pick<Person, 'dateFormat'>>,
) {
  await Person.query(db).findById(id).patch(options);
}
