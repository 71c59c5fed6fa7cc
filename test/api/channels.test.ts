import { createHmac } from 'node:crypto';
import { SaxesParser } from 'saxes';
import { LIMITS } from '../../engine/limits.js';
import { connect } from '../../engine/store/connection.js';
import { nudge } from '../../engine/store/signals.js';
import { forgetOldDeliveries } from '../../engine/webhooks/deliveries.js';
import { eventually, problem, shared, sharedAdmin } from '../support/client.js';
import { startReceiver, tellOf } from '../support/webhooks.js';

const AWKWARD = '<b>Tom & "Jerry"</b> ]]> \u0001 é🌳';

let admin, db;
const receivers = [];
beforeAll(async () => {
  admin = await sharedAdmin();
  db = connect(shared().databaseUrl, console.warn);
});
afterAll(() => Promise.all([db.destroy(), ...receivers.map((web) => web.close())]));

/** Each element as `{name, uri, attributes, text, children}`. Throws unless it is well-formed. */
function parse(xml) {
  const open = [{ children: [] }];
  const parser = new SaxesParser({ xmlns: true });
  parser.on('opentag', (tag) => {
    open.push({ ...tag, text: '', children: [] });
    open.at(-2).children.push(open.at(-1));
  });
  parser.on('text', (text) => (open.at(-1).text += text));
  parser.on('closetag', () => open.pop());
  parser.write(xml).close();
  return open[0].children[0];
}
const all = (element, name) => element.children.filter((child) => child.name === name);
const fetchFeed = ({ path }) => fetch(admin.url + path);

async function hooked(person, answer) {
  const web = await startReceiver(admin);
  receivers.push(web);
  if (answer) web.answer = answer;
  const { id, secret } = await person.create('/webhooks', { url: `${web.url}/hook?token=abc` });
  const own = async () => (await person.read('/webhooks')).items.find((each) => each.id === id);
  const latest = (expected) =>
    eventually(async () => {
      const [delivery] = (await own()).deliveries;
      expect(delivery).toMatchObject(expected);
      return delivery;
    });
  return { id, secret, web, own, latest };
}

/** As docs/channels.md tells a receiver to. */
function isSigned({ headers, body }, secret) {
  const signature = createHmac('sha256', Buffer.from(secret.slice(6), 'base64'))
    .update(`${headers['webhook-id']}.${headers['webhook-timestamp']}.${body}`)
    .digest('base64');
  const isFresh = Math.abs(Date.now() / 1000 - headers['webhook-timestamp']) < 300;
  return isFresh && headers['webhook-signature'] === `v1,${signature}`;
}

describe('the feed', () => {
  test.concurrent('is Atom, keeps text as text, and shows what its person may read', async () => {
    const person = await admin.hire('Sample <reader>');
    const made = await person.create('/feed');
    const projectId = await tellOf(admin, person, AWKWARD);
    const read = async () => parse(await (await fetchFeed(made)).text());
    await eventually(async () => expect(all(await read(), 'entry')).toHaveLength(1));

    expect((await fetchFeed(made)).headers.get('content-type')).toMatch(/^application\/atom\+xml/);
    const feed = await read();
    const [entry] = all(feed, 'entry');
    expect([feed.name, feed.uri]).toEqual(['feed', 'http://www.w3.org/2005/Atom']);
    for (const element of [feed, entry]) {
      for (const name of ['id', 'title', 'updated', 'author'])
        expect(all(element, name)).toHaveLength(1);
      expect(all(element, 'id')[0].text).toMatch(/^urn:uuid:[\da-f-]{36}$/);
      expect(all(element, 'updated')[0].text).toMatch(/^\d{4}-\d\d-\d\dT[\d:.]+Z$/);
    }
    for (const name of ['title', 'content']) {
      const [{ text, attributes, children }] = all(entry, name);
      expect([Object.keys(attributes), children]).toEqual([[], []]);
      expect(text).toContain(AWKWARD.replace('\u0001', '\ufffd'));
    }
    expect(all(entry, 'link')[0].attributes.href.value).toBe(`${admin.url}/tasks/${projectId}`);
    expect((await person.read('/feed')).feed.readAt).not.toBeNull();

    await admin.remove(`/tasks/${projectId}`);
    expect(all(await read(), 'entry')).toEqual([]);
  });

  test.concurrent('is stored hashed, and dies when replaced, revoked or disabled', async () => {
    const person = await admin.hire('Sample reader');
    const statusOf = async (made) => (await fetchFeed(made)).status;
    const [first, second] = [await person.create('/feed'), await person.create('/feed')];
    expect([await statusOf(first), await statusOf(second)]).toEqual([404, 200]);
    const key = second.path.split('=')[1];
    const kept = [await db('feeds').where({ personId: person.id }), await person.read('/feed')];
    expect(JSON.stringify(kept)).not.toContain(key);
    const asToken = await person.send('GET', '/session', undefined, {
      ...{ cookie: '', authorization: `Bearer ${key}` },
    });
    expect(asToken.status).toBe(401);

    await person.remove('/feed');
    expect(await statusOf(second)).toBe(404);
    const third = await person.create('/feed');
    for (const isDisabled of [true, false]) {
      expect((await admin.patch(`/people/${person.id}`, { isDisabled })).status).toBe(200);
      expect(await statusOf(third)).toBe(404);
    }
  });
});

describe('a webhook', () => {
  test.concurrent('gets each notification signed, while another receiver hangs', async () => {
    const person = await admin.hire('Sample hooked');
    let release;
    const held = new Promise((resolve) => (release = resolve));
    const [slow, quick] = [await hooked(person, () => held), await hooked(person)];
    const projectId = await tellOf(admin, person, AWKWARD);
    await eventually(() => expect(slow.web.requests).toHaveLength(1));
    await tellOf(admin, person, 'Second');
    await quick.latest({ state: 'delivered', title: expect.stringContaining('Second') });
    expect((await slow.own()).deliveries).toMatchObject([{ attempts: 0 }, { attempts: 0 }]);
    release({});
    await slow.latest({ state: 'delivered' });
    expect([slow.web.requests.length, quick.web.requests.length]).toEqual([2, 2]);

    const [request] = quick.web.requests;
    expect(request).toMatchObject({ method: 'POST', url: '/hook?token=abc' });
    expect([isSigned(request, quick.secret), isSigned(request, slow.secret)]).toEqual([
      true,
      false,
    ]);
    expect(JSON.parse(request.body)).toMatchObject({
      type: 'notification.created',
      data: {
        ...{ kind: 'assigned', personId: person.id, url: `${admin.url}/tasks/${projectId}` },
        project: { name: AWKWARD },
      },
    });
    const [{ sealed }] = await db('webhooks').where({ id: quick.id });
    expect(sealed + JSON.stringify(await quick.own())).not.toContain(quick.secret.slice(6));
  });

  test.concurrent('backs off under one id, gives up, and can be retried by hand', async () => {
    const person = await admin.hire('Sample hooked');
    const { web, latest } = await hooked(person, () => ({ status: 503, body: 'Inner secret' }));
    await tellOf(admin, person, 'Sample');
    const { id, nextAt, result } = await latest({ state: 'pending', attempts: 2 });
    expect(result).toBe(`${web.host} answered 503.`);
    const waited = Date.parse(nextAt) / 1000 - web.requests[1].headers['webhook-timestamp'];
    expect(waited).toBeGreaterThanOrEqual(60);

    await db('webhookDeliveries').where({ id }).update({ attempts: 8, nextAt: new Date() });
    await nudge(db, 'webhooks');
    await latest({ state: 'failed', attempts: 9, nextAt: null });
    web.answer = () => ({ status: 204 });
    await person.create(`/webhook-deliveries/${id}/retry`);
    await latest({ state: 'delivered', canRetry: false });
    expect(web.requests.map(({ headers }) => headers['webhook-id'])).toEqual([id, id, id, id]);

    await db('webhookDeliveries')
      .where({ id })
      .update({ createdAt: new Date(0) });
    await forgetOldDeliveries(db, new Date());
    expect(await db('webhookDeliveries').where({ id })).toEqual([]);
  });

  test.concurrent(
    'is turned off by 410, and sends nothing that is no longer readable',
    async () => {
      const person = await admin.hire('Sample hooked');
      const hook = await hooked(person, () => ({ status: 410 }));
      const projectId = await tellOf(admin, person, 'Sample');
      const retry = `/webhook-deliveries/${(await hook.latest({ state: 'failed' })).id}/retry`;
      expect(await person.post(retry)).toMatchObject(problem(409, 'webhook_off'));

      await admin.remove(`/tasks/${projectId}`);
      await person.patch(`/webhooks/${hook.id}`, { isOn: true });
      await person.create(retry);
      await hook.latest({ state: 'dropped', title: 'Something you can no longer see' });
      expect(hook.web.requests).toHaveLength(1);
    },
  );

  test.concurrent('is taken over once the lease of a dead worker has run out', async () => {
    const person = await admin.hire('Sample hooked');
    const { id, web, latest } = await hooked(person);
    const lease = (busyUntil) => db('webhooks').where({ id }).update({ busyUntil });
    await lease(new Date(Date.now() + 3_600_000));
    await tellOf(admin, person, 'Sample');
    await latest({ state: 'pending' });
    expect(web.requests).toEqual([]);
    await lease(new Date(Date.now() + 1_500));
    await nudge(db, 'webhooks');
    await latest({ state: 'delivered' });
  });

  test.concurrent('is tested at once, follows no redirect, and obeys the allow-list', async () => {
    const person = await admin.hire('Sample hooked');
    const { id, web, secret: old } = await hooked(person);
    const tryOut = () => person.create(`/webhooks/${id}/test`);
    const { secret } = await person.create(`/webhooks/${id}/secret`);
    expect(await tryOut()).toMatchObject({ state: 'delivered', title: 'Test' });
    expect([secret, old].map((each) => isSigned(web.requests[0], each))).toEqual([true, false]);

    web.answer = () => ({ status: 302, location: '/elsewhere' });
    expect(await tryOut()).toMatchObject({ state: 'failed', result: `${web.host} answered 302.` });
    await admin.create('/allowed-hosts', { host: web.host, isPrivate: false });
    expect((await tryOut()).result).toMatch(/has a private address/);
    await web.disallow();
    expect((await tryOut()).result).toMatch(/not an allowed host/);
    expect(await person.post('/webhooks', { url: web.url })).toMatchObject(
      problem(422, 'host_not_allowed'),
    );
    expect(web.requests).toHaveLength(2);

    for (let count = 4; count < LIMITS.webhookTestsPerMinute; count++) await tryOut();
    expect((await person.post(`/webhooks/${id}/test`)).status).toBe(429);
  });

  test.concurrent('needs a plain web address, has a limit, and goes with its person', async () => {
    const person = await admin.hire('Sample hooked');
    const { web } = await hooked(person);
    const add = (url) => person.post('/webhooks', { url });
    for (const url of [web.host, `ftp://${web.host}`, `http://me:secret@${web.host}`, ''])
      expect(await add(url)).toMatchObject(problem(422, 'invalid_request', /an address such as/));
    for (let count = 1; count < LIMITS.webhooksPerPerson; count++) await add(web.url);
    expect(await add(web.url)).toMatchObject(problem(409, 'too_many_webhooks'));
    const { items } = await admin.read(`/audit?act=webhook.added&q=${web.host}`);
    expect(items).toHaveLength(LIMITS.webhooksPerPerson);
    expect(JSON.stringify(items)).not.toContain('token=');
    await person.create('/feed');
    expect((await admin.delete(`/people/${person.id}`)).status).toBe(200);
  });
});
