import { readFileSync } from 'node:fs';
import { actionTask, startMailServer, startWebServer } from '../../support/actions.js';
import { Client, eventually } from '../../support/client.js';
import * as d from '../../support/diagram.js';
import { Espalier } from '../../support/espalier.js';

const TOKEN = 'sample-token-1234';
let smtp, web, espalier, admin;

beforeAll(async () => {
  [smtp, web] = [await startMailServer(), await startWebServer()];
  espalier = await new Espalier({ SMTP_URL: smtp.url, ESPALIER_LOG_LEVEL: 'debug' }).start();
  admin = await Client.signIn(espalier.url);
  await admin.create('/allowed-hosts', { host: web.host, isPrivate: true });
  await admin.put('/secrets/TOKEN', { value: TOKEN, hosts: [web.host] });
  // The key that was made at the first start must open the secret after the next.
  await espalier.signal('SIGTERM');
  admin = await Client.signIn((await espalier.start()).url);
});
afterAll(() => Promise.all([espalier.dispose(), smtp.close(), web.close()]));

const order = (answer) => {
  Object.assign(web, { answer, requests: [] });
  const xml = d.processXml(
    'order',
    d.start(),
    actionTask('Decide', 'decision', {
      table: readFileSync('test/fixtures/dmn/discount.dmn', 'utf8'),
    }),
    actionTask('Order', 'http', {
      url: web.url,
      'header.Authorization': 'Bearer {{ secrets.TOKEN }}',
      'field.price': '=amount - discount',
      result: 'order',
    }),
    d.element(
      'boundaryEvent',
      'missing',
      { attachedToRef: 'Order' },
      '<errorEventDefinition errorRef="gone"/>',
    ),
    actionTask('Tell', 'mail', { to: 'ada@example.com', subject: 'Order {{ order.id }}' }),
    d.steps('Receive', 'Phone'),
    d.path('start', 'Decide', 'Order', 'Tell', 'Receive'),
    d.path('missing', 'Phone'),
  );
  return admin.launch(d.file(d.element('error', 'gone', { errorCode: 'http_404' }), xml), {
    variables: { customer: 'gold', amount: 2000 },
  });
};

test('a process decides, calls with a secret through a passing failure, and sends mail', async () => {
  const id = await order(({ headers }) =>
    web.requests.length < 2 ? { status: 503 } : { json: { id: 7, echo: headers.authorization } },
  );
  await eventually(() => admin.step(id, 'Receive'));
  const [first, second] = web.requests;
  expect(second).toEqual(first);
  expect(second).toMatchObject({
    body: '{"price":1800}',
    headers: { authorization: `Bearer ${TOKEN}`, 'idempotency-key': expect.any(String) },
  });
  expect(smtp.mails).toMatchObject([
    { subject: 'Order 7', from: { value: [{ address: 'robot@example.com' }] } },
  ]);
  const shown = JSON.stringify(await admin.read(`/processes/${id}`));
  expect(shown).toContain('Bearer [secret]');
  expect(shown + espalier.output).not.toContain(TOKEN);
});

test('a failure goes to the boundary with its code, and another becomes an incident', async () => {
  const caught = await order(() => ({ status: 404 }));
  await eventually(() => admin.step(caught, 'Phone'));
  const stuck = await order(({ headers }) => ({ status: 403, body: headers.authorization }));
  await eventually(async () =>
    expect((await admin.read(`/processes/${stuck}`)).incidents).toMatchObject([
      { code: 'http_403', message: `${web.host} answered 403: Bearer [secret]` },
    ]),
  );
});
