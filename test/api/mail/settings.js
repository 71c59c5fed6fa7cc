import { useMailServer } from '../../../engine/mail/send.js';
import { describeMailSettings, saveMailSettings } from '../../../engine/mail/settings.js';
import { notify } from '../../../engine/notifications/notify.js';
import { problem } from '../../support/client.js';
import { settingsFor } from '../../support/mail.js';

export function settingsTests(own) {
  let ada, clerk, kept;
  const save = (more) => own.admin.put('/mail-settings', settingsFor(own.smtp, more));
  const tryOut = (more) =>
    own.admin.post('/mail-settings/test', {
      to: 'test@example.com',
      settings: settingsFor(own.smtp, more),
    });

  test('with no server, mail is kept without unsubscribe links or personal messages', async () => {
    ada = await own.hire('Early');
    await own.approval(ada, 'Kept project');
    const notice = { kind: 'message', title: 'Private title', text: 'Private text', path: '/' };
    await notify(own.db, [ada.id], { ...notice, actorId: null, subjectId: ada.id, at: new Date() });
    kept = await own.logged(ada, 'kept', 2);
    const shown = JSON.stringify([await own.admin.read('/kept-mail'), kept]);
    expect(shown).toMatch(/“Review” is waiting for you.*Approve: http/);
    expect(shown).not.toMatch(/unsubscribe|Private/i);
    expect(await own.admin.post(`/mail-log/${kept[0].id}/retry`)).toMatchObject(
      problem(409, 'no_mail_server'),
    );
  });

  test('who manages settings without being an administrator sees no task’s name, and sets no server', async () => {
    const role = { name: 'Clerk', scope: 'global', permissions: ['settings.manage'] };
    await own.admin.create('/roles', role);
    clerk = await own.hire('Clerk', { roles: ['Clerk'] });
    expect((await clerk.read('/kept-mail')).items).toEqual([]);
    expect((await clerk.read('/mail-log')).items).toMatchObject([
      { subject: null },
      { subject: null },
    ]);
    expect((await clerk.read('/mail-log?q=Review')).items).toEqual([]);
    expect((await own.admin.read('/mail-log?q=Review')).items).toHaveLength(1);
    expect((await clerk.put('/mail-settings', settingsFor(own.smtp))).status).toBe(403);
    expect((await clerk.post('/mail-settings/test', { to: ada.email })).status).toBe(403);
  });

  test.each([
    [{ host: 'smtp://127.0.0.1:25' }, /no scheme or port/],
    [{ host: '' }, /server’s name/],
    [{ port: 0 }, /port/],
    [{ from: '' }, /sender/],
    [{ from: 'work@example.com\r\nBcc: spy@example.com' }, /Expected an address/],
  ])('%j is refused', async (wrong, detail) => {
    expect(await save(wrong)).toMatchObject(problem(422, 'invalid_request', detail));
  });

  test('a test tries what is typed, says what is wrong, and saves nothing', async () => {
    expect(await tryOut({ password: 'guess' })).toMatchObject(problem(422, 'test_failed', /login/));
    for (const security of ['starttls', 'tls'])
      expect(await tryOut({ security })).toMatchObject(problem(422, 'test_failed', /TLS|SSL/));
    expect(own.smtp.mails).toEqual([]);
    expect((await tryOut({ from: 'Doe, Inc. <work@example.com>' })).status).toBe(200);
    expect(own.smtp.mails).toMatchObject([
      { recipients: ['test@example.com'], from: { value: [{ name: 'Doe, Inc.' }] } },
    ]);
    expect(await own.admin.read('/mail-settings')).toMatchObject({ isOn: false });
  });

  test('the password is sealed, unrecorded, and goes to no other server', async () => {
    expect((await save()).body).toMatchObject({ isOn: true, hasPassword: true });
    expect((await save({ password: undefined })).body).toMatchObject({ hasPassword: true });
    for (const call of [save, tryOut]) {
      const elsewhere = await call({ password: undefined, host: 'localhost' });
      expect(elsewhere).toMatchObject(problem(422, 'secret_needed'));
    }
    const { items } = await own.admin.read('/audit?act=mail_settings.changed');
    expect(items).toHaveLength(1);
    const { value, sealed } = await own.db('mailSettings').first();
    const seen = [items, await own.admin.read('/mail-settings'), value, String(sealed)];
    expect(JSON.stringify(seen)).not.toContain('p@ss');
  });

  test('once a server is set, reset links use it, and kept mail goes only if asked', async () => {
    await own.stranger.create('/session/reset-link', { login: ada.login });
    await own.mailTo(ada, /new password/);
    expect(await clerk.create('/mail-log/retry')).toEqual({ count: 0 });
    const { id, messageId } = kept.find(({ subject }) => /not shown/.test(subject));
    await clerk.create(`/mail-log/${id}/retry`);
    expect(await own.mailTo(ada, /Private title/)).toMatchObject({ messageId });
    expect((await own.logged(ada, 'sent'))[0].subject).toMatch(/not shown/);
    expect(own.mailsTo(ada)).toHaveLength(2);
    expect(await clerk.post(`/mail-log/${id}/retry`)).toMatchObject(problem(409, 'not_retryable'));
  });

  test('the environment wins, and shows without its password', async () => {
    const from = 'fixed@example.com';
    try {
      useMailServer(undefined, from);
      expect(await describeMailSettings(own.db, own.admin)).toMatchObject({
        ...{ from, login: 'robot', isServerFixed: false, isSenderFixed: true },
      });
      useMailServer({ url: 'smtps://a%40b:hidden@127.0.0.1', from });
      expect(await describeMailSettings(own.db, own.admin)).toEqual({
        ...{ isOn: true, host: '127.0.0.1', port: 465, security: 'tls', login: 'a@b', from },
        ...{ hasPassword: true, isServerFixed: true, isSenderFixed: true, hasLinks: false },
      });
      await expect(
        saveMailSettings(own.db, own.admin, settingsFor(own.smtp), new Date()),
      ).rejects.toThrow(/SMTP_URL/);
    } finally {
      useMailServer(undefined);
    }
  });
}
