import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { jest } from '@jest/globals';
import Provider from 'oidc-provider';

export const CLIENT = { clientId: 'espalier', secret: 'sample-client-secret' };

/** oidc-provider on loopback. It signs in its `account`, which is claims, or refuses without one. */
export async function startProvider(redirectUri) {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const sso = { issuer: `http://127.0.0.1:${server.address().port}` };
  const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  // It warns that it keeps its state in memory.
  const warnings = jest.spyOn(console, 'warn').mockImplementation(() => {});
  const provider = new Provider(sso.issuer, {
    clients: [
      { client_id: CLIENT.clientId, client_secret: CLIENT.secret, redirect_uris: [redirectUri] },
    ],
    jwks: { keys: [privateKey.export({ format: 'jwk' })] },
    cookies: { keys: ['sample-cookie-key'] },
    claims: { email: ['email', 'email_verified'], profile: ['name', 'preferred_username'] },
    features: { devInteractions: { enabled: false } },
    pkce: { required: () => true },
    ttl: { AccessToken: 60, Grant: 60, IdToken: 60, Interaction: 60, Session: 60 },
    findAccount: (_, accountId) => ({ accountId, claims: () => sso.account }),
  });
  warnings.mockRestore();

  async function decide() {
    if (!sso.account) return { error: 'access_denied' };
    const accountId = sso.account.sub;
    const grant = new provider.Grant({ accountId, clientId: CLIENT.clientId });
    grant.addOIDCScope('openid profile email');
    return { login: { accountId }, consent: { grantId: await grant.save() } };
  }
  const serve = provider.callback();
  server.on('request', async (request, response) =>
    request.url.startsWith('/interaction/')
      ? provider.interactionFinished(request, response, await decide())
      : serve(request, response),
  );

  /** Follows the redirects as a new browser would, and gives the query that they end with. */
  sso.visit = async (url) => {
    const jar = new Map();
    while (!url.startsWith(redirectUri)) {
      const headers = { cookie: [...jar.values()].join('; ') };
      const response = await fetch(url, { headers, redirect: 'manual' });
      if (!response.headers.has('location')) throw new Error(await response.text());
      for (const cookie of response.headers.getSetCookie())
        jar.set(cookie.split('=')[0], cookie.split(';')[0]);
      url = new URL(response.headers.get('location'), url).href;
    }
    return new URL(url).search;
  };
  sso.close = () => new Promise((done) => server.close(done).closeAllConnections());
  return sso;
}
