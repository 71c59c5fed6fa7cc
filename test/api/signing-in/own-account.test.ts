import { LIMITS } from '../../../engine/limits.js';
import { Client, PASSWORD, problem, shared, sharedAdmin } from '../../support/client.js';
import { addSecondFactor, appCode, query } from '../../support/signing-in.js';

let admin;
beforeAll(async () => (admin = await sharedAdmin()));

const signIn = ({ login }, code) =>
  new Client(admin.url).post('/session', { login, password: PASSWORD, code });

test('a second factor is on only after a right code, and its secrets aren’t stored as they are', async () => {
  const person = await admin.hire('Sample starter');
  const { key, uri } = await person.create('/session/second-factor', { password: PASSWORD });
  expect(new URL(uri).searchParams.get('secret')).toBe(key);
  const confirm = (code) => person.put('/session/second-factor', { code });
  expect(await confirm(appCode(key, 5))).toMatchObject(problem(422, 'wrong_code'));
  expect((await signIn(person)).status).toBe(200);
  const { recoveryCodes } = (await confirm(appCode(key))).body;
  const refused = await signIn(person);
  expect(refused).toMatchObject(problem(401, 'code_needed'));
  expect(refused.headers.has('set-cookie')).toBe(false);
  expect(await person.post('/session/second-factor', { password: PASSWORD })).toMatchObject(
    problem(409, 'second_factor_on'),
  );

  const sql =
    "select encode(sealed, 'escape'), recovery_hashes from second_factors where person_id = $1";
  const [row] = await query(shared(), sql, person.id);
  for (const secret of [key, recoveryCodes[0].replaceAll('-', '')])
    expect(JSON.stringify(row).toUpperCase()).not.toContain(secret.toUpperCase());
});

test('each code works once, also in parallel, and new recovery codes end the old', async () => {
  const person = await admin.hire('Sample repeater');
  const { key, first, recoveryCodes } = await addSecondFactor(person, PASSWORD);
  expect(await signIn(person, first)).toMatchObject(problem(401, 'wrong_code'));
  for (const code of [appCode(key, 1).replace(/^.../, '$& '), recoveryCodes[0]]) {
    const answers = await Promise.all([signIn(person, code), signIn(person, code)]);
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 401]);
  }
  expect((await person.read(`/people/${person.id}/sign-in`)).recoveryCodesLeft).toBe(9);
  await person.create('/session/second-factor/recovery-codes', { password: PASSWORD });
  expect((await signIn(person, recoveryCodes[1])).status).toBe(401);
  await person.create('/session/second-factor/removal', { password: PASSWORD });
  expect((await signIn(person)).status).toBe(200);
});

test('guessing codes is throttled although the password is right', async () => {
  const person = await admin.hire('Sample guessed');
  const { key } = await addSecondFactor(person, PASSWORD);
  const guesses = Array.from({ length: LIMITS.codeFailuresPerPerson }, () =>
    signIn(person, 'guess'),
  );
  expect(new Set((await Promise.all(guesses)).map(({ status }) => status))).toEqual(new Set([401]));
  expect(await signIn(person, appCode(key, 1))).toMatchObject(problem(429, 'too_many_attempts'));
});

test('devices are listed and signed out one by one or all together, and tokens stay', async () => {
  const person = await admin.hire('Sample traveller');
  const second = await Client.signIn(admin.url, person.login, PASSWORD);
  const third = await Client.signIn(admin.url, person.login, PASSWORD);
  const { token } = await person.create('/tokens', { name: 'Script' });
  const script = new Client(admin.url, { authorization: `Bearer ${token}` });
  const statuses = () =>
    Promise.all(
      [person, second, third, script].map(async (each) => (await each.get('/session')).status),
    );

  const { items } = await person.read('/devices');
  expect(items.map((each) => each.isThis)).toEqual([false, false, true]);
  expect(items[0]).toMatchObject({ device: 'node', address: '127.0.0.1', method: 'password' });
  await person.remove(`/devices/${items[0].id}`);
  expect(await statuses()).toEqual([200, 200, 401, 200]);
  await person.remove('/devices');
  expect(await statuses()).toEqual([200, 401, 401, 200]);
});
