import { Client, PASSWORD, problem } from '../../support/client.js';
import { addSecondFactor, cookiesOf, query } from '../../support/signing-in.js';

export function oidcTests(own) {
  /** Goes to the provider as `account`. `alter` changes the address on the way there. */
  async function begin(account, { start = () => own.stranger.post('/session/oidc'), alter } = {}) {
    own.sso.account = account;
    const begun = await start();
    const url = new URL(begun.body.url);
    if (alter) url.searchParams.set(...alter);
    return { cookie: cookiesOf(begun), query: await own.sso.visit(url.href) };
  }
  const finish = ({ cookie, query }) =>
    own.stranger.post('/session/oidc/finish', { query }, { cookie });
  const signIn = async (...given) => finish(await begin(...given));
  const idOf = async (...given) => (await signIn(...given)).body.me.id;
  const verified = (sub, login) => ({ sub, email: `${login}@example.com`, email_verified: true });

  test('the test button tells a wrong secret and a wrong issuer from right ones', async () => {
    const tryOut = (more) =>
      own.admin.post('/sign-in-settings/oidc/test', { ...own.oidc, ...more });
    expect((await tryOut()).status).toBe(200);
    expect((await tryOut({ clientAuth: 'post' })).status).toBe(200);
    expect(await tryOut({ secret: 'wrong' })).toMatchObject(
      problem(422, 'test_failed', /invalid_client/),
    );
    expect(await tryOut({ issuer: `${own.sso.issuer}/other` })).toMatchObject(
      problem(422, 'test_failed', /No OpenID provider.*404/),
    );
  });

  test('the secret is encrypted, never sent back, and never sent to another issuer', async () => {
    await own.set('oidc', own.oidc);
    const { secret, ...rest } = own.oidc;
    await own.set('oidc', { ...rest, label: 'Sample ID' });
    const { oidc } = await own.admin.read('/sign-in-settings');
    const rows = await query(
      own.espalier.services,
      "select value, encode(sealed, 'escape') from sign_in_settings",
    );
    expect(oidc).toMatchObject({ hasSecret: true, label: 'Sample ID' });
    expect(JSON.stringify([oidc, rows])).not.toContain(secret);
    expect((await own.admin.post('/sign-in-settings/oidc/test', rest)).status).toBe(200);
    const moved = { ...rest, issuer: own.url };
    expect(await own.admin.post('/sign-in-settings/oidc/test', moved)).toMatchObject(
      problem(422, 'secret_needed'),
    );
    expect(await own.admin.put('/sign-in-settings/oidc', moved)).toMatchObject(
      problem(422, 'secret_needed'),
    );
  });

  test('a stranger is added only if the settings say so, and is then known by subject', async () => {
    const account = { sub: 's1', preferred_username: 'newcomer', name: 'Sample newcomer' };
    await own.set('oidc', own.oidc);
    expect(await signIn(account)).toMatchObject(problem(403, 'forbidden', /no account/));
    await own.set('oidc', { ...own.oidc, createsPeople: true });
    const first = await signIn(account);
    const me = await new Client(own.url, { cookie: cookiesOf(first) }).read('/session');
    expect(me).toMatchObject({ name: 'Sample newcomer', isAdmin: false, can: [] });
    expect(
      (await signIn({ sub: 's1', preferred_username: 'admin', name: 'Sample renamed' })).body.me,
    ).toMatchObject({ id: me.id, name: 'Sample renamed' });
    expect(await signIn({ ...account, sub: 's2' })).toMatchObject(problem(409, 'login_taken'));
    await own.admin.patch(`/people/${me.id}`, { login: null });
    expect(await signIn(account)).toMatchObject(problem(403, 'forbidden', /may not sign in/));
  });

  test('only a verified address finds a person, and never a protected one', async () => {
    const id = await own.add('known');
    await own.set('oidc', own.oidc);
    expect((await signIn(verified('k', 'known'))).status).toBe(403);
    await own.set('oidc', { ...own.oidc, matchesByEmail: true });
    for (const email_verified of [false, undefined, 'false'])
      expect((await signIn({ ...verified('k', 'known'), email_verified })).status).toBe(403);
    expect(await idOf(verified('k', 'known'))).toBe(id);

    await own.add('boss', { isAdmin: true });
    await addSecondFactor(
      await own.admin.hire('Sample careful', { email: 'careful@example.com' }),
      PASSWORD,
    );
    for (const login of ['known', 'boss', 'careful'])
      expect(await signIn(verified('other', login))).toMatchObject(
        problem(409, 'account_protected'),
      );
  });

  test('a person connects their own account, and an administrator unties it', async () => {
    await own.set('oidc', own.oidc);
    const person = await own.admin.hire('Sample connector');
    const start = () => person.post('/session/oidc/tie', { password: PASSWORD });
    async function connect(sub) {
      const { cookie, query } = await begin({ sub }, { start });
      return finish({ cookie: `${cookie}; ${person.headers.cookie}`, query });
    }
    const signedOut = await signIn({ sub: 'c' }, { start });
    expect(signedOut).toMatchObject(problem(422, 'stale_sign_in'));
    expect(await connect('s1')).toMatchObject(problem(409, 'identity_taken'));
    expect((await connect('c')).body.me.id).toBe(person.id);
    const later = new Client(own.url, { cookie: cookiesOf(await signIn({ sub: 'c' })) });
    expect((await later.read('/session')).id).toBe(person.id);
    await own.admin.remove(`/people/${person.id}/ties/oidc`);
    const untied = await own.admin.read(`/audit?act=person.untied&subject=${person.id}`);
    expect(untied.items).toMatchObject([{ changes: [{ before: 'OpenID Connect' }] }]);
    expect([(await later.get('/session')).status, (await person.get('/session')).status]).toEqual([
      401, 200,
    ]);
    expect((await signIn({ sub: 'c' })).status).toBe(403);
  });

  test('state, nonce and PKCE are checked, and an answer works once, in its own browser', async () => {
    await own.set('oidc', { ...own.oidc, createsPeople: true });
    const account = { sub: 'checked' };
    for (const [name, reason] of [
      ['state', /state/],
      ['nonce', /nonce/],
      ['code_challenge', /invalid_grant/],
    ]) {
      const answer = await signIn(account, { alter: [name, 'x'.repeat(43)] });
      expect(answer).toMatchObject(problem(422, 'provider_refused', reason));
    }
    expect(await signIn(undefined)).toMatchObject(
      problem(422, 'provider_refused', /access_denied/),
    );
    const visit = await begin(account);
    expect(await finish({ ...visit, cookie: '' })).toMatchObject(problem(422, 'stale_sign_in'));
    expect((await finish(visit)).status).toBe(200);
    expect(await finish(visit)).toMatchObject(problem(422, 'stale_sign_in'));
    for (const returnTo of [
      '//elsewhere.example',
      'https://elsewhere.example',
      '/\\elsewhere.example',
    ])
      expect((await own.stranger.post('/session/oidc', { returnTo })).status).toBe(422);
  });
}
