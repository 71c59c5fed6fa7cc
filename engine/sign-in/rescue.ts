import { audit, changesBetween, COMMAND_LINE } from '../audit/record.js';
import type { Db } from '../store/connection.js';
import { hashPassword } from './passwords.js';
import { newSecret } from './random.js';
import { recoveryCodesLeft, removeSecondFactor } from './second-factor.js';
import { storePassword } from './set-password.js';
import { readSection } from './settings.js';
import { forgiveAddresses, forgiveLogin } from './throttle.js';
import { personWithLogin } from './ties.js';

/** For whoever runs the server. Gives a new password, or undefined if nobody has the login. */
export async function rescue(db: Db, login: string) {
  const person = await personWithLogin(db, login);
  if (!person) return undefined;
  const { minLength } = await readSection(db, 'passwords');
  const random = [newSecret(), newSecret(), newSecret()].join('').slice(0, Math.max(minLength, 16));
  // The ending holds every kind of character that a policy can ask for.
  const password = `${random}-Aa1`;
  const hash = await hashPassword(password);
  await db.transaction(async (trx) => {
    const hadFactor = (await recoveryCodesLeft(trx, person.id)) !== null;
    await audit(trx, COMMAND_LINE, {
      act: 'password.reset',
      subject: person,
      areaId: person.areaId,
      changes: changesBetween(
        { Disabled: person.isDisabled, 'Second factor': hadFactor },
        { Disabled: false, 'Second factor': false },
      ),
    });
    await trx('people').where({ id: person.id }).update({ isDisabled: false });
    await storePassword(trx, person.id, hash);
    await removeSecondFactor(trx, person.id);
    await forgiveLogin(trx, person.login ?? login);
    // Nothing says from which address the person will come.
    await forgiveAddresses(trx);
  });
  return { password, wasDisabled: person.isDisabled };
}

export const administratorsLogins = (db: Db): Promise<string[]> =>
  db('people').where({ isAdmin: true }).whereNotNull('login').orderBy('login').pluck('login');
