import { UniqueViolationError } from 'objection';
import { setSystemRoles } from '../access/grants.js';
import { keepingAnAdministrator } from '../access/over-people.js';
import { type Actor, demand } from '../access/rule.js';
import { conflict, invalid, missing } from '../refusal.js';
import { hashPassword } from '../sign-in/passwords.js';
import { demandAllowedPassword, storePassword } from '../sign-in/set-password.js';
import type { Db } from '../store/connection.js';
import { refuseManagerCycle } from './managers.js';
import { Person } from './model.js';
import { demandPeople } from './queries.js';
import type { NewPerson, PersonEdit } from './schemas.js';

async function savePerson(
  db: Db,
  actor: Actor,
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
      if (roles) await setSystemRoles(trx, actor, id, roles);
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
  return savePerson(db, actor, person, (trx, fields) => Person.query(trx).insert(fields));
}

export async function editPerson(db: Db, actor: Actor, id: string, edit: PersonEdit) {
  demand(actor, 'people.manage');
  return savePerson(db, actor, edit, (trx, fields) =>
    keepingAnAdministrator(trx, async () => {
      // A person with real data in it is no longer the sample's to remove.
      const person = await Person.query(trx).patchAndFetchById(id, { ...fields, isSample: false });
      if (!person) throw missing('person');
      return person;
    }),
  );
}
