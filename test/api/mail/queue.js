import { once } from 'node:events';
import { createServer } from 'node:net';
import { pumpMail } from '../../../engine/mail/pump.js';
import { queueMail, threadOf } from '../../../engine/mail/queue.js';
import { useMailServer } from '../../../engine/mail/send.js';
import { eventually } from '../../support/client.js';

const [MINUTE, DAY] = [60_000, 24 * 3_600_000];
/** So far ahead that the worker leaves this mail to the tests' own pump. */
const at = (ms) => new Date(Date.parse('2077-03-01T00:00Z') + ms);

export function queueTests(own) {
  const use = (url) => useMailServer({ url, from: 'work@example.com' });
  const queue = (key, more = {}, db = own.db) => {
    const to = { name: '', address: `${key}@example.com` };
    return queueMail(db, { key, to, subject: key, text: 'Text', ...more }, at(0));
  };
  // A round that found the worker at the queue has no list of faults.
  const pump = (ms) =>
    eventually(async () => expect((await pumpMail(own.db, at(ms))).faults).toEqual([]), 5_000);
  const rows = () => own.db('outgoingMail').where({ kind: 'answer' }).orderBy('createdAt');
  const statuses = async () => (await rows()).map((row) => `${row.status} ${row.attempts}`);

  beforeEach(async () => {
    await rows().delete();
    use(own.smtp.url);
  });
  afterAll(() => useMailServer(undefined));

  test('a letter goes once, only if its transaction commits, and answers a mail', async () => {
    const { id: taskId } = await own.admin.create('/projects', { name: 'Help desk' });
    const thread = { taskId, postId: null, issueId: null };
    const undone = own.db.transaction((trx) =>
      queue('undone', {}, trx).then(() => trx.rollback(new Error('Undone'))),
    );
    await expect(undone).rejects.toThrow('Undone');
    for (const text of ['First\0', 'Second'])
      await queue('once', { text, thread, inReplyTo: '<asked@example.com>' });
    await queue('odd', { inReplyTo: '<a@b>\r\nBcc: spy@example.com', subject: 'a\r\nb' });
    await queue('wrong', { to: { name: '', address: 'a@example.com, spy@example.com' } });
    await pump(0);
    await pump(DAY);

    expect(await statuses()).toEqual(['sent 1', 'sent 1', 'failed 1']);
    const [mail, odd] = own.smtp.mails.slice(-2);
    expect(mail).toMatchObject({ text: 'First\ufffd\n', inReplyTo: '<asked@example.com>' });
    expect(mail.headers.get('auto-submitted')).toBe('auto-replied');
    expect(await threadOf(own.db, [mail.messageId])).toEqual(thread);
    expect([odd.subject, odd.inReplyTo]).toEqual(['a b', undefined]);
    expect((await rows())[0].content).toBeNull();
  });

  test('a refusal for now holds up no other mail, is tried ever less often, and fails after four days', async () => {
    own.smtp.refusals = { 'later@example.com': 451 };
    for (const key of ['later', 'now']) await queue(key);
    for (const [ms, status] of [
      [0, 'queued 1'],
      [20 * MINUTE, 'queued 2'],
      [24 * MINUTE, 'queued 2'],
      [26 * MINUTE, 'queued 3'],
      [4 * DAY + MINUTE, 'failed 4'],
    ]) {
      await pump(ms);
      expect(await statuses()).toEqual([status, 'sent 1']);
    }
  });

  test('a server that hangs up, or refuses the login, costs one attempt for all, and loses nothing', async () => {
    let connections = 0;
    const rude = createServer((socket) => socket.destroy(void connections++));
    await once(rude.listen(0, '127.0.0.1'), 'listening');
    for (const key of ['a', 'b', 'c']) await queue(key);
    use(`smtp://127.0.0.1:${rude.address().port}`);
    await pump(0).finally(() => rude.close());
    expect([connections, await statuses()]).toEqual([1, ['queued 1', 'queued 0', 'queued 0']]);

    use(own.smtp.url.replace('p%40ss', 'guess'));
    await pump(DAY);
    expect(await statuses()).toEqual(['queued 1', 'queued 1', 'queued 0']);
    expect((await rows())[2].error).toMatch(/Invalid login/);

    // One mail that gets through ends the pause of the others.
    use(own.smtp.url);
    await queue('d');
    await pump(DAY + MINUTE);
    await pump(DAY + 2 * MINUTE);
    expect(await statuses()).toEqual(['sent 2', 'sent 2', 'sent 1', 'sent 1']);
  });
}
