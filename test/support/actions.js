import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { element } from './diagram.js';

const escaped = (value) => value.replace(/[&<>"]/g, (c) => `&#${c.charCodeAt(0)};`);

/** A service task. `inputs` is an object, or a list of pairs. */
export function actionTask(id, type, inputs) {
  const pairs = Array.isArray(inputs) ? inputs : Object.entries(inputs);
  const xml = pairs.map(
    ([name, value]) => `<espalier:input name="${name}">${escaped(value)}</espalier:input>`,
  );
  const extensions = `<extensionElements>${xml.join('')}</extensionElements>`;
  return element('serviceTask', id, { name: id, 'espalier:action': type }, extensions);
}

export const attemptWith = (variables = {}, more = {}) => ({
  idempotencyKey: crypto.randomUUID(),
  facts: { variables, now: new Date('2027-03-01T09:00:00Z'), today: '2027-03-01' },
  ...more,
});

/** A web server on loopback that keeps its `requests`, and answers as its `answer` says. */
export async function startWebServer() {
  const web = { requests: [], answer: () => ({}) };
  const server = createServer(async (incoming, response) => {
    const { method, url, headers } = incoming;
    const request = { method, url, headers, body: await text(incoming) };
    web.requests.push(request);
    const { status = 200, body = '', json, ...sent } = await web.answer(request);
    response.writeHead(status, { ...(json && { 'content-type': 'application/json' }), ...sent });
    response.end(json ? JSON.stringify(json) : body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  web.drop = () => server.closeAllConnections();
  const close = () => new Promise((done) => server.close(done).closeAllConnections());
  return Object.assign(web, {
    port,
    host: `127.0.0.1:${port}`,
    url: `http://127.0.0.1:${port}`,
    close,
  });
}

/** A mail server on loopback that keeps its `mails`. `refusals` maps an address to a reply code. */
export async function startMailServer(givenPort = 0) {
  const smtp = { mails: [], refusals: {} };
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    allowInsecureAuth: true,
    disableReverseLookup: true,
    closeTimeout: 100,
    onAuth: ({ username, password }, _, done) =>
      password === 'p@ss' ? done(null, { user: username }) : done(new Error('Wrong password')),
    onRcptTo({ address }, _, done) {
      const responseCode = smtp.refusals[address];
      done(responseCode && Object.assign(new Error('Not taken'), { responseCode }));
    },
    async onData(stream, { envelope }, done) {
      const recipients = envelope.rcptTo.map(({ address }) => address);
      // A client that is killed may leave half a mail.
      const mail = await simpleParser(stream).catch(done);
      if (!mail) return;
      smtp.mails.push({ ...mail, recipients });
      await smtp.beforeAnswer?.();
      done();
    },
  });
  // A client that is killed resets its connection.
  server.on('error', () => {});
  await once(server.listen(givenPort, '127.0.0.1'), 'listening');
  const { port } = server.server.address();
  const url = `smtp://robot%40example.com:p%40ss@127.0.0.1:${port}`;
  return Object.assign(smtp, { url, port, close: () => new Promise((done) => server.close(done)) });
}
