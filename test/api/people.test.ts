import { problem, sharedAdmin } from '../support/client.js';

let admin;
beforeAll(async () => (admin = await sharedAdmin()));

test('a login is unique in any letter case, and a refused person isn’t saved', async () => {
  const name = crypto.randomUUID();
  expect(await admin.post('/people', { name, login: 'ADMIN' })).toMatchObject(
    problem(409, 'login_taken'),
  );
  expect(await admin.post('/people', { name, password: 'long-enough' })).toMatchObject(
    problem(422, 'login_needed'),
  );
  expect(await admin.post('/people', { name, roles: ['Worker'] })).toMatchObject(
    problem(422, 'unknown_role', /Operational/),
  );
  expect((await admin.read(`/people?q=${name}`)).items).toEqual([]);
});

test('only an administrator sees more than names, and a new role counts at once', async () => {
  const name = `Sample ${crypto.randomUUID()}`;
  const person = await admin.hire(name, { email: 'sample@example.com' });
  expect((await person.read(`/people?q=${name}`)).items).toEqual([
    { id: person.id, name, kind: 'person', isSample: false },
  ]);
  await admin.patch(`/people/${person.id}`, { roles: ['Operational'] });
  expect((await admin.read(`/people?q=${name}`)).items).toMatchObject([
    { email: 'sample@example.com', roles: ['Operational'] },
  ]);
  expect((await person.post('/projects', { name: 'Theirs' })).status).toBe(201);
});

test.each([[{ isAdmin: false }], [{ login: null }]])(
  'the last administrator refuses %j',
  async (edit) => {
    expect(await admin.patch(`/people/${admin.id}`, edit)).toMatchObject(
      problem(409, 'last_admin'),
    );
  },
);

test('pages hold each row once, and a search takes % as text', async () => {
  const tag = crypto.randomUUID();
  for (const name of ['b', 'a', 'b', '100%', 'c'])
    await admin.create('/people', { name: `${tag} ${name}` });
  const names = [];
  for (let cursor = ''; cursor !== null;) {
    const { items, next } = await admin.read(`/people?q=${tag}&limit=2${cursor}`);
    names.push(items.map((person) => person.name.slice(37)));
    cursor = next && `&cursor=${next}`;
  }
  expect(names).toEqual([['100%', 'a'], ['b', 'b'], ['c']]);
  expect((await admin.read(`/people?q=${tag}%25`)).items).toEqual([]);
});

test('a person has a manager, and nobody is above themselves', async () => {
  const tag = crypto.randomUUID();
  const add = async (name, managerId) =>
    (await admin.create('/people', { name: `${tag} ${name}`, managerId })).id;
  const top = await add('a');
  const bottom = await add('c', await add('b', top));
  for (const managerId of [top, bottom]) {
    expect(await admin.patch(`/people/${top}`, { managerId })).toMatchObject(
      problem(409, 'manager_cycle'),
    );
  }
  expect(await admin.patch(`/people/${top}`, { managerId: crypto.randomUUID() })).toMatchObject(
    problem(422, 'unknown_person'),
  );
  await admin.patch(`/people/${bottom}`, { managerId: null });
  expect((await admin.read(`/people?q=${tag}`)).items).toMatchObject([
    { managerId: null },
    { managerId: top, managerName: `${tag} a` },
    { managerId: null },
  ]);

  const atOnce = await Promise.all([
    admin.patch(`/people/${top}`, { managerId: bottom }),
    admin.patch(`/people/${bottom}`, { managerId: top }),
  ]);
  expect(atOnce.map(({ status }) => status).sort()).toEqual([200, 409]);
});
