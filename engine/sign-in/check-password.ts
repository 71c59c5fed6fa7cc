/** Who is asked about a password: Espalier itself, the directory, or both. */
import type { Actor } from '../access/rule.js';
import { Person } from '../people/model.js';
import { invalid } from '../refusal.js';
import type { Db } from '../store/connection.js';
import type { Attempt } from './credentials.js';
import { DirectoryFailure } from './directory/connection.js';
import { verifyEntry } from './directory/entries.js';
import { verifyPassword } from './passwords.js';
import type { LdapSettings } from './schemas.js';
import { readSection } from './settings.js';
import { throttle } from './throttle.js';
import { personByLogin, personWithLogin, tiesOf } from './ties.js';

interface Proven {
  person: Person;
  method: 'password' | 'ldap';
}

const isInDirectory = async (db: Db, person: Person) =>
  (await tiesOf(db, person.id)).includes('ldap');

/** Whether a local password counts while the directory, if there is one, answers. */
export async function usesLocalPassword(
  db: Db,
  person: Person,
  ldap?: LdapSettings,
): Promise<boolean> {
  const { isOn, fallsBack } = ldap ?? (await readSection(db, 'ldap'));
  if (!person.passwordHash) return false;
  return !isOn || person.isAdmin || (fallsBack && !(await isInDirectory(db, person)));
}

async function ask(
  db: Db,
  person: Person | undefined,
  login: string,
  password: string,
): Promise<Proven | undefined> {
  const ldap = await readSection(db, 'ldap');
  const isRight = await verifyPassword(password, person?.passwordHash);
  const local = isRight && person ? ({ person, method: 'password' } as const) : undefined;
  if (local && (await usesLocalPassword(db, local.person, ldap))) return local;
  if (!ldap.isOn || (person?.isAdmin && !(await isInDirectory(db, person)))) return undefined;
  try {
    const identity = await verifyEntry(db, ldap, login, password);
    return (
      identity && { ...(await personByLogin(db, identity, ldap.createsPeople)), method: 'ldap' }
    );
  } catch (error) {
    if (error instanceof DirectoryFailure && ldap.fallsBack && local) return local;
    throw error;
  }
}

export async function checkPassword(db: Db, login: string, password: string, { address }: Attempt) {
  const person = await personWithLogin(db, login);
  // The stored login keys the count, because several spellings may find one person.
  return throttle(db, person?.login ?? login, address, () => ask(db, person, login, password));
}

/** For changes that somebody at an unattended screen shouldn't be able to make. */
export async function confirmPassword(db: Db, actor: Actor, password: string, attempt: Attempt) {
  const { login } = await Person.query(db).findById(actor.id).throwIfNotFound();
  const proven = await checkPassword(db, login ?? '', password, attempt);
  if (proven?.person.id !== actor.id)
    throw invalid('wrong_password', 'Your present password is wrong.');
  return proven;
}
