import { findActor } from '../access/actor.js';
import type { Person } from '../people/model.js';
import { forbidden } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { type Attempt, openSession, type Proof } from './credentials.js';

/** Every way of signing in ends here, once it has proved who the person is. */
export async function admit(db: Db, person: Person, proof: Proof, attempt: Attempt) {
  const actor = person.login && (await findActor(db, person.id));
  if (!actor) throw forbidden('This account may not sign in. Ask an administrator.');
  return { actor, secret: await openSession(db, actor.id, proof, attempt) };
}
