import { jest } from '@jest/globals';
import { Mask } from '../../../engine/actions/http/mask.js';
import { useSecretKey } from '../../../engine/store/sealing.js';
import { setSecret } from '../../../engine/actions/http/secrets.js';
import { send } from '../../../engine/actions/http/send.js';
import { perform } from '../../../engine/actions/perform.js';
import { LIMITS } from '../../../engine/limits.js';
import { connect } from '../../../engine/store/connection.js';
import { attemptWith, startWebServer } from '../../support/actions.js';
import { problem, shared, sharedAdmin } from '../../support/client.js';

const SECRET = 's3/cr+et "é"&';
let admin, db, web, other;
const allow = (host, isPrivate = true) => admin.create('/allowed-hosts', { host, isPrivate });
const call = (inputs, variables, more) =>
  perform({ type: 'http', inputs }, attemptWith(variables, { db, ...more }));
const failureOf = (...given) =>
  call(...given).then(
    () => ({}),
    ({ code, message, isPassing }) => ({ code, message, isPassing }),
  );

beforeAll(async () => {
  [admin, db] = [await sharedAdmin(), connect(shared().databaseUrl, console.warn)];
});
beforeEach(async () => {
  [web, other] = [await startWebServer(), await startWebServer()];
  await allow(web.host);
  useSecretKey('a key for this test');
  await setSecret(
    db,
    { id: null, name: 'Test', isAdmin: true },
    'DIRECT',
    { value: SECRET, hosts: [web.host] },
    new Date(),
  );
});
afterEach(async () => {
  await db('allowedHosts')
    .whereLike('host', `%:${web.port}`)
    .orWhere({ host: other.host })
    .delete();
  await Promise.all([web.close(), other.close()]);
});
afterAll(() => db.destroy());

test('values are escaped in the URL, fields go as JSON, and the answer is kept', async () => {
  web.answer = () => ({ json: { id: 7, note: 'a\0b' } });
  const inputs = {
    url: `${web.url}/orders/{{ name }}?q={{ name }}`,
    'field.n': '=n',
    'field.note': 'for {{ name }}',
    'header.X-Who': '{{ n }}',
    result: 'order',
  };
  const outcome = await call(inputs, { name: '../a?b&c#"', n: 2 }, { idempotencyKey: 'once' });
  expect(outcome).toEqual({ variables: { order: { id: 7, note: 'a\uFFFDb' } } });
  expect(web.requests).toMatchObject([
    {
      method: 'POST',
      url: '/orders/..%2Fa%3Fb%26c%23%22?q=..%2Fa%3Fb%26c%23%22',
      headers: { 'idempotency-key': 'once', 'x-who': '2', 'content-type': 'application/json' },
      body: JSON.stringify({ n: 2, note: 'for ../a?b&c#"' }),
    },
  ]);
});

test.each([
  ['application/json', '{"a": "x {{ v }}", "b": {{ v }}}', '{"a": "x <\\"&", "b": "<\\"&"}'],
  ['application/json', '={a: [v]}', '{"a":["<\\"&"]}'],
  ['text/xml', '<a>{{ v }}</a>', '<a>&#60;&#34;&#38;</a>'],
  ['application/x-www-form-urlencoded', '={a: v}', 'a=%3C%22%26'],
  ['text/plain', '{{ v }}', '<"&'],
])('a value stays a value in a body of %s', async (type, body, sent) => {
  await call({ url: web.url, method: 'put', 'header.Content-Type': type, body }, { v: '<"&' });
  expect(web.requests).toMatchObject([{ method: 'PUT', body: sent }]);
});

test.each([['..'], [null], ['a\r\nX-More: b']])(
  'the value %j can’t change the request',
  async (v) => {
    const failure = await failureOf(
      { url: `${web.url}/a/{{ v }}`, 'header.X-A': '{{ v }}' },
      { v },
    );
    expect([failure.code, web.requests]).toEqual(['bad_input', []]);
  },
);

test.each([
  [404, false],
  [429, true],
  [503, true],
])('the status %i is a failure; passing: %s', async (status, isPassing) => {
  web.answer = () => ({ status, body: 'No luck' });
  expect(await failureOf({ url: web.url })).toEqual({
    code: `http_${status}`,
    message: `${web.host} answered ${status}: No luck`,
    isPassing,
  });
});

test('an answer is read in its charset, and refused if it is kept and too large or broken', async () => {
  const inputs = { url: web.url, result: 'said' };
  web.answer = () => ({
    'content-type': 'text/plain; charset=iso-8859-1',
    body: Buffer.from('café', 'latin1'),
  });
  expect(await call(inputs)).toEqual({ variables: { said: 'café' } });
  for (const body of [
    '{"a":',
    '['.repeat(30) + ']'.repeat(30),
    `"${'x'.repeat(LIMITS.httpAnswerBytes)}"`,
  ]) {
    web.answer = () => ({ 'content-type': 'application/json', body });
    expect((await failureOf(inputs)).code).toBe('http_unreadable');
    expect(await call({ url: web.url })).toEqual({});
  }
});

test('a server that hangs, breaks off or speaks no TLS is a failure of its own kind', async () => {
  expect(await failureOf({ url: `https://${web.host}` })).toMatchObject({
    code: 'http_tls',
    isPassing: false,
  });
  web.answer = () => new Promise(() => {});
  const request = { url: new URL(web.url), method: 'GET', headers: new Map(), mask: new Mask([]) };
  const limit = jest.replaceProperty(LIMITS, 'httpSeconds', 0.1);
  const sending = send(request, [{ host: web.host, isPrivate: true }]);
  limit.restore();
  await expect(sending).rejects.toMatchObject({ code: 'http_timeout', isPassing: true });
  web.answer = () => new Promise(() => web.drop());
  expect(await failureOf({ url: web.url })).toMatchObject({
    code: 'http_unreachable',
    isPassing: true,
  });
});

test('a host must be listed, and a name with a private address listed as such', async () => {
  const named = `localhost:${web.port}`;
  expect((await failureOf({ url: other.url })).message).toMatch(/not an allowed host/);
  await allow(named, false);
  expect(await failureOf({ url: `http://${named}` })).toMatchObject({
    code: 'http_not_allowed',
    message: expect.stringMatching(/private address/),
  });
  expect([...web.requests, ...other.requests]).toEqual([]);
  await allow(named, true);
  await call({ url: `http://${named}` });
  expect(web.requests).toMatchObject([{ headers: { host: named } }]);
});

describe('a redirect', () => {
  test('is checked like the first call, and not followed for ever', async () => {
    web.answer = () => ({ status: 302, location: other.url });
    expect((await failureOf({ url: web.url })).code).toBe('http_not_allowed');
    await allow(other.host, false);
    expect([(await failureOf({ url: web.url })).code, other.requests]).toEqual([
      'http_not_allowed',
      [],
    ]);
    web.requests = [];
    web.answer = () => ({ status: 307, location: '/again' });
    expect((await failureOf({ url: web.url, body: '=1' })).code).toBe('http_redirects');
    expect(web.requests.map(({ body }) => body)).toEqual(Array(LIMITS.httpRedirects + 1).fill('1'));
  });

  test('takes no secret to another host', async () => {
    await allow(other.host);
    const inputs = {
      url: `${web.url}/?k={{ secrets.DIRECT }}`,
      'header.X-Key': '{{ secrets.DIRECT }}',
      'field.k': '{{ secrets.DIRECT }}',
    };
    for (const answer of [
      () => ({ status: 307, location: other.url }),
      ({ url }) => ({ status: 303, location: other.url + url }),
    ]) {
      web.answer = answer;
      expect([(await failureOf(inputs)).code, other.requests]).toEqual(['http_not_allowed', []]);
    }
    web.answer = () => ({ status: 303, location: other.url });
    await call(inputs);
    expect(other.requests).toMatchObject([{ method: 'GET', url: '/', body: '' }]);
    expect(other.requests[0].headers).not.toHaveProperty('x-key');
  });
});

describe('a secret', () => {
  const secret = '{{ secrets.DIRECT }}';

  test('is sent, and taken out of an answer or an error that repeats it', async () => {
    const inputs = {
      url: `${web.url}/?k=${secret}`,
      'header.X-Key': secret,
      user: 'me',
      password: secret,
      'field.k': secret,
      result: 'echo',
    };
    const echo = ({ url, headers, body }) => [url, headers['x-key'], headers.authorization, body];
    web.answer = (request) => ({ json: echo(request) });
    const hidden = [
      '/?k=[secret]',
      '[secret]',
      expect.stringMatching(/^Basic \[secret\]=*$/),
      '{"k":"[secret]"}',
    ];
    expect((await call(inputs)).variables.echo).toEqual(hidden);
    expect(JSON.parse(web.requests[0].body).k).toBe(SECRET);
    expect(web.requests[0].headers.authorization).toBe(
      `Basic ${Buffer.from(`me:${SECRET}`).toString('base64')}`,
    );
    web.answer = ({ url, body }) => ({ status: 400, body: url + body });
    expect((await failureOf(inputs)).message).toBe(
      `${web.host} answered 400: /?k=[secret]{"k":"[secret]"}`,
    );
  });

  test('can’t be asked for by a variable', async () => {
    await call({ url: web.url, 'field.a': '{{ typed }}', 'field.b': '=typed' }, { typed: secret });
    expect(JSON.parse(web.requests[0].body)).toEqual({ a: secret, b: secret });
  });

  test('goes only to its own hosts, and opens only under its key and with those hosts', async () => {
    const messageFor = async (url, header = secret) =>
      (await failureOf({ url, 'header.X-Key': header })).message;
    await allow(other.host);
    expect(await messageFor(other.url)).toMatch(/may not be sent to/);
    expect(await messageFor(web.url, '{{ secrets.NONE }}')).toMatch(/NONE is not set/);
    useSecretKey('another');
    expect(await messageFor(web.url)).toMatch(/another ESPALIER_SECRET_KEY/);
    useSecretKey('a key for this test');
    await db('secrets')
      .where({ name: 'DIRECT' })
      .update({ hosts: [other.host] });
    expect(await messageFor(other.url)).toMatch(/set it again/);
    expect([...web.requests, ...other.requests]).toEqual([]);
  });

  test('is write-only in the API, and not readable in the database', async () => {
    const designer = await admin.hire('Sample designer', { roles: ['Process designer'] });
    const body = { value: 'sample-value', hosts: ['https://API.example.com/'] };
    const view = { name: 'BY_API', hosts: ['api.example.com'], setAt: expect.any(String) };
    expect((await admin.put('/secrets/BY_API', body)).body).toEqual(view);
    expect((await designer.read('/secrets')).items).toContainEqual(view);
    expect((await designer.put('/secrets/BY_API', body)).status).toBe(403);
    expect(
      (await db('secrets').where({ name: 'BY_API' }).first()).sealed.includes(body.value),
    ).toBe(false);
    expect((await admin.put('/secrets/BY_API', { ...body, hosts: [] })).body.detail).toMatch(
      /Name a host/,
    );
    await admin.remove('/secrets/BY_API');
    expect(await admin.delete('/secrets/BY_API')).toMatchObject(problem(404, 'not_found'));
  });
});
