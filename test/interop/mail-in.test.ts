import { randomBytes } from 'node:crypto';
import { LIMITS } from '../../engine/limits.js';
import { problem, sharedAdmin } from '../support/client.js';
import {
  commentsOn,
  diaryOf,
  filePart,
  issuesOf,
  logOf,
  mail,
  MAILBOX,
  MAILBOX_PASSWORD,
  newAddress,
  withParts,
} from '../support/mail-in.js';
import { startDovecot } from './dovecot.js';

let admin, dovecot, user, From, taskId, Subject;
const deliver = (mails, folder = 'INBOX') =>
  dovecot.asUser(user, async (client) => {
    for (const raw of mails) await client.append(folder, raw);
  });
const statusOf = (folder) =>
  dovecot.asUser(user, (client) =>
    client.status(folder, { messages: true, unseen: true, uidValidity: true }),
  );
const settings = (protocol, { security = 'tls', ...more } = {}) => ({
  ...{ protocol, security, address: MAILBOX, user, password: MAILBOX_PASSWORD, isOn: false },
  host: '127.0.0.1',
  port: dovecot.ports[protocol][security === 'tls' ? 'tls' : 'plain'],
  caCertificate: dovecot.certificate,
  ...more,
});
const set = async (...given) =>
  expect((await admin.put('/mailbox', settings(...given))).body).toEqual({});
const poll = async () => (await admin.create('/mailbox/poll')).text;
const texts = async () => (await diaryOf(admin, taskId)).map((post) => post.text).reverse();

beforeAll(async () => {
  [admin, dovecot] = [await sharedAdmin(), await startDovecot()];
});
beforeEach(async () => {
  [user, From] = [crypto.randomUUID(), newAddress()];
  const person = await admin.create('/people', { name: 'Sample sender', email: From });
  taskId = (await admin.plan('')).id;
  await admin.create(`/tasks/${taskId}/assignments`, { resourceId: person.id, role: 'Worker' });
  Subject = `TASK #${taskId}#`;
});
afterAll(async () => {
  await admin.delete('/mailbox');
  await dovecot?.stop();
});

describe.each(['imap', 'pop3'])('over %s', (protocol) => {
  const tryOut = (more) => admin.post('/mailbox/test', settings(protocol, more));

  test('the test button signs in with each encryption, or names what is wrong', async () => {
    await deliver([mail({ From, 'Authentication-Results': 'mx.example.com; dmarc=pass' })]);
    for (const security of ['tls', 'starttls', 'none']) {
      expect((await tryOut({ security })).body.findings?.slice(0, 2)).toEqual([
        'Signed in. Mails in the mailbox: 1. Not yet read by Espalier: 1.',
        'The newest mail was checked by “mx.example.com”: DMARC pass.',
      ]);
    }
    for (const [more, reason] of [
      [{ caCertificate: '' }, /certificate isn’t trusted/],
      [{ caCertificate: '', security: 'starttls' }, /certificate isn’t trusted/],
      [{ port: dovecot.ports[protocol].plain }, /doesn’t begin with TLS/],
      [{ password: 'wrong' }, /refuses the account or its password/],
    ]) {
      expect(await tryOut(more)).toMatchObject(problem(409, 'mailbox_unusable', reason));
    }
  });

  test('HTML-only, Latin-1, encoded subjects, prefixes and a binary file arrive whole', async () => {
    await admin.edit(taskId, { name: 'Größe prüfen' });
    const [bytes, latin1] = [randomBytes(300_000), 'text/plain; charset=ISO-8859-1'];
    const inBase64 = Buffer.from('task #größe prüfen# 5 €').toString('base64');
    await deliver([
      mail(
        { From, Subject, 'Content-Type': 'text/html' },
        '<p>Caf&eacute; <b>open</b></p><script>x()</script>',
      ),
      mail(
        { From, Subject, 'Content-Type': latin1, 'Content-Transfer-Encoding': '8bit' },
        'Grüße\n.\n.Punkt',
        'latin1',
      ),
      mail(
        { From, Subject, 'Content-Type': latin1, 'Content-Transfer-Encoding': 'quoted-printable' },
        'Citt=E0 vec=\nchia',
      ),
      mail(
        {
          From,
          Subject: '=?ISO-8859-1?Q?AW=3A_TASK_=23Gr=F6=DFe?=\n =?ISO-8859-1?Q?_pr=FCfen=23?=',
        },
        'AW',
      ),
      mail({ From, Subject: `Re: =?UTF-8?B?${inBase64}?=` }, 'Re'),
      withParts({ From, Subject }, '\nFile', filePart('plan.bin', bytes)),
    ]);
    await set(protocol, { security: 'starttls' });
    expect(await poll()).toBe('New mail: 6 taken');
    expect(await texts()).toEqual([
      'Café open',
      'Grüße\n.\n.Punkt',
      'Città vecchia',
      'AW',
      '**5 €**\n\nRe',
      'File',
    ]);
    const [{ attachments }] = await diaryOf(admin, taskId);
    const file = await fetch(`${admin.url}/api/v1/post-attachments/${attachments[0].id}`, {
      headers: admin.headers,
    });
    expect(bytes.equals(Buffer.from(await file.arrayBuffer()))).toBe(true);
  });

  test('a reply on a closed task, polled three times, makes one post', async () => {
    const first = `<${taskId}@example.org>`;
    await set(protocol);
    await deliver([mail({ From, Subject, 'Message-ID': first }, 'Broken')]);
    await poll();
    await admin.edit(taskId, { status: 'done' });
    const reply = 'Danke!\n\nAm 01.03.27 um 10:00 schrieb Ada:\n> Broken';
    await deliver([mail({ From, Subject: 'AW: Broken', 'In-Reply-To': first }, reply)]);
    expect([await poll(), await poll(), await poll()]).toEqual([
      'New mail: 1 taken',
      'No new mail',
      'No new mail',
    ]);
    expect(await diaryOf(admin, taskId)).toMatchObject([
      { text: 'Broken', replies: [{ text: 'Danke!' }] },
    ]);
    expect((await admin.read(`/tasks/${taskId}`)).status).toBe('done');
  });

  test('a reply to a closed issue, polled three times, makes one comment', async () => {
    const [first, Subject] = [`<issue-${taskId}@example.org>`, `ISSUE #${taskId}# Leak`];
    await set(protocol);
    await deliver([mail({ From, Subject, 'Message-ID': first }, 'Broken')]);
    await poll();
    const [issue] = await issuesOf(admin, taskId);
    const closed = (await admin.read('/issue-statuses')).items.find(({ isClosed }) => isClosed);
    await admin.patch(`/issues/${issue.id}`, { statusId: closed.id });
    await deliver([mail({ From, Subject: `Re: ${Subject}`, 'In-Reply-To': first }, 'Danke!')]);
    for (let round = 0; round < 3; round++) await poll();
    expect(await commentsOn(admin, issue)).toMatchObject([{ text: 'Danke!' }]);
    expect(await issuesOf(admin, taskId)).toMatchObject([{ title: 'Leak', status: closed.name }]);
  });

  test('an oversized mail holds up no other, and only what was taken is deleted', async () => {
    const huge = `${'x'.repeat(1022)}\n`.repeat(LIMITS.incomingMailBytes / 1024);
    await deliver([
      mail({ From, Subject }, huge),
      mail({ From, Subject, 'X-Autoreply': 'yes' }),
      mail({ From, Subject }),
    ]);
    await set(protocol, { deletesTaken: true });
    expect(await poll()).toBe('New mail: 1 taken, 1 ignored, 1 refused');
    expect((await logOf(admin, From))[0]).toMatchObject({
      reason: expect.stringContaining('25 MB'),
      isAnswered: true,
    });
    expect([(await statusOf('INBOX')).messages, await poll()]).toEqual([2, 'No new mail']);
  });
});

test('a changed UIDVALIDITY or protocol repeats no mail and skips none, even without a Message-ID', async () => {
  const [old, fresh] = ['Old', 'New'].map((text) =>
    mail({ From, Subject, 'Message-ID': null }, text),
  );
  const folder = 'Aufträge';
  await set('imap', { folder });
  expect(await admin.post('/mailbox/poll')).toMatchObject(
    problem(409, 'mailbox_unusable', /“Aufträge” can’t be opened/),
  );
  await dovecot.asUser(user, (client) => client.mailboxCreate(folder));
  expect(await poll()).toBe('No new mail');
  await deliver([old], folder);
  await poll();
  const before = await statusOf(folder);
  expect(before.unseen).toBe(1);
  await dovecot.asUser(user, (client) =>
    client.mailboxDelete(folder).then(() => client.mailboxCreate(folder)),
  );
  await deliver([fresh, old], folder);
  expect((await statusOf(folder)).uidValidity).not.toBe(before.uidValidity);
  expect(await poll()).toBe('New mail: 1 taken');
  await deliver([old, fresh]);
  await set('pop3');
  expect([await poll(), await texts()]).toEqual(['No new mail', ['Old', 'New']]);
});
