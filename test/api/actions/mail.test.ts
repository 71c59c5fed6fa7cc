import { perform } from '../../../engine/actions/perform.js';
import { LIMITS } from '../../../engine/limits.js';
import { forgetOldMail } from '../../../engine/mail/outbox.js';
import { useMailServer } from '../../../engine/mail/send.js';
import { connect } from '../../../engine/store/connection.js';
import { attemptWith, startMailServer } from '../../support/actions.js';
import { eventually, shared, sharedAdmin } from '../../support/client.js';

const from = 'Espalier <robot@example.com>';
let admin, db, smtp, ada, projectId;
const attempt = (variables) => attemptWith(variables, { db, projectId, processId: projectId });
const mail = (inputs, given = attempt()) =>
  perform({ type: 'mail', inputs: { subject: 'Hello', ...inputs } }, given);

beforeAll(async () => {
  [admin, db, smtp] = [
    await sharedAdmin(),
    connect(shared().databaseUrl, console.warn),
    await startMailServer(),
  ];
  const boss = await admin.create('/people', { name: 'Sample boss', email: 'boss@example.com' });
  ada = await admin.hire('Sample Ada', {
    email: 'ada@example.com',
    managerId: boss.id,
    roles: ['Operational'],
  });
  projectId = (await ada.create('/projects', { name: 'Mailing' })).id;
});
beforeEach(() => {
  Object.assign(smtp, { mails: [], refusals: {} });
  useMailServer({ url: smtp.url, from });
});
afterAll(() => Promise.all([db.destroy(), smtp.close()]));

test('mail goes to addresses, logins and the starter’s manager, and a value adds no header', async () => {
  const inputs = {
    to: `${ada.login.toUpperCase()}, {{ more }}`,
    bcc: 'starter-manager',
    subject: 'Zoë: {{ said }}',
    text: '<b>{{ said }}</b>',
  };
  const said = 'yes\r\nBcc: spy@example.com';
  await mail(inputs, attempt({ said, more: ['"Doe, Jo" <jo@example.com>'] }));
  expect(smtp.mails).toMatchObject([
    {
      recipients: ['ada@example.com', 'jo@example.com', 'boss@example.com'],
      from: { value: [{ address: 'robot@example.com' }] },
      to: { value: [{ name: 'Sample Ada' }, { name: 'Doe, Jo' }] },
      subject: 'Zoë: yes Bcc: spy@example.com',
      text: '<b>yes\nBcc: spy@example.com</b>\n',
      html: false,
    },
  ]);
  expect(smtp.mails[0].headers.has('bcc')).toBe(false);
});

test('somebody who is disabled gets no mail, by id or by address, and that is no failure', async () => {
  const email = `${crypto.randomUUID()}@example.com`;
  const { id } = await admin.create('/people', { name: 'Sample leaver', email, isDisabled: true });
  await mail({ to: id });
  await mail({ to: `${id}, ${ada.login}`, cc: email.toUpperCase() });
  expect(smtp.mails).toMatchObject([{ recipients: ['ada@example.com'] }]);
});

test.each([
  ['a@example.com\r\nBcc: spy@example.com', /is no mail address/],
  ['nobody-at-all', /names nobody/],
  ['admin', /has no mail address/],
  [null, /no recipient/],
  [
    Array.from({ length: LIMITS.mailRecipients + 1 }, (_, n) => `p${n}@example.com`),
    /more than 50/,
  ],
])('wrong recipients (%#) get nothing sent', async (who, message) => {
  await expect(mail({ to: '=who' }, attempt({ who }))).rejects.toMatchObject({
    code: 'mail_recipient',
    message: expect.stringMatching(message),
  });
  expect(smtp.mails).toEqual([]);
});

test('repeats send one copy; one after a crash has the same Message-ID, and a new pass another', async () => {
  const once = attempt();
  await Promise.allSettled([mail({ to: 'starter' }, once), mail({ to: 'starter' }, once)]);
  await mail({ to: 'starter' }, once);
  expect(smtp.mails).toHaveLength(1);
  await db('outgoingMail')
    .where({ key: once.idempotencyKey })
    .update({ status: 'sending', createdAt: new Date(Date.now() - 7_000) });
  await mail({ to: 'starter' }, once);
  await mail({ to: 'starter' });
  expect(smtp.mails.map(({ messageId }) => messageId === smtp.mails[0].messageId)).toEqual([
    true,
    true,
    false,
  ]);
});

test('an attempt keeps its claim while the server is slow, so another sends no copy', async () => {
  const once = attempt();
  const row = () => db('outgoingMail').where({ key: once.idempotencyKey });
  let second;
  smtp.beforeAnswer = async () => {
    smtp.beforeAnswer = undefined;
    await row().update({ createdAt: new Date(0) });
    await eventually(async () =>
      expect(await row().where('createdAt', '>', new Date(0))).toHaveLength(1),
    );
    second = await mail({ to: 'starter' }, once).catch((error) => error);
  };
  await mail({ to: 'starter' }, once);
  expect(second).toMatchObject({ code: 'mail_unavailable', isPassing: true });
  expect(smtp.mails).toHaveLength(1);
});

test('a refusal for now is passing, one for good is not, and a retry then sends', async () => {
  const once = attempt();
  for (const [reply, code, isPassing] of [
    [451, 'mail_unavailable', true],
    [550, 'mail_refused', false],
  ]) {
    smtp.refusals = { 'ada@example.com': reply };
    await expect(mail({ to: 'starter' }, once)).rejects.toMatchObject({ code, isPassing });
  }
  await expect(mail({ to: 'starter, jo@example.com' }, once)).rejects.toThrow(
    /went out, but not to ada@example.com/,
  );
  await mail({ to: 'starter, jo@example.com' }, once);
  expect(smtp.mails).toMatchObject([{ recipients: ['jo@example.com'] }]);
});

test('a wrong password is a failure that doesn’t show it', async () => {
  useMailServer({ url: smtp.url.replace('p%40ss', 'guess'), from });
  await expect(mail({ to: 'starter' })).rejects.toMatchObject({
    code: 'mail_refused',
    message: expect.not.stringContaining('guess'),
  });
});

test('with no server, mail is kept once for the admin to read, until it is old', async () => {
  useMailServer(undefined);
  const once = attempt();
  for (const given of [once, once]) await mail({ to: 'starter', text: 'Kept' }, given);
  const kept = async () =>
    (await admin.read('/kept-mail')).items.filter((each) => each.projectId === projectId);
  await forgetOldMail(db, new Date());
  expect(await kept()).toMatchObject([
    { to: [{ address: 'ada@example.com' }], subject: 'Hello', text: 'Kept' },
  ]);
  await db('outgoingMail').where({ projectId }).update({ createdAt: '2001-01-01' });
  await forgetOldMail(db, new Date());
  expect(await kept()).toEqual([]);
});
