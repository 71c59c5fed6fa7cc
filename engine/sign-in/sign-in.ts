import { findActor } from '../access/actor.js';
import type { Actor } from '../access/rule.js';
import { Person } from '../people/model.js';
import { invalid, unauthenticated } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { endSessions, openSession } from './credentials.js';
import { hashPassword, verifyPassword } from './passwords.js';
import { throttle } from './throttle.js';

interface Attempt {
  address: string;
  now: Date;
}

export async function signIn(db: Db, login: string, password: string, { address, now }: Attempt) {
  const person = await Person.query(db).findOne(db.raw('lower(login) = lower(?)', [login]));
  // The stored login keys the count, because several spellings may find one person.
  const isRight = await throttle(db, person?.login ?? login, address, () =>
    verifyPassword(password, person?.passwordHash),
  );
  const actor = isRight && person && (await findActor(db, person.id));
  if (!actor) throw unauthenticated('wrong_login', 'The login or the password is wrong.');
  return { actor, secret: await openSession(db, actor.id, now) };
}

/** Ends all the person's sign-ins, and gives the secret of a new one. */
export async function changePassword(
  db: Db,
  actor: Actor,
  change: { current: string; password: string },
  { address, now }: Attempt,
): Promise<string> {
  const { login, passwordHash } = await Person.query(db).findById(actor.id).throwIfNotFound();
  if (
    !(await throttle(db, login ?? '', address, () => verifyPassword(change.current, passwordHash)))
  ) {
    throw invalid('wrong_password', 'Your present password is wrong.');
  }
  const secret = { passwordHash: await hashPassword(change.password) };
  return db.transaction(async (trx) => {
    await Person.query(trx).findById(actor.id).patch(secret);
    await endSessions(trx, actor.id);
    return openSession(trx, actor.id, now);
  });
}
