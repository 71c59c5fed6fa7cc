/** The authorization code flow. Its ticket lives in a cookie, which binds it to one browser. */
import * as client from 'openid-client';
import { Person } from '../../people/model.js';
import { conflict, invalid, unavailable } from '../../refusal.js';
import type { Db } from '../../store/connection.js';
import { admit } from '../admit.js';
import type { Attempt } from '../credentials.js';
import { linkTo } from '../public-url.js';
import type { OidcSettings } from '../schemas.js';
import { hasSecondFactor } from '../second-factor.js';
import { readSection, withSecret } from '../settings.js';
import { count } from '../throttle.js';
import { issueTicket, useTicket } from '../tickets.js';
import { type Identity, personFor, tie } from '../ties.js';
import { discover, reasonOf, redirectUri } from './provider.js';

async function reach(db: Db) {
  const settings = await readSection(db, 'oidc');
  if (!settings.isOn) throw conflict('oidc_off', 'Single sign-on is not turned on.');
  const provider = await discover(await withSecret(db, 'oidc', settings)).catch(() => {
    throw unavailable(
      'provider_unavailable',
      'The sign-on provider can’t be reached. Try again, or tell an administrator.',
    );
  });
  return { settings, provider };
}

/** With `personId`, the account at the provider will be tied to that person. */
export async function beginOidc(
  db: Db,
  returnTo: string,
  personId: string | null,
  attempt: Attempt,
) {
  await count(db, 'oidc', attempt.address);
  const { settings, provider } = await reach(db);
  const [state, nonce, verifier] = [
    client.randomState(),
    client.randomNonce(),
    client.randomPKCECodeVerifier(),
  ];
  const url = client.buildAuthorizationUrl(provider, {
    redirect_uri: redirectUri(),
    scope: settings.scopes,
    state,
    nonce,
    code_challenge: await client.calculatePKCECodeChallenge(verifier),
    code_challenge_method: 'S256',
  });
  const content = { issuer: settings.issuer, state, nonce, verifier, returnTo };
  return {
    url: url.href,
    ticket: await issueTicket(db, 'oidc', { personId, content }, attempt.now),
  };
}

async function identityOf(
  provider: client.Configuration,
  { loginClaim }: OidcSettings,
  query: string,
  checks: client.AuthorizationCodeGrantChecks,
): Promise<Identity> {
  const answer = Object.assign(new URL(redirectUri()), { search: query });
  const tokens = await client.authorizationCodeGrant(provider, answer, checks);
  const token = tokens.claims();
  if (!token) throw new Error('it sent no ID token');
  const info = provider.serverMetadata().userinfo_endpoint
    ? await client.fetchUserInfo(provider, tokens.access_token, token.sub)
    : undefined;
  const claim = (name: string) =>
    [token[name], info?.[name]].find((value) => typeof value === 'string');
  // An address counts only together with the word that it is verified, from the same place.
  const verified = [token, info].find((claims) => claims?.email_verified === true)?.email;
  const email = typeof verified === 'string' ? verified : undefined;
  const login = (claim(loginClaim) ?? email ?? token.sub).trim();
  return {
    provider: 'oidc',
    issuer: token.iss,
    subject: token.sub,
    login,
    name: claim('name'),
    email,
  };
}

async function personWithEmail(db: Db, email: string): Promise<Person | undefined> {
  const [person, another] = await Person.query(db)
    .whereNotNull('login')
    .whereRaw('lower(email) = lower(?)', [email]);
  if (person && (another || (await hasSecondFactor(db, person.id))))
    throw conflict(
      'account_protected',
      'Your address isn’t enough to find your account. Sign in with your password, and connect the accounts under My account.',
    );
  return person;
}

interface Return {
  secret: string;
  query: string;
  signedInId?: string;
}

export async function finishOidc(db: Db, { secret, query, signedInId }: Return, attempt: Attempt) {
  const stale = () =>
    invalid(
      'stale_sign_in',
      `This sign-in began too long ago, or elsewhere. Start it again at ${linkTo('/')}`,
    );
  const ticket = await useTicket(db, 'oidc', secret, attempt.now);
  // Whoever uses a browser next must not finish a tie that somebody began before signing out.
  if (!ticket || (ticket.personId && ticket.personId !== signedInId)) throw stale();
  const { settings, provider } = await reach(db);
  const { issuer, state, nonce, verifier, returnTo } = ticket.content;
  if (issuer !== settings.issuer) throw stale();

  const checks = { expectedState: state, expectedNonce: nonce, pkceCodeVerifier: verifier };
  const identity = await identityOf(provider, settings, query, checks).catch((error: unknown) => {
    throw invalid(
      'provider_refused',
      `The sign-on provider didn’t sign you in: ${reasonOf(error)}.`,
    );
  });
  if (ticket.personId) await tie(db, ticket.personId, identity);
  const { person } = await personFor(db, identity, {
    createsPeople: settings.createsPeople,
    match: async (trx) =>
      settings.matchesByEmail && identity.email ? personWithEmail(trx, identity.email) : undefined,
  });
  return { ...(await admit(db, person, { method: 'oidc' }, attempt)), returnTo };
}
