import { randomUUID } from 'node:crypto';
import * as client from 'openid-client';
import { type Actor, demandAdmin } from '../../access/rule.js';
import { invalid } from '../../refusal.js';
import type { Db } from '../../store/connection.js';
import { linkTo } from '../public-url.js';
import type { OidcSettings } from '../schemas.js';
import { withSecret } from '../settings.js';

const PATIENCE_SECONDS = 10;

export const redirectUri = () => linkTo('/signed-in');

/** The provider's own word for what went wrong, or else the innermost cause. */
export function reasonOf(error: unknown): string {
  if (
    error instanceof client.ResponseBodyError ||
    error instanceof client.AuthorizationResponseError
  )
    return error.error;
  if (error instanceof client.WWWAuthenticateChallengeError)
    return error.cause[0]?.parameters.error ?? 'invalid_client';
  const { cause, message } = error as Error;
  if (cause instanceof Response) return `it answered with the status ${cause.status}`;
  return (cause instanceof Error && reasonOf(cause)) || message;
}

export function discover({ issuer, clientId, clientAuth, secret }: OidcSettings) {
  const sending = clientAuth === 'post' ? client.ClientSecretPost : client.ClientSecretBasic;
  const execute = [client.enableNonRepudiationChecks];
  // The settings take plain HTTP for loopback only.
  if (new URL(issuer).protocol === 'http:') execute.push(client.allowInsecureRequests);
  const options = { execute, timeout: PATIENCE_SECONDS };
  return client.discovery(
    new URL(issuer),
    clientId,
    undefined,
    secret ? sending(secret) : client.None(),
    options,
  );
}

export async function testProvider(db: Db, actor: Actor, given: OidcSettings) {
  demandAdmin(actor);
  if (!given.issuer || !given.clientId)
    throw invalid('test_failed', 'Fill in the issuer and the client ID first.');
  const grant = {
    code: randomUUID(),
    code_verifier: client.randomPKCECodeVerifier(),
    redirect_uri: redirectUri(),
  };
  const provider = await discover(await withSecret(db, 'oidc', given)).catch((error: unknown) => {
    throw invalid(
      'test_failed',
      `No OpenID provider was found at this issuer: ${reasonOf(error)}.`,
    );
  });
  // A provider checks the client before the code, so a made-up code shows whether it knows us.
  const reason = await client
    .genericGrantRequest(provider, 'authorization_code', grant)
    .then(() => 'it took a made-up code', reasonOf);
  if (reason !== 'invalid_grant')
    throw invalid(
      'test_failed',
      `The provider answers, but not as expected (${reason}). Check the client ID and secret.`,
    );
  return {
    findings: [
      `The provider at ${provider.serverMetadata().issuer} answers.`,
      'It didn’t object to the client ID or the secret.',
    ],
  };
}
