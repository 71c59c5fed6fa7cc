import { request } from 'node:http';
import { once } from 'node:events';
import { LIMITS } from '../../../engine/limits.js';
import { Client, PASSWORD, problem } from '../../support/client.js';
import { addSecondFactor, appCode, query } from '../../support/signing-in.js';

const STRONG = 'Much-longer-password-1';

export function passwordTests(own) {
  afterEach(() => own.set('passwords', {}));
  const ask = (login) => own.stranger.post('/session/reset-link', { login });
  const reset = (link, password = STRONG) =>
    own.stranger.post('/session/reset', { secret: link.split('#')[1], password });

  test('the policy holds wherever a password is set, and old passwords still work', async () => {
    const person = await own.admin.hire('Sample keeper');
    await own.set('passwords', { minLength: 20 });
    const weak = problem(422, 'weak_password', /at least 20/);
    const password = 'too-short-now';
    expect(await own.admin.post('/people', { name: 'x', login: 'weak', password })).toMatchObject(
      weak,
    );
    expect(await own.admin.patch(`/people/${person.id}`, { password })).toMatchObject(weak);
    expect(await person.put('/session/password', { current: PASSWORD, password })).toMatchObject(
      weak,
    );
    expect((await own.signIn(person.login)).status).toBe(200);
    expect((await own.stranger.read('/session/ways')).passwordRules).toBe(
      'At least 20 characters.',
    );
  });

  test('an expired password gives no cookie until it is replaced, which takes the code too', async () => {
    const person = await own.admin.hire('Sample late');
    const { key } = await addSecondFactor(person, PASSWORD);
    await own.set('passwords', { expiryDays: 30 });
    const age = "update people set password_set_at = now() - interval '31 days' where id = $1";
    await query(own.espalier.services, age, person.id);
    const renew = (more) => own.signIn(person.login, PASSWORD, more);
    const code = appCode(key, 1);
    const refused = await renew({ code });
    expect(refused).toMatchObject(problem(401, 'password_expired'));
    expect(refused.headers.has('set-cookie')).toBe(false);
    expect(await renew({ code, newPassword: PASSWORD })).toMatchObject(
      problem(422, 'same_password'),
    );
    expect(await renew({ newPassword: STRONG })).toMatchObject(problem(401, 'code_needed'));
    expect((await renew({ code, newPassword: STRONG })).status).toBe(200);
    expect(await own.signIn(person.login, STRONG)).toMatchObject(problem(401, 'code_needed'));
  });

  test('a mailed link works once, ends sign-ins and other links, and is stored nowhere', async () => {
    await own.add('forgetful');
    const before = await Client.signIn(own.url, 'forgetful', PASSWORD);
    const [known, unknown] = [await ask('Forgetful@example.com'), await ask('nobody')];
    expect([known.status, known.body]).toEqual([unknown.status, unknown.body]);
    await ask('forgetful');
    const [link, other] = [await own.linkFor('forgetful'), await own.linkFor('forgetful', 1)];
    const stored = await query(
      own.espalier.services,
      'select to_jsonb(t) from tickets t union all select to_jsonb(m) from outgoing_mail m',
    );
    expect(stored).toHaveLength(2);
    expect(JSON.stringify(stored)).not.toContain(link.split('#')[1]);

    await own.set('passwords', { minLength: 20 });
    expect(await reset(link, 'too-short-now')).toMatchObject(problem(422, 'weak_password'));
    const answers = await Promise.all([reset(link), reset(link)]);
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 422]);
    expect(await reset(other)).toMatchObject(problem(422, 'dead_link'));
    expect((await before.get('/session')).status).toBe(401);
    expect((await own.signIn('forgetful', STRONG)).status).toBe(200);
  });

  test('a link ignores the request’s host, and dies with age or a changed address', async () => {
    const id = await own.add('moved');
    const headers = { host: 'elsewhere.example', 'x-forwarded-host': 'elsewhere.example' };
    const sent = request(`${own.url}/api/v1/session/reset-link`, { method: 'POST', headers });
    (await once(sent.end('{"login":"moved"}'), 'response'))[0].resume();
    const old = await own.linkFor('moved');
    expect(new URL(old).origin).toBe(own.url);
    await query(
      own.espalier.services,
      "update tickets set expires_at = expires_at - interval '1 hour'",
    );
    expect(await reset(old)).toMatchObject(problem(422, 'dead_link'));

    await ask('moved');
    const link = await own.linkFor('moved', 1);
    await own.admin.patch(`/people/${id}`, { email: 'new@example.com' });
    expect(await reset(link)).toMatchObject(problem(422, 'dead_link'));
  });

  test('links are throttled: silently for a person, openly for an address', async () => {
    await own.add('pestered');
    const statuses = [];
    for (let n = 0; n <= LIMITS.resetRequestsPerAddress; n++)
      statuses.push((await ask('pestered')).status);
    expect([statuses[LIMITS.resetMailsPerPerson], statuses.at(-1)]).toEqual([200, 429]);
    await own.linkFor('pestered', LIMITS.resetMailsPerPerson - 1);
    await query(
      own.espalier.services,
      "delete from sign_in_failures where key like 'reset-request:%'",
    );
    expect(own.mailsTo('pestered')).toHaveLength(LIMITS.resetMailsPerPerson);
  });

  test('the test button mails the administrator', async () => {
    const tryOut = () => own.admin.post('/sign-in-settings/passwords/test');
    expect(await tryOut()).toMatchObject(problem(422, 'test_failed', /mail address/));
    await own.admin.patch(`/people/${own.admin.id}`, { email: 'admin@example.com' });
    expect((await tryOut()).status).toBe(200);
    expect(await own.linkFor('admin')).toBe(`${own.url}/`);
  });
}
