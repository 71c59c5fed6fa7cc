import { LIMITS } from '../../engine/limits.js';
import { connect } from '../../engine/store/connection.js';
import { startWebServer } from '../support/actions.js';
import { eventually, problem, shared, sharedAdmin, withDays } from '../support/client.js';
import { startBasecamp, TOKEN } from '../support/exchange.js';
import { runUpkeep } from '../support/upkeep.js';

const mark = crypto.randomUUID().slice(0, 8);
const SHOP = { id: '1', name: 'Sample shop' };
const OUTLINE = 'Fitting=1-9 (Shelves=2-4 Counter=8-8 Sign=1-1 Lease=1-1 Lights=9-9 (Lamps=9-9))';

let admin, db, fitter, camp, host;
beforeAll(async () => {
  [admin, db] = [await sharedAdmin(), connect(shared().databaseUrl, console.warn)];
  fitter = await admin.hire(`Sample fitter ${mark}`, { email: `${mark}@example.com` });
});
beforeEach(async () => {
  camp = await startBasecamp({ name: 'Sample nickname', email: `${mark}@example.com` });
  host = await admin.create('/allowed-hosts', { host: camp.host, isPrivate: true });
});
afterEach(() => Promise.all([camp.close(), db('allowedHosts').where({ id: host.id }).delete()]));
afterAll(() => db.destroy());

async function start(...projects) {
  const body = { ...camp.access, projects, people: { 11: fitter.id } };
  return (await admin.create('/basecamp/imports', body)).id;
}

const until = (id, wanted) =>
  eventually(async () => {
    const run = await admin.read(`/basecamp/imports/${id}`);
    expect(run).toMatchObject(wanted);
    return run;
  });

const asked = (path) => camp.requests.filter(({ url }) => url === `/999/${path}`).length;
const stored = (id) => db('basecampImports').first().where({ id });
const hoursAgo = (hours) => new Date(Date.now() - hours * 3_600_000);
const pause = (seconds) => ({ status: 429, 'retry-after': String(seconds) });

/** Leaves the job as a dead worker or a long wait does, and has upkeep find it. */
const resume = (id, changes) =>
  eventually(async () => {
    await db('basecampImports')
      .where({ id, state: 'running' })
      .update({ resumeAt: null, ...changes });
    await db('jobs').where({ id }).update({ startedAt: null });
    await runUpkeep();
    await eventually(async () => expect((await stored(id)).state).not.toBe('running'), 5_000);
  });

test('an account lists all its pages, with people matched by mail address', async () => {
  expect(await admin.create('/basecamp/account', camp.access)).toMatchObject({
    projects: [
      { ...SHOP, isArchived: false },
      { id: '2', isArchived: true },
    ],
    people: [{ match: null }, { match: null }, { id: '11', match: { id: fitter.id } }],
  });
  const look = (more) => admin.post('/basecamp/account', { ...camp.access, ...more });
  expect(await look({ token: 'another-token' })).toMatchObject(
    problem(409, 'basecamp_failed', /token/),
  );
  const tooMany = Array(LIMITS.basecampProjects + 1).fill(SHOP);
  expect(
    (await admin.post('/basecamp/imports', { ...camp.access, projects: tooMany })).status,
  ).toBe(422);
  camp.trouble = () => ({ json: [], link: `<${camp.access.account}/projects.json>; rel="next"` });
  expect(await look()).toMatchObject(
    problem(409, 'basecamp_failed', `more than ${LIMITS.basecampListPages} pages`),
  );
  camp.trouble = () => pause(60);
  expect(await look()).toMatchObject(problem(429, 'basecamp_throttled', /60 seconds/));
  await admin.remove(`/allowed-hosts/${host.id}`);
  camp.requests = [];
  expect(await look()).toMatchObject(problem(409, 'basecamp_failed', /not an allowed host/));
  expect(camp.requests).toEqual([]);
});

test('projects arrive through 429 and 503, and the token is then gone', async () => {
  const times = [];
  camp.trouble = (path) => {
    if (path === 'todolists.json' && times.push(Date.now()) === 1) return pause(1);
    if (path === 'messages.json' && asked(path) === 1) return { status: 503 };
  };
  const id = await start({ id: '7', name: 'Gone' }, SHOP);
  const { projects } = await until(id, { state: 'done' });
  const [gone, shop] = projects;
  expect(times[1] - times[0]).toBeGreaterThanOrEqual(1000);
  expect(gone).toMatchObject({
    state: 'failed',
    problem: expect.stringMatching(/doesn’t have it/),
  });
  expect(shop.warnings).toEqual([
    'Assignments of people who aren’t mapped are left out: “Sample Basecamp guest”.',
    'These tools are left out: “Docs & Files”.',
  ]);
  expect(await admin.outline(shop.id, withDays)).toBe(OUTLINE);
  const { Shelves, Lease } = await admin.tasks(shop.id);
  expect(Lease.status).toBe('done');
  expect((await fitter.read(`/tasks/${Shelves.id}`)).description).toBe('Oak & glass');
  expect((await admin.read(`/tasks/${Shelves.id}/posts`)).items).toMatchObject([
    { person: null, text: 'Sample Basecamp guest wrote in Basecamp:\n\nHow deep?' },
  ]);
  expect((await admin.read(`/tasks/${shop.id}/posts`)).items).toMatchObject([
    { person: { id: fitter.id }, text: '**Welcome**\n\nHello', replies: [{ text: 'Thanks' }] },
  ]);
  expect((await stored(id)).sealedToken).toBeNull();
  expect((await admin.create('/basecamp/account', camp.access)).projects[0].wasImported).toBe(true);
});

test('started again, it goes on from its page and adds nothing twice', async () => {
  camp.trouble = (path) => path === '1/todos.json?page=2' && asked(path) === 1 && pause(3600);
  const id = await start({ id: '2', name: 'Sample stall' }, SHOP);
  const waiting = await until(id, { problem: 'Basecamp has asked for a pause.' });
  expect(waiting.projects).toMatchObject([{ state: 'imported' }, { state: 'waiting' }]);
  expect(waiting.projects[1].pagesRead).toBeGreaterThan(3);
  expect((await stored(id)).sealedToken.toString('latin1')).not.toContain(TOKEN);
  await resume(id);
  expect(['projects/1.json', 'projects/2.json', '1/todos.json'].map(asked)).toEqual([1, 1, 1]);
  expect(await admin.outline(waiting.projects[1].id, withDays)).toBe(OUTLINE);
});

test('the token follows no link or redirect out of the account', async () => {
  const other = await startWebServer();
  const allowed = await admin.create('/allowed-hosts', { host: other.host, isPrivate: true });
  camp.trouble = (path) =>
    ({
      'messages.json': { json: [], link: `<${other.url}/999/more.json>; rel="next"` },
      '2/todos.json': { status: 302, location: `${other.url}/999/moved.json` },
    })[path];
  const { projects } = await until(await start(SHOP), { state: 'done' });
  await Promise.all([other.close(), admin.remove(`/allowed-hosts/${allowed.id}`)]);
  expect(other.requests).toEqual([]);
  expect(projects[0].warnings.join()).toMatch(/302.*“Lights”.*out of the account/);
});

test('a project that takes too many requests is refused', async () => {
  camp.trouble = async (path) => {
    if (path !== 'todoset.json') return;
    await db.raw(
      `insert into basecamp_pages (project_id, kind, url, parent, items)
       select project_id, 'todos', n, '', '[]' from basecamp_pages, generate_series(1, ?::int) n where url = ?`,
      [LIMITS.basecampPages, `${camp.access.account}/${path}`],
    );
  };
  const { projects } = await until(await start(SHOP), { state: 'done' });
  expect(projects[0].problem).toMatch(/more than 30,000 requests/);
});

test.each([
  ['failed', /token/, { status: 401 }, (id) => resume(id)],
  ['failed', /503/, { status: 503 }, (id) => resume(id, { failures: LIMITS.basecampFailures - 1 })],
  ['failed', /24 hours/, null, (id) => resume(id, { createdAt: hoursAgo(LIMITS.basecampHours) })],
  ['stopped', /^$/, null, (id) => admin.create(`/basecamp/imports/${id}/stop`)],
])('one that ends as %s (%s) keeps nothing', async (state, cause, answer, end) => {
  camp.trouble = (path) => path === 'todolists.json' && (asked(path) === 1 ? pause(3600) : answer);
  const id = await start(SHOP);
  await until(id, { resumeAt: expect.any(String) });
  await end(id);
  const run = await until(id, { state, projects: [{ state: 'waiting', pagesKnown: 0 }] });
  expect(run.problem ?? '').toMatch(cause);
  expect((await stored(id)).sealedToken).toBeNull();
  expect((await admin.get(`/projects/${run.projects[0].id}`)).status).toBe(404);
});
