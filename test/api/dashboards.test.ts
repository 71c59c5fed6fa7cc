import { LIMITS } from '../../engine/limits.js';
import { field, REQUIRED } from '../engine/forms/sample-form.js';
import { startWebServer } from '../support/actions.js';
import { problem, sharedAdmin } from '../support/client.js';

let admin, worker, web;
beforeAll(async () => {
  admin = await sharedAdmin();
  [worker, web] = await Promise.all([admin.hire('Sample worker'), startWebServer()]);
});
afterAll(() => web.close());

const widget = (id, type = 'steps', more = {}) => ({ id, type, x: 0, y: 0, w: 4, h: 3, ...more });
const idsOf = ({ widgets }) => widgets.map(({ id }) => id).sort();
const unique = () => `Sample ${crypto.randomUUID()}`;
const assign = (taskId, { id }) =>
  admin.create(`/tasks/${taskId}/assignments`, { resourceId: id, role: 'Worker' });

async function forEverybody(...widgets) {
  const { id } = await admin.create('/dashboards', { name: 'Ours', isShared: true, widgets });
  return `/dashboards/${id}`;
}

describe('dashboards', () => {
  test('everybody has the shipped pages, and the checklist is for administrators', async () => {
    const shipped = async (who) =>
      (await who.read('/dashboards')).items.flatMap((each) => (each.isShipped ? each.id : []));
    expect(await shipped(worker)).toEqual(['worker', 'manager', 'help-desk']);
    expect(await shipped(admin)).toContain('set-up');
    expect(await admin.delete('/dashboards/worker')).toMatchObject(problem(409, 'shipped'));

    const other = await admin.hire('Sample administrator', { isAdmin: true });
    const before = await other.read('/checklist');
    await admin.patch(`/people/${other.id}`, { email: `${other.id}@example.com` });
    const { items, score } = await other.read('/checklist');
    expect([before.items[0], items[0]]).toEqual([
      { key: 'email', isDone: false },
      { key: 'email', isDone: true },
    ]);
    expect(score).toBe(10 * items.filter(({ isDone }) => isDone).length);
  });

  test('a fixed widget stays on a page that somebody has arranged, and a reset undoes the rest', async () => {
    const fixed = widget('fixed', 'news', { isFixed: true });
    const path = await forEverybody(fixed, widget('free'));
    const widgets = [{ ...fixed, x: 6, isFixed: false }, widget('own', 'time', { isFixed: true })];
    const { body } = await worker.put(path, { widgets, revision: 0 });
    expect(body.widgets).toEqual([fixed, widget('own', 'time', { y: 3 })]);
    expect(await worker.put(path, { widgets: [], revision: 0 })).toMatchObject(
      problem(409, 'changed_meanwhile'),
    );
    expect(idsOf(await admin.read(path))).toEqual(['fixed', 'free']);

    const later = [widget('later', 'news', { isFixed: true }), widget('free')];
    await admin.put(`${path}/default`, { widgets: later, revision: 1 });
    expect(idsOf(await worker.read(path))).toEqual(['later', 'own']);
    expect(idsOf(await worker.remove(`${path}/arrangement`))).toEqual(['free', 'later']);
    expect((await worker.delete(path)).status).toBe(403);
    await admin.put(`${path}/default`, { widgets: [], revision: 2, isHidden: true });
    expect((await worker.get(path)).status).toBe(404);
    await admin.remove(path);
  });

  test('a default reveals nothing of a project or a filter that its viewer may not read', async () => {
    const { id: taskId } = await admin.create('/projects', { name: 'Secret merger' });
    await admin.create('/issues', { taskId, title: 'Secret price' });
    const saved = { name: unique(), list: 'issues', query: { task: taskId }, isShared: true };
    const { id: filterId } = await admin.create('/filters', saved);
    const secrets = [
      widget('a', 'project', { taskId, title: 'Secret plan', isFixed: true }),
      widget('b', 'project', { taskId }),
      widget('c', 'filter', { filterId, title: 'Secret filter', isFixed: true }),
      widget('d', 'checklist'),
    ];
    const path = await forEverybody(...secrets, widget('open'));
    const listed = await worker.get(`/issues?taskId=${taskId}&withDescendants=true`);
    expect(idsOf(await worker.read(path))).toEqual(['c', 'open']);
    expect(JSON.stringify(listed.body)).not.toContain('Secret');

    await admin.patch(`/filters/${filterId}`, { isShared: false });
    // Not even a gap is left where they stand.
    expect((await worker.read(path)).widgets).toEqual([widget('open')]);
    expect((await worker.put(path, { widgets: [], revision: 0 })).body.widgets).toEqual([]);
    expect(await admin.put(`${path}/default`, { widgets: secrets, revision: 1 })).toMatchObject(
      problem(422, 'filter_not_shared'),
    );
    const tried = (each) => worker.post('/dashboards', { name: 'Mine', widgets: [each] });
    const absent = await tried(widget('b', 'project', { taskId: crypto.randomUUID() }));
    expect(absent).toMatchObject(problem(422, 'unknown_target'));
    expect((await tried(secrets[1])).body).toEqual(absent.body);
    expect(await tried(secrets[2])).toMatchObject(problem(422, 'unknown_target'));

    await assign(taskId, worker);
    expect(idsOf(await worker.read(path))).toEqual(['a', 'b']);
    await admin.remove(path);
    await admin.remove(`/filters/${filterId}`);
  });

  test('a person’s pages are limited, closed to administrators, and go with them', async () => {
    const person = await admin.hire('Sample collector');
    const add = () => person.post('/dashboards', { name: 'Mine' });
    const tries = await Promise.all(Array.from({ length: LIMITS.dashboards + 1 }, add));
    expect(tries.filter(({ status }) => status !== 201)).toMatchObject([problem(422, 'too_many')]);
    const { id } = tries.find(({ status }) => status === 201).body;
    expect((await admin.get(`/dashboards/${id}`)).status).toBe(404);
    await person.put('/dashboards/worker', { widgets: [], revision: 0 });
    expect((await admin.delete(`/people/${person.id}`)).status).toBe(200);
  });

  test('a feed is fetched only from an allowed host, once, and within limits', async () => {
    const reader = await admin.hire('Sample reader');
    const read = (path) => reader.post('/outside-feeds/read', { url: web.url + path });
    const feed = '<rss><channel><title>Log</title><item><title>One</title></item></channel></rss>';
    const answers = {
      '/large': { body: ' '.repeat(LIMITS.outsideFeedBytes + 1) },
      '/': { body: feed },
    };
    web.answer = ({ url }) => answers[url] ?? { status: 404 };
    expect(await read('/')).toMatchObject(problem(422, 'feed_not_read', /not an allowed host/));
    expect(web.requests).toEqual([]);

    const { id } = await admin.create('/allowed-hosts', { host: web.host, isPrivate: true });
    // Another test may change the list of hosts, which makes the next read a fetch.
    const reads = await Promise.all(Array.from({ length: 8 }, () => read('/')));
    expect(reads[7].body).toMatchObject({ title: 'Log', items: [{ title: 'One' }] });
    expect(web.requests.length).toBeLessThan(4);
    expect(await read('/large')).toMatchObject(problem(422, 'feed_not_read', /larger than 2 MB/));
    expect(await read('/gone')).toMatchObject(problem(422, 'feed_not_read', /answered 404/));
    await admin.remove(`/allowed-hosts/${id}`);
    expect(await read('/')).toMatchObject(problem(422, 'feed_not_read', /not an allowed host/));
    await Promise.all(Array.from({ length: LIMITS.feedFetchesPerPerson }, (_, i) => read(`/${i}`)));
    expect(await read('/last')).toMatchObject(problem(429, 'too_many_attempts'));
  });

  test('a page is framed only from an allowed host, and no other host enters a policy', async () => {
    const domain = `${crypto.randomUUID()}.invalid`;
    const frame = (url) => worker.get(`/embedded-page?${new URLSearchParams({ url })}`);
    const hosts = await Promise.all(
      [`*.${domain}`, web.host].map((host) => admin.create('/embed-hosts', { host })),
    );
    const { body, headers } = await frame(`https://a.${domain}/?a='&b="><b>`);
    expect(body).toContain(`src="https://a.${domain}/?a=%27&#38;b=%22%3E%3Cb%3E" sandbox=`);
    expect(headers.get('content-security-policy')).toContain(`frame-src https://a.${domain};`);
    expect((await fetch(admin.url)).headers.get('content-security-policy')).not.toContain(domain);
    expect(await frame(`https://a;b.${domain}/`)).toMatchObject(problem(422, 'host_not_allowed'));
    expect(await frame(web.url)).toMatchObject(problem(422, 'own_host'));
    for (const { id } of hosts) await admin.remove(`/embed-hosts/${id}`);
    expect(await frame(`https://a.${domain}/`)).toMatchObject(problem(422, 'host_not_allowed'));
  });
});

describe('custom forms', () => {
  const form = { components: [field('textfield', 'note', REQUIRED), field('number', 'size')] };
  const design = (subject, condition, more) =>
    admin.create('/custom-forms', { name: unique(), subject, condition, form, ...more });
  const on = async (who, path, { id }) =>
    (await who.read(`${path}/forms`)).items.find((each) => each.id === id);

  test('a form follows its condition, and keeps its answers through every change', async () => {
    const [{ A }, name] = [await admin.plan('A:3'), unique()];
    const facts = 'days = 3 and end > date("2077-03-02") and not(isProject) and type = null';
    const made = await design('task', `name = "${name}" and ${facts}`);
    const [path, fill] = [`/tasks/${A}`, (body) => admin.patch(`${path}/forms/${made.id}`, body)];
    expect(await on(admin, path, made)).toBeUndefined();
    await admin.edit(A, { name });
    await assign(A, worker);
    expect(await on(worker, path, made)).toMatchObject({ applies: true, canEdit: false });
    expect(await fill({ values: { size: 1 } })).toMatchObject(problem(422, 'invalid_answers'));

    const both = await Promise.all(['a', 'b'].map((note) => fill({ values: { note }, seen: {} })));
    expect(both.map(({ status }) => status).sort()).toEqual([200, 409]);
    await Promise.all([fill({ values: { note: 'c' } }), fill({ values: { size: 2 }, seen: {} })]);
    const values = { note: 'c', size: 2 };
    await admin.edit(A, { name: 'Other' });
    expect(await on(worker, path, made)).toMatchObject({ applies: false, values });
    expect(await fill({ values })).toMatchObject(problem(409, 'form_does_not_apply'));

    const own = `/custom-forms/${made.id}`;
    const edit = { form: { components: form.components.slice(0, 1) }, revision: 1 };
    await admin.patch(own, edit);
    expect(await admin.patch(own, edit)).toMatchObject(problem(409, 'changed_meanwhile'));
    await admin.edit(A, { name });
    expect((await fill({ values: { note: 'd' } })).body.earlier).toMatchObject([{ value: 2 }]);
    expect(await admin.delete(own)).toMatchObject(problem(409, 'form_in_use'));
    await admin.remove(`${own}?withAnswers=true`);
    expect(await on(admin, path, made)).toBeUndefined();
  });

  test('a person fills in their own form, but doesn’t see a restricted one', async () => {
    const jobTitle = unique();
    const person = await admin.hire('Sample joiner', { jobTitle });
    const condition = `jobTitle = "${jobTitle}"`;
    const open = await design('resource', condition);
    const closed = await design('resource', condition, { isRestricted: true });
    const path = `/people/${person.id}`;
    const fill = async (who, { id }) =>
      (await who.patch(`${path}/forms/${id}`, { values: { note: 'x' } })).status;
    expect([await fill(admin, closed), await fill(person, open)]).toEqual([200, 200]);
    expect([await on(person, path, closed), await fill(person, closed)]).toEqual([undefined, 404]);
    expect((await worker.get(`${path}/forms`)).status).toBe(404);
    expect((await admin.delete(path)).status).toBe(200);
    for (const { id } of [open, closed]) await admin.remove(`/custom-forms/${id}`);
  });

  test('a form is checked when it is saved', async () => {
    const add = (...components) =>
      admin.post('/custom-forms', {
        name: 'x',
        subject: 'task',
        form: { components },
        isOn: false,
      });
    expect(await add()).toMatchObject(problem(422, 'bad_form', /empty/));
    expect(await add(...form.components, ...form.components)).toMatchObject(
      problem(422, 'bad_form'),
    );
    const { body } = await add(...form.components, { type: 'iframe' });
    expect(body.warnings).toEqual([expect.stringMatching(/leaves out the iframe/)]);
    await admin.remove(`/custom-forms/${body.id}`);
  });
});
