/** What is set up for signing in: for the company, and for one person. */
import { demandHoldsAllOf } from '../access/over-people.js';
import { type Actor, demandAdmin, demandIn, demandSomewhere } from '../access/rule.js';
import { audit } from '../audit/record.js';
import { Person } from '../people/model.js';
import { missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { usesLocalPassword } from './check-password.js';
import { endSessions } from './credentials.js';
import { redirectUri } from './oidc/provider.js';
import { rulesInWords } from './policy.js';
import { type Hop, vouchedLogin } from './proxy.js';
import { publicUrl } from './public-url.js';
import { canReset } from './reset.js';
import type { Provider } from './schemas.js';
import { recoveryCodesLeft, removeSecondFactor } from './second-factor.js';
import { SECTION_NAMES } from './setting-words.js';
import { hasSecret, readSection } from './settings.js';
import { tiesOf } from './ties.js';

export async function describeWays(db: Db, hop: Hop) {
  const oidc = await readSection(db, 'oidc');
  return {
    passwordRules: rulesInWords(await readSection(db, 'passwords')),
    canReset: await canReset(db),
    oidcLabel: oidc.isOn ? oidc.label : null,
    proxyLogin: await vouchedLogin(db, hop),
  };
}

export async function describeSettings(db: Db, actor: Actor) {
  demandAdmin(actor);
  return {
    passwords: await readSection(db, 'passwords'),
    oidc: { ...(await readSection(db, 'oidc')), hasSecret: await hasSecret(db, 'oidc') },
    ldap: { ...(await readSection(db, 'ldap')), hasSecret: await hasSecret(db, 'ldap') },
    proxy: await readSection(db, 'proxy'),
    redirectUri: publicUrl() ? redirectUri() : null,
    canReset: await canReset(db),
  };
}

async function personWith(db: Db, id: string): Promise<Person> {
  const person = await Person.query(db).findById(id);
  if (!person) throw missing('person');
  return person;
}

async function managedPerson(db: Db, actor: Actor, id: string): Promise<Person> {
  demandSomewhere(actor, 'people.manage');
  const person = await personWith(db, id);
  demandIn(actor, 'people.manage', person.areaId);
  return person;
}

export async function describeStanding(db: Db, actor: Actor, id: string) {
  const person = await (id === actor.id ? personWith(db, id) : managedPerson(db, actor, id));
  return {
    hasPassword: await usesLocalPassword(db, person),
    ties: await tiesOf(db, id),
    recoveryCodesLeft: await recoveryCodesLeft(db, id),
  };
}

export async function clearSecondFactor(db: Db, actor: Actor, id: string) {
  await db.transaction(async (trx) => {
    const subject = await managedPerson(trx, actor, id);
    await demandHoldsAllOf(trx, actor, id);
    const hadOne = (await recoveryCodesLeft(trx, id)) !== null;
    await removeSecondFactor(trx, id);
    if (hadOne)
      await audit(trx, actor, { act: 'second_factor.removed', subject, areaId: subject.areaId });
  });
  return {};
}

export async function untie(db: Db, actor: Actor, personId: string, provider: Provider) {
  demandAdmin(actor);
  await db.transaction(async (trx) => {
    if (!(await trx('ties').where({ personId, provider }).delete())) throw missing('tie');
    await endSessions(trx, personId, provider);
    const subject = await personWith(trx, personId);
    const changes = [{ field: 'Tied to', before: SECTION_NAMES[provider], after: null }];
    await audit(trx, actor, { act: 'person.untied', subject, areaId: subject.areaId, changes });
  });
  return {};
}
