import pg from 'pg';
import { LIMITS } from '../../engine/limits.js';
import { Client, PASSWORD, problem, shared, sharedAdmin } from '../support/client.js';

let admin, stranger;
beforeAll(async () => {
  admin = await sharedAdmin();
  stranger = new Client(admin.url);
});

const signIn = (login, password = PASSWORD) => stranger.post('/session', { login, password });

test('the cookie is HttpOnly and SameSite, and signing out ends it on the server', async () => {
  const person = await admin.hire('Sample person');
  const answer = await signIn(person.login.toUpperCase());
  expect(answer.headers.get('set-cookie')).toMatch(/samesite=lax; httponly/);
  await person.delete('/session');
  expect(await person.get('/session')).toMatchObject(problem(401, 'sign_in_needed'));
});

test('a wrong password, an unknown login and a person without a password get one answer', async () => {
  const login = `test-${crypto.randomUUID()}`;
  await admin.create('/people', { name: 'Sample without password', login });
  const answers = [await signIn('admin', 'wrong'), await signIn('nobody'), await signIn(login, '')];
  expect(answers[0]).toMatchObject(problem(401, 'wrong_login'));
  expect(answers.map((answer) => answer.body)).toEqual(answers.map(() => answers[0].body));
});

test('guessing is throttled, also in parallel, and then even the right password waits', async () => {
  const { login } = await admin.hire('Sample target');
  const guesses = await Promise.all(Array.from({ length: 15 }, () => signIn(login, 'guess')));
  expect(guesses.filter((guess) => guess.status === 401)).toHaveLength(
    LIMITS.signInFailuresPerLogin,
  );
  const answer = await signIn(login);
  expect(answer).toMatchObject(problem(429, 'too_many_attempts'));
  expect(Number(answer.headers.get('retry-after'))).toBeGreaterThan(60);
});

test('a token works until it is revoked, and no secret is stored as it is', async () => {
  const person = await admin.hire('Sample scripter');
  const { id, token } = await person.create('/tokens', { name: 'Script' });
  const script = new Client(admin.url, { authorization: `Bearer ${token}` });
  expect((await script.read('/session')).id).toBe(person.id);

  const db = new pg.Client(shared().databaseUrl);
  await db.connect();
  const sql = 'select * from people p join credentials c on c.person_id = p.id where p.id = $1';
  const stored = JSON.stringify((await db.query(sql, [person.id])).rows);
  await db.end();
  expect(stored).toContain('scrypt$');
  for (const secret of [token, PASSWORD, person.headers.cookie.split('=')[1]])
    expect(stored).not.toContain(secret);

  expect((await admin.delete(`/tokens/${id}`)).status).toBe(404);
  await person.delete(`/tokens/${id}`);
  expect((await script.get('/session')).status).toBe(401);
});

test('changing a password needs the present one, and ends other sign-ins', async () => {
  const person = await admin.hire('Sample changer');
  const elsewhere = await Client.signIn(admin.url, person.login, PASSWORD);
  const change = (current) =>
    person.send('PUT', '/session/password', { current, password: 'another-password' });
  expect(await change('wrong')).toMatchObject(problem(422, 'wrong_password'));
  expect((await change(PASSWORD)).status).toBe(200);
  expect((await elsewhere.get('/session')).status).toBe(401);
  expect((await signIn(person.login, 'another-password')).status).toBe(200);
});

test.each([
  [{ origin: 'https://elsewhere.example' }],
  [{ origin: 'http://127.0.0.1:1' }],
  [{ origin: 'null' }],
  [{ 'sec-fetch-site': 'cross-site' }],
])('a write with %j is refused', async (headers) => {
  expect(await admin.post('/tokens', { name: 'Forged' }, headers)).toMatchObject(
    problem(403, 'foreign_origin'),
  );
});

test('a write from Espalier’s own page is taken, and pages carry a content policy', async () => {
  expect((await admin.post('/tokens', { name: 'Own' }, { origin: admin.url })).status).toBe(201);
  const page = await fetch(`${admin.url}/projects/new`);
  expect(page.headers.get('content-security-policy')).toMatch(
    /^default-src 'self';.*frame-ancestors 'none'/,
  );
  expect(await page.text()).toContain('<div id="app">');
});
