import * as ldap from 'ldapts';
import { button, inspect, useBrowser } from '../support/browser.js';
import { Client, PASSWORD, problem, sharedAdmin } from '../support/client.js';
import { runNow, systemJob } from '../support/scheduler.js';
import { addSecondFactor, appCode } from '../support/signing-in.js';
import { BASE, READER, SIZE_LIMIT, startSlapd } from './slapd.js';

const SECRET = 'directory-pässword';
const WRONG = problem(401, 'wrong_login');
const CROWD = SIZE_LIMIT + 30;
const visit = useBrowser();

let admin, slapd;
const dnOf = (uid) => `uid=${uid},${BASE}`;
const enter = (uid, more = {}, dn = dnOf(uid)) =>
  slapd.manager.add(dn, {
    objectClass: 'inetOrgPerson',
    uid,
    cn: `Sample ${uid}`,
    sn: 'Sample',
    mail: `${uid}@example.com`,
    userPassword: SECRET,
    ...more,
  });
const settings = (more) => ({
  isOn: true,
  url: slapd.url,
  baseDn: BASE,
  ...READER,
  createsPeople: true,
  ...more,
});
const set = async (more) =>
  expect((await admin.put('/sign-in-settings/ldap', settings(more))).body).toEqual({});
const tryOut = (more) => admin.post('/sign-in-settings/ldap/test', settings(more));
const signIn = (login, password = SECRET, code) =>
  new Client(admin.url).post('/session', { login, password, code });
const addLocal = async (login, more) =>
  (await admin.create('/people', { name: 'Sample local', login, password: PASSWORD, ...more })).id;

beforeAll(async () => {
  [admin, slapd] = [await sharedAdmin(), await startSlapd()];
  await enter('ada', { displayName: 'Sample Åda' });
  for (let n = 0; n < CROWD; n++) await enter(`crowd${n}`);
});
beforeEach(() => set());
afterAll(() => slapd?.stop());

test('the test button says what it found, or names what is wrong', async () => {
  expect((await tryOut()).body.findings[0]).toBe(`People found: ${CROWD + 1}.`);
  for (const [more, reason] of [
    [{ secret: 'wrong' }, /refuses the reading account/],
    [{ secret: '' }, /needs a password/],
    [{ secret: undefined, url: slapd.tlsUrl }, /Enter it again/],
    [{ baseDn: `ou=none,${BASE}` }, /no such base/],
    [{ loginAttribute: 'sAMAccountName' }, /no entry/],
    [{ idAttribute: 'objectGUID' }, /has no objectGUID/],
  ])
    expect(await tryOut(more)).toMatchObject(problem(422, 'test_failed', reason));
  expect(JSON.stringify(await admin.read('/sign-in-settings'))).not.toContain(READER.secret);
});

test('ldaps and StartTLS check the certificate', async () => {
  for (const way of [{ url: slapd.tlsUrl }, { startTls: true }]) {
    expect(await tryOut(way)).toMatchObject(problem(422, 'test_failed', /certificate/));
    await set({ ...way, caCertificate: slapd.certificate });
    expect((await signIn('crowd0')).status).toBe(200);
  }
});

test('a first sign-in adds the person if it may, with the mapped attributes', async () => {
  await set({ createsPeople: false });
  expect(await signIn('ada')).toMatchObject(problem(403, 'forbidden', /no account/));
  await set({ nameAttribute: 'DISPLAYNAME' });
  expect(await signIn('ada', 'wrong')).toMatchObject(WRONG);
  expect((await signIn('ADA')).body).toMatchObject({ name: 'Sample Åda', isAdmin: false });
  expect((await admin.read('/people?q=Åda')).items).toMatchObject([
    { login: 'ada', email: 'ada@example.com' },
  ]);
  await set({ filter: '(uid=crowd*)' });
  expect(await signIn('ada')).toMatchObject(WRONG);
});

test('an empty password is refused, although the server takes it', async () => {
  const client = new ldap.Client({ url: slapd.url });
  await expect(client.bind(dnOf('ada'), '')).resolves.toBeUndefined();
  await client.unbind();
  expect(await signIn('ada', '')).toMatchObject(WRONG);
});

test.each(['*', 'ad*', 'ada)(uid=*', '*)(|(uid=ada', '\\61da', 'ada\\', '(', 'ａda'])(
  'the login %s is only text',
  async (login) => {
    expect(await signIn(login)).toMatchObject(WRONG);
    if (login !== 'ａda')
      expect((await admin.read(`/directory?q=${encodeURIComponent(login)}`)).items).toEqual([]);
  },
);

test('an entry never takes over an administrator, whose own password always works', async () => {
  await enter('admin');
  await set({ fallsBack: false });
  expect(await signIn('admin')).toMatchObject(WRONG);
  expect(
    (await admin.create('/directory/import', { logins: ['admin'] })).skipped[0].reason,
  ).toMatch(/administrator/);
  expect((await sharedAdmin()).name).toBe('Administrator');
});

test('a person follows their entry’s id, which may be binary, and not its login', async () => {
  await set({ idAttribute: 'jpegPhoto' });
  const enterWithId = async (uid, byte) => {
    await enter(uid);
    const modification = new ldap.Attribute({
      type: 'jpegPhoto',
      values: [Buffer.from([byte, 0, 0xfe])],
    });
    await slapd.manager.modify(dnOf(uid), new ldap.Change({ operation: 'add', modification }));
  };
  await enterWithId('maiden', 0xff);
  const { id } = (await signIn('maiden')).body;
  await slapd.manager.modifyDN(dnOf('maiden'), 'uid=married');
  expect((await signIn('married')).body.id).toBe(id);
  await slapd.manager.del(dnOf('married'));
  await enterWithId('married', 0xfd);
  expect(await signIn('married')).toMatchObject(problem(409, 'account_protected'));
});

test('a login that two entries share signs nobody in', async () => {
  await enter('twin');
  await enter('twin', { cn: 'twin' }, `cn=twin,${BASE}`);
  expect(await signIn('twin')).toMatchObject(WRONG);
});

test('a second factor holds for a directory password too', async () => {
  const person = await Client.signIn(admin.url, 'crowd1', SECRET);
  const { key } = await addSecondFactor(person, SECRET);
  expect(await signIn('crowd1')).toMatchObject(problem(401, 'code_needed'));
  expect((await signIn('crowd1', SECRET, appCode(key, 1))).status).toBe(200);
  expect(
    await person.put('/session/password', { current: SECRET, password: PASSWORD }),
  ).toMatchObject(problem(409, 'directory_password'));
});

test('listing pages past the server’s size limit, and importing twice adds nobody twice', async () => {
  const reader = new ldap.Client({ url: slapd.url });
  await reader.bind(READER.bindDn, READER.secret);
  await expect(reader.search(BASE)).rejects.toBeInstanceOf(ldap.SizeLimitExceededError);
  await reader.unbind();

  const { items } = await admin.read('/directory?q=crowd');
  expect(items).toHaveLength(CROWD);
  const logins = items.filter((each) => !each.isTied).map((each) => each.login);
  expect(await admin.create('/directory/import', { logins: ['gone', ...logins] })).toMatchObject({
    created: logins.length,
    skipped: [{ login: 'gone' }],
  });
  expect(await admin.create('/directory/import', { logins: ['crowd7'] })).toMatchObject({
    created: 0,
    updated: 1,
  });
  const imported = await admin.read('/audit?act=person.imported&q=crowd&limit=1000');
  expect(imported.items).toHaveLength(logins.length);
  expect((await admin.read('/people?q=crowd&limit=1000')).items).toHaveLength(CROWD);
});

test('the scheduled import adds everybody, follows changes, and says whom it skipped', async () => {
  await enter('nightly');
  const modification = new ldap.Attribute({ type: 'mail', values: ['moved@example.com'] });
  await slapd.manager.modify(
    dnOf('crowd7'),
    new ldap.Change({ operation: 'replace', modification }),
  );
  const run = await runNow(admin, await systemJob(admin, 'ldap-import'));
  expect(run).toMatchObject({ state: 'done', result: expect.stringMatching(/^Added: [1-9]/) });
  expect(run.result).toMatch(/^admin: .*administrator/m);
  expect(run.result).toMatch(/^twin: Several entries/m);
  expect((await admin.read('/people?q=nightly')).items).toHaveLength(1);
  const { items } = await admin.read('/audit?act=person.imported&q=crowd7');
  expect(JSON.stringify(items[0])).toMatch(/The scheduler.*moved@example.com/);
});

test('an administrator tests the directory and imports from it in the browser', async () => {
  await enter('picked');
  const page = await visit(admin, '/settings/sign-in');
  const form = page.getByRole('form', { name: 'LDAP or Active Directory' });
  await button(form, 'Test').click();
  await form.getByText('People found').waitFor();
  await form.getByRole('link', { name: 'Import people' }).click();
  for (const login of ['picked', 'admin']) await page.getByLabel(login, { exact: true }).check();
  await button(page, 'Import 2 people').click();
  await page.getByText('1 added, 0 brought up to date, 1 skipped').waitFor();
  expect(await inspect(page, 'directory-import')).toEqual([]);
});

// Last, because it stops the directory.
test('fallback serves people outside the directory, and the others while it is down', async () => {
  await addLocal('outside');
  const id = await addLocal('both');
  await enter('both');
  expect((await signIn('both')).body.id).toBe(id);
  const local = async () => [
    (await signIn('outside', PASSWORD)).status,
    (await signIn('both', PASSWORD)).status,
  ];
  expect(await local()).toEqual([200, 401]);
  await set({ fallsBack: false });
  expect(await local()).toEqual([401, 401]);

  await slapd.stop();
  expect(await local()).toEqual([503, 503]);
  await set();
  expect(await local()).toEqual([200, 200]);
  expect(await signIn('ada')).toMatchObject(problem(503, 'directory_unavailable'));
});
