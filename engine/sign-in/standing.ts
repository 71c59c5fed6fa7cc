/** What is set up for signing in: for the company, and for one person. */
import { type Actor, demand } from '../access/rule.js';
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
import { hasSecret, readSection } from './settings.js';
import { tiesOf } from './ties.js';

export async function describeWays(db: Db, hop: Hop) {
  const oidc = await readSection(db, 'oidc');
  return {
    passwordRules: rulesInWords(await readSection(db, 'passwords')),
    canReset: canReset(),
    oidcLabel: oidc.isOn ? oidc.label : null,
    proxyLogin: await vouchedLogin(db, hop),
  };
}

export async function describeSettings(db: Db, actor: Actor) {
  demand(actor, 'settings.manage');
  return {
    passwords: await readSection(db, 'passwords'),
    oidc: { ...(await readSection(db, 'oidc')), hasSecret: await hasSecret(db, 'oidc') },
    ldap: { ...(await readSection(db, 'ldap')), hasSecret: await hasSecret(db, 'ldap') },
    proxy: await readSection(db, 'proxy'),
    redirectUri: publicUrl() ? redirectUri() : null,
    canReset: canReset(),
  };
}

async function personWith(db: Db, id: string): Promise<Person> {
  const person = await Person.query(db).findById(id);
  if (!person) throw missing('person');
  return person;
}

export async function describeStanding(db: Db, actor: Actor, id: string) {
  if (id !== actor.id) demand(actor, 'settings.manage');
  return {
    hasPassword: await usesLocalPassword(db, await personWith(db, id)),
    ties: await tiesOf(db, id),
    recoveryCodesLeft: await recoveryCodesLeft(db, id),
  };
}

export async function clearSecondFactor(db: Db, actor: Actor, id: string) {
  demand(actor, 'settings.manage');
  await removeSecondFactor(db, (await personWith(db, id)).id);
  return {};
}

export async function untie(db: Db, actor: Actor, personId: string, provider: Provider) {
  demand(actor, 'settings.manage');
  await db.transaction(async (trx) => {
    if (!(await trx('ties').where({ personId, provider }).delete())) throw missing('tie');
    await endSessions(trx, personId, provider);
  });
  return {};
}
