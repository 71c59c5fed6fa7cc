import { Client, problem } from '../../support/client.js';
import { cookiesOf } from '../../support/signing-in.js';

export function proxyTests(own) {
  const ON = { isOn: true, addresses: ['127.0.0.1'], nameHeader: 'Remote-Name' };
  const as = (login, more) =>
    own.stranger.post('/session/proxy', {}, { 'remote-user': login, ...more });
  const REFUSED = problem(401, 'not_vouched_for');
  afterAll(() => own.set('proxy', {}));

  test('the header counts only when turned on, and only from a listed address', async () => {
    const id = await own.add('fronted');
    expect(await as('fronted')).toMatchObject(REFUSED);
    await own.set('proxy', { ...ON, addresses: ['192.0.2.0/24'] });
    expect(await as('fronted', { 'x-forwarded-for': '192.0.2.1' })).toMatchObject(REFUSED);
    await own.set('proxy', ON);
    expect((await as('Fronted')).body.id).toBe(id);
    expect(await as('admin, fronted')).toMatchObject(REFUSED);
    expect(await as('admin')).toMatchObject(problem(409, 'account_protected'));
    expect((await as('unheard-of')).status).toBe(403);
  });

  test('its sign-in lasts only while the header names the same person', async () => {
    await own.set('proxy', { ...ON, createsPeople: true });
    const answer = await as('zoe', { 'remote-name': Buffer.from('Sample Zoë').toString('latin1') });
    expect(answer.body.name).toBe('Sample Zoë');
    const statusAs = async (login) =>
      (
        await new Client(own.url, { cookie: cookiesOf(answer), 'remote-user': login }).get(
          '/session',
        )
      ).status;
    expect([await statusAs('zoe'), await statusAs('fronted'), await statusAs('')]).toEqual([
      200, 401, 401,
    ]);
    await own.set('proxy', {});
    expect(await statusAs('zoe')).toBe(401);
  });

  test('the test button says what the request lacks', async () => {
    const tryOut = (settings, headers) =>
      own.admin.post('/sign-in-settings/proxy/test', settings, headers);
    expect(await tryOut({})).toMatchObject(
      problem(422, 'test_failed', /127.0.0.1, which is not listed/),
    );
    expect(await tryOut(ON)).toMatchObject(problem(422, 'test_failed', /no header Remote-User/));
    expect((await tryOut(ON, { 'remote-user': 'zoe' })).body.findings[1]).toContain('zoe');
  });
}
