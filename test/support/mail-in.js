import { once } from 'node:events';
import { createServer } from 'node:net';

export const MAILBOX = 'work@example.com';
export const MAILBOX_PASSWORD = 'sample-mailbox-password';

export const newAddress = (name = 'sample') =>
  `${name}-${crypto.randomUUID().slice(0, 8)}@example.org`;

/** A mail as bytes. A header that is null is left out, and a list gives several of that name. */
export function mail(headers, body = 'Sample text', encoding = 'utf8') {
  const usual = {
    To: MAILBOX,
    Date: new Date().toUTCString(),
    'Message-ID': `<${crypto.randomUUID()}@example.org>`,
  };
  const lines = Object.entries({ ...usual, ...headers }).flatMap(([name, values]) =>
    [values ?? []].flat().map((value) => `${name}: ${value}`),
  );
  return Buffer.from([...lines, '', body, ''].join('\n').replace(/\r?\n/g, '\r\n'), encoding);
}

/** Headers and a body for `mail`, from parts that are text with their own headers. */
export function multipart(kind, ...parts) {
  const boundary = crypto.randomUUID();
  const body = `${parts.map((part) => `--${boundary}\n${part}\n`).join('')}--${boundary}--`;
  return [{ 'Content-Type': `multipart/${kind}; boundary="${boundary}"` }, body];
}

export const filePart = (name, content, type = 'application/octet-stream') =>
  `Content-Type: ${type}\nContent-Disposition: attachment; filename="${name}"\nContent-Transfer-Encoding: base64\n\n${Buffer.from(content).toString('base64').replace(/.{76}/g, '$&\n')}`;

export function withParts(headers, ...parts) {
  const [type, body] = multipart('mixed', ...parts);
  return mail({ ...headers, ...type }, body);
}

export const diaryOf = async (client, taskId) =>
  (await client.read(`/tasks/${taskId}/posts`)).items;

export const issuesOf = async (client, taskId) =>
  (await client.read(`/issues?taskId=${taskId}`)).items;

export const commentsOn = async (client, { id }) =>
  (await client.read(`/issues/${id}/comments`)).items;

export const logOf = async (admin, q) =>
  (await admin.read(`/received-mail?limit=1000&q=${encodeURIComponent(q)}`)).items.reverse();

/** A POP3 server that can misbehave as Dovecot won't. The real one is in test/interop. */
export async function startPop3() {
  const mails = new Map();
  const serve = (socket) => {
    const listed = [...mails];
    const lines = (text) => `+OK\r\n${text.replace(/^\./gm, '..')}.\r\n`;
    const textOf = (number) => listed[number - 1][1].raw.toString('latin1');
    const answers = {
      PASS: (given) => (given === MAILBOX_PASSWORD ? '+OK\r\n' : '-ERR Wrong password\r\n'),
      STLS: () => '-ERR Not here\r\n',
      UIDL: () => lines(listed.map(([id], index) => `${index + 1} ${id}\r\n`).join('')),
      LIST: (number) => `+OK ${number} ${listed[number - 1][1].size ?? textOf(number).length}\r\n`,
      TOP: (number) => lines(`${textOf(number).split('\r\n\r\n')[0]}\r\n\r\n`),
      RETR: (number) => (listed[number - 1][1].hangsUp ? null : lines(textOf(number))),
      DELE: (number) => mails.delete(listed[number - 1][0]) && '+OK\r\n',
    };
    socket.setNoDelay().on('error', () => {});
    socket.write('+OK Sample server\r\n');
    socket.on('data', (data) => {
      const [command, argument] = data.toString().trim().split(' ');
      const answer = answers[command] ? answers[command](argument) : '+OK\r\n';
      if (answer === null) return socket.destroy();
      // The end of a mail comes in two pieces.
      const cut = command === 'RETR' ? -2 : answer.length;
      socket.write(answer.slice(0, cut), 'latin1');
      if (cut < 0) setTimeout(() => socket.write(answer.slice(cut)), 1);
    });
  };
  const server = createServer(serve).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    mails,
    settings: {
      ...{ address: MAILBOX, protocol: 'pop3', security: 'none', user: 'work' },
      ...{ host: '127.0.0.1', port: server.address().port, authservId: 'mx.example.com' },
      password: MAILBOX_PASSWORD,
    },
    deliver: (raw, faults) => mails.set(crypto.randomUUID(), { raw, ...faults }),
    stop: () => server.close(),
  };
}
