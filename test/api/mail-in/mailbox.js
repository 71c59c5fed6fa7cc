import { forgetOldReceivedMail } from '../../../engine/intake/log.js';
import { replyAddress } from '../../../engine/intake/reply-address.js';
import { LIMITS } from '../../../engine/limits.js';
import { eventually, problem } from '../../support/client.js';
import {
  diaryOf,
  logOf,
  mail,
  MAILBOX,
  MAILBOX_PASSWORD,
  newAddress,
} from '../../support/mail-in.js';
import { answersTo, fromAda, outcomesOf, plan, poll, receive, setMailbox, world } from './world.js';

test('the password is sealed, never shown, and good only for its own server', async () => {
  const { admin, db } = world;
  expect((await setMailbox({ password: undefined, needsPass: true })).status).toBe(200);
  const shown = [await admin.read('/mailbox'), await admin.read('/audit?act=mailbox.changed')];
  expect(shown[1].items[0].changes).toEqual([
    { field: 'DMARC must pass', before: false, after: true },
  ]);
  expect(JSON.stringify(shown) + (await db('mailbox').first()).sealed).not.toContain(
    MAILBOX_PASSWORD,
  );
  expect(await setMailbox({ password: undefined, user: 'other' })).toMatchObject(
    problem(422, 'secret_needed'),
  );
  for (const wrong of [{ user: 'a\r\nDELE 1' }, { host: 'a:993' }, { address: 'work' }]) {
    expect(await setMailbox(wrong)).toMatchObject(problem(422, 'invalid_request'));
  }
  expect(await replyAddress(db)).toBe(MAILBOX);
  await setMailbox({ isOn: false });
  expect(await replyAddress(db)).toBeNull();
});

test('a poll that fails says why, and the settings remember it', async () => {
  await setMailbox({ password: 'wrong' });
  expect(await poll()).toMatchObject(problem(409, 'mailbox_unusable', /refuses the account/));
  expect((await world.admin.read('/mailbox')).lastPoll).toMatchObject({ hasFailed: true });
  await setMailbox({ security: 'starttls' });
  expect(await poll()).toMatchObject(problem(409, 'mailbox_unusable', /offers no STARTTLS/));
  await world.admin.remove('/mailbox');
  expect(await poll()).toMatchObject(problem(409, 'no_mailbox'));
});

test('a mail is handled once: polled together, delivered twice, renumbered, and after its entry has aged', async () => {
  const { admin, db, server } = world;
  const { id } = await plan();
  const mails = [
    fromAda({ Subject: `TASK #${id}#` }),
    fromAda({ Subject: `TASK #${id}#`, 'Message-ID': null }),
  ];
  for (const raw of [...mails, ...mails]) server.deliver(raw);
  expect((await Promise.all([poll(), poll(), poll()])).map((it) => it.status)).toEqual([
    200, 200, 200,
  ]);
  expect(await outcomesOf(world.ada.email)).toEqual(['taken', 'taken']);
  await forgetOldReceivedMail(db, new Date(Date.now() + 91 * 24 * 3_600_000));
  server.mails.clear();
  await receive(...mails);
  expect([(await diaryOf(admin, id)).length, await outcomesOf(world.ada.email)]).toEqual([2, []]);
  expect(await db('mailboxMarks')).toHaveLength(2);
});

test('a poll whose connection to the database dies halfway posts the mail once', async () => {
  const { admin, db, server } = world;
  const { id } = await plan();
  await db.transaction(async (trx) => {
    // The post is written, and its transaction then waits here to write the log.
    await trx.raw('lock table received_mail in share mode');
    server.deliver(fromAda({ Subject: `TASK #${id}#` }));
    void poll();
    await eventually(async () => {
      const { rows } = await db.raw(`select pg_terminate_backend(pid) from pg_stat_activity
        where wait_event_type = 'Lock' and query like 'insert into "received_mail"%'`);
      expect(rows).toHaveLength(1);
    });
    expect(await diaryOf(admin, id)).toEqual([]);
  });
  expect(await receive()).toMatchObject({ outcome: 'taken' });
  expect(await diaryOf(admin, id)).toHaveLength(1);
});

test('a mail that is too large, garbled or fatal to the connection holds up no other', async () => {
  const { admin, server, ada } = world;
  const { id } = await plan();
  const Subject = `TASK #${id}#`;
  await setMailbox({ isOn: false });
  server.deliver(fromAda({ Subject }), { hangsUp: true });
  server.deliver(fromAda({ Subject }), { size: LIMITS.incomingMailBytes + 1 });
  server.deliver(Buffer.from('\0\xff no mail\r\n', 'latin1'));
  server.deliver(fromAda({ Subject }, 'Fine\n.\n..dots'));
  expect(await poll()).toMatchObject(
    problem(409, 'mailbox_unusable', /4 left.*closed the connection/),
  );
  expect(await poll()).toMatchObject(
    problem(409, 'mailbox_unusable', /1 taken, 2 refused, 1 left/),
  );
  expect((await poll()).body.text).toBe('New mail: 1 failed');
  expect((await poll()).body.text).toBe('No new mail');
  expect((await diaryOf(admin, id)).map((post) => post.text)).toEqual(['Fine\n.\n..dots']);
  expect((await answersTo(ada.email))[0].content.text).toContain('limit of 25 MB');
});

test('a mail that has ended the process three times is given up', async () => {
  const { db, server } = world;
  await setMailbox({ isOn: false });
  server.deliver(fromAda({ Subject: 'Fatal' }), { hangsUp: true });
  await poll();
  await db('mailboxMarks').update({ attempts: 3 });
  expect(await receive()).toMatchObject({
    outcome: 'failed',
    reason: expect.stringMatching(/stopped/),
    canRetry: true,
  });
});

test('a refused mail stays on the server, and is taken at another try once its sender is known', async () => {
  const { admin, server, ada } = world;
  const [{ id }, From] = [await plan(), newAddress()];
  await setMailbox({ deletesTaken: true });
  const entry = await receive(
    fromAda({ Subject: `TASK #${id}#` }),
    mail({ From, Subject: `TASK #${id}#` }),
  );
  expect([entry.outcome, entry.canRetry, server.mails.size]).toEqual(['refused', true, 1]);
  await admin.patch(`/people/${ada.id}`, { email: From });
  await admin.create(`/received-mail/${entry.id}/retry`);
  const taken = await receive();
  expect([taken.outcome, server.mails.size]).toEqual(['taken', 0]);
  expect(await admin.post(`/received-mail/${taken.id}/retry`)).toMatchObject(
    problem(409, 'not_retried'),
  );
});

test('one sender’s mail and the answers to it are limited, and forged mail doesn’t use that up', async () => {
  const { admin, ada } = world;
  const forged = fromAda({ 'Authentication-Results': 'mx.example.com; dmarc=fail' });
  await receive(forged, ...Array.from({ length: LIMITS.mailsPerSender + 1 }, () => fromAda({})));
  const reasons = (await logOf(admin, ada.email)).map((entry) => entry.reason);
  expect(reasons.filter((reason) => /More than 60 mails/.test(reason))).toEqual([reasons.at(-1)]);
  expect(await answersTo(ada.email)).toHaveLength(LIMITS.answersPerSender);
});

test('mail past the limit of a poll waits for the next', async () => {
  const automatic = () => fromAda({ 'Auto-Submitted': 'auto-replied' });
  await receive(...Array.from({ length: LIMITS.mailsPerPoll + 1 }, automatic));
  const logged = () => world.db('receivedMail').where({ sender: world.ada.email }).pluck('id');
  expect(await logged()).toHaveLength(LIMITS.mailsPerPoll);
  await receive();
  expect(await logged()).toHaveLength(LIMITS.mailsPerPoll + 1);
});
