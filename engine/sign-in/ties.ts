/** Which person somebody is whom a provider, a directory or a proxy vouches for. */
import { UniqueViolationError } from 'objection';
import { LIMITS } from '../limits.js';
import { Person } from '../people/model.js';
import { NewPerson } from '../people/schemas.js';
import { conflict, forbidden } from '../refusal.js';
import type { Db } from '../store/connection.js';
import type { Provider } from './schemas.js';

export interface Identity {
  provider: Provider;
  issuer: string;
  subject: string;
  login: string;
  name?: string;
  /** Only one that the source answers for. */
  email?: string;
}

interface Terms {
  createsPeople: boolean;
  /** Who is taken to be the same person, if nobody is tied to the identity yet. */
  match(trx: Db): PromiseLike<Person | undefined>;
}

export const personWithLogin = (db: Db, login: string) =>
  Person.query(db).findOne(db.raw('lower(login) = lower(?)', [login]));

export const tiesOf = (db: Db, personId: string): Promise<Provider[]> =>
  db('ties').where({ personId }).orderBy('provider').pluck('provider');

export const isLogin = (text: string) => NewPerson.shape.login.safeParse(text).success;

function detailsOf({ name, email }: Identity) {
  const shown = name
    ?.replace(/\p{Cc}/gu, ' ')
    .trim()
    .slice(0, LIMITS.nameCharacters)
    .toWellFormed();
  return {
    ...(shown && { name: shown }),
    ...(email && NewPerson.shape.email.safeParse(email).success && { email }),
  };
}

export async function tie(db: Db, personId: string, { provider, issuer, subject }: Identity) {
  const taken = await db('ties')
    .where({ provider, issuer, subject })
    .whereNot({ personId })
    .first();
  if (taken) throw conflict('identity_taken', 'That account is tied to somebody else here.');
  await db('ties')
    .insert({ personId, provider, issuer, subject })
    .onConflict(['personId', 'provider'])
    .merge();
}

async function demandClaimable(db: Db, person: Person, { provider, issuer }: Identity) {
  const refuse = (why: string) =>
    conflict(
      'account_protected',
      `The account “${person.login}” ${why}, so it isn’t tied to an outside one by its login or address.`,
    );
  if (person.isAdmin) throw refuse('is an administrator’s');
  const ties: Identity[] = await db('ties').where({ personId: person.id });
  // Some OpenID providers let people choose their login, which may be a colleague's.
  const isSelfNamed =
    provider !== 'oidc' &&
    !person.passwordHash &&
    ties.length === 1 &&
    ties[0]?.provider === 'oidc';
  if (isSelfNamed || ties.some((each) => each.provider === provider && each.issuer === issuer))
    throw refuse('has another owner already');
}

async function add(trx: Db, identity: Identity): Promise<Person> {
  const { login } = identity;
  if (!isLogin(login))
    throw conflict(
      'unusable_login',
      `“${login.slice(0, 100)}” can’t be a login, which has up to 100 letters, digits and . _ @ + -`,
    );
  return Person.query(trx).insertAndFetch({ name: login, login, ...detailsOf(identity) });
}

/** Name and address follow the source each time. So does a directory's login, while it is free. */
async function follow(trx: Db, person: Person, identity: Identity): Promise<Person> {
  const { provider, login } = identity;
  const isRenamed =
    provider === 'ldap' && person.login && isLogin(login) && !(await personWithLogin(trx, login));
  const fields = { ...detailsOf(identity), ...(isRenamed && { login }), isSample: false };
  return Person.query(trx).patchAndFetchById(person.id, fields);
}

export async function personFor(db: Db, identity: Identity, terms: Terms) {
  const { provider, issuer, subject } = identity;
  const find = async (trx: Db) => {
    // Two tabs may both be somebody's first sign-in.
    await trx.raw('select pg_advisory_xact_lock(hashtext(?))', [`tie ${provider} ${subject}`]);
    const holder = trx('ties').select('personId').where({ provider, issuer, subject });
    const tied = await Person.query(trx).findOne('id', holder);
    if (tied) return { person: await follow(trx, tied, identity), isNew: false };
    const match = await terms.match(trx);
    if (match) await demandClaimable(trx, match, identity);
    else if (!terms.createsPeople)
      throw forbidden(
        'You have no account in Espalier that is tied to this one. Ask an administrator.',
      );
    const person = match ? await follow(trx, match, identity) : await add(trx, identity);
    await tie(trx, person.id, identity);
    return { person, isNew: !match };
  };
  return db.transaction(find).catch((error: unknown) => {
    if (!(error instanceof UniqueViolationError)) throw error;
    throw conflict(
      'login_taken',
      `Somebody has the login “${identity.login}” already. If that is you, sign in with your password and connect the accounts under My account.`,
    );
  });
}

/** For a directory or a proxy, whose logins an administrator has declared to be Espalier's. */
export const personByLogin = (db: Db, identity: Identity, createsPeople: boolean) =>
  personFor(db, identity, { createsPeople, match: (trx) => personWithLogin(trx, identity.login) });
