import type { Actor } from '../access/rule.js';
import { conflict, unauthenticated } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { admit } from './admit.js';
import { checkPassword, confirmPassword } from './check-password.js';
import type { Attempt } from './credentials.js';
import { hashPassword } from './passwords.js';
import { hasExpired } from './policy.js';
import { hasSecondFactor, useCode, WRONG_CODE } from './second-factor.js';
import { demandGoodPassword, storePassword } from './set-password.js';
import { readSection } from './settings.js';

interface Typed {
  login: string;
  password: string;
  code?: string;
  newPassword?: string;
}

/** Nothing is kept between attempts: a refusal says what to send along with the next one. */
export async function signIn(
  db: Db,
  { login, password, code, newPassword }: Typed,
  attempt: Attempt,
) {
  const proven = await checkPassword(db, login, password, attempt);
  if (!proven) throw unauthenticated('wrong_login', 'The login or the password is wrong.');
  const { person, method } = proven;

  // Before the code, which would be used up by an attempt that then fails on this.
  let newHash: string | undefined;
  if (
    method === 'password' &&
    hasExpired(person.passwordSetAt, await readSection(db, 'passwords'), attempt.now)
  ) {
    if (!newPassword)
      throw unauthenticated('password_expired', 'Your password has expired. Choose a new one.');
    await demandGoodPassword(db, person, newPassword);
    newHash = await hashPassword(newPassword);
  }
  if (await hasSecondFactor(db, person.id)) {
    if (!code)
      throw unauthenticated(
        'code_needed',
        'Enter the code from your authenticator app, or a recovery code.',
      );
    if (!(await useCode(db, person.id, code, attempt.now)))
      throw unauthenticated('wrong_code', WRONG_CODE);
  }
  return db.transaction(async (trx) => {
    if (newHash) await storePassword(trx, person.id, newHash);
    return admit(trx, person, { method }, attempt);
  });
}

/** Ends all the person's sign-ins, and gives the secret of a new one. */
export async function changePassword(
  db: Db,
  actor: Actor,
  change: { current: string; password: string },
  attempt: Attempt,
): Promise<string> {
  const { person, method } = await confirmPassword(db, actor, change.current, attempt);
  if (method === 'ldap')
    throw conflict('directory_password', 'Your password is the directory’s. Change it there.');
  await demandGoodPassword(db, person, change.password);
  const hash = await hashPassword(change.password);
  return db.transaction(async (trx) => {
    await storePassword(trx, person.id, hash);
    return (await admit(trx, person, { method }, attempt)).secret;
  });
}
