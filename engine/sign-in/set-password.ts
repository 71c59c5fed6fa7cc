import type { Person } from '../people/model.js';
import { invalid } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { endSessions } from './credentials.js';
import { verifyPassword } from './passwords.js';
import { faultOf, type Owner } from './policy.js';
import { readSection } from './settings.js';
import { voidTickets } from './tickets.js';

export async function demandAllowedPassword(db: Db, owner: Owner, password: string) {
  const policy = await readSection(db, 'passwords');
  const fault = faultOf(password, policy, owner);
  if (fault) throw invalid('weak_password', fault);
  return policy;
}

/** For one's own password, where setting the same one again would get round its expiry. */
export async function demandGoodPassword(db: Db, person: Person, password: string): Promise<void> {
  const policy = await demandAllowedPassword(db, person, password);
  if (
    policy.expiryDays &&
    person.passwordHash &&
    (await verifyPassword(password, person.passwordHash))
  )
    throw invalid('same_password', 'Choose a password other than the present one.');
}

/** Ends whatever the old password had opened, reset links included. */
export async function storePassword(trx: Db, id: string, passwordHash: string): Promise<void> {
  await trx('people').where({ id }).update({ passwordHash, passwordSetAt: trx.fn.now() });
  await endSessions(trx, id);
  await voidTickets(trx, id);
}
