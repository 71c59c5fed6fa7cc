import { sendDigests } from '../../../engine/mail/digests.js';
import { threadOf } from '../../../engine/mail/queue.js';
import { problem } from '../../support/client.js';
import * as d from '../../support/diagram.js';
import { linkIn, oneClickOf } from './own-espalier.js';

const HOUR = 3_600_000;

const oneClick = (mail) =>
  fetch(oneClickOf(mail), {
    method: 'POST',
    body: new URLSearchParams({ 'List-Unsubscribe': 'One-Click' }),
  });

export function notificationTests(own) {
  test.concurrent('a report comes as an attached PDF', async () => {
    const reader = await own.hire('Reader');
    const { id } = await own.admin.plan('');
    await own.admin.create(`/tasks/${id}/report/mail`, { to: [reader.email], note: 'As agreed' });
    const { text, attachments } = await own.mailTo(reader, /^Report: Plan/);
    expect(text).toContain('As agreed');
    expect(attachments).toMatchObject([
      { filename: expect.stringMatching(/^Plan, .*\.pdf$/), contentType: 'application/pdf' },
    ]);
    expect(attachments[0].content.toString('latin1')).toMatch(/^%PDF-[^]*%%EOF\s*$/);
  });

  test.concurrent(
    'a post comes as text and HTML in its task’s thread, and users’ text stays text',
    async () => {
      const bo = await own.hire('Bo', { name: 'Zoë "Z" <spy@example.com>,' });
      const id = await own.followed(bo, '<b>Roof</b>\r\nBcc: spy@example.com');
      const text = `**Bold** <script>x</script> ![p](http://example.com/p.png) [j](javascript:x) [in](/steps)`;
      const post = await own.post(id, text);
      const [first, mail] = [await own.mailTo(bo, /assigned/), await own.mailTo(bo, /diary/)];

      expect(mail.recipients).toEqual([bo.email]);
      expect(mail.to.value).toEqual([{ name: bo.name, address: bo.email }]);
      expect(mail.subject).toMatch(/^\[<b>Roof<\/b> Bcc: spy@example.com\] .* wrote in the diary/);
      expect(mail.text).toContain(`${own.url}/tasks/${id}\n\n> ${text}`);
      expect(mail.html).toContain('<strong>Bold</strong> &lt;script&gt;');
      expect(mail.html).toContain(`<a href="${own.url}/steps">in</a>`);
      expect(mail.html).not.toMatch(/<b>|<script|<img|href="javascript/);
      expect(mail.headers.get('auto-submitted')).toBe('auto-generated');

      expect(mail).toMatchObject({ inReplyTo: first.inReplyTo, references: first.inReplyTo });
      const thread = { taskId: id, postId: null, issueId: null };
      const found = (...ids) => threadOf(own.db, ['<other@example.com>', ...ids]);
      expect(await found(mail.messageId, mail.inReplyTo)).toEqual({ ...thread, postId: post.id });
      expect(await found(mail.inReplyTo, mail.messageId)).toEqual(thread);
      expect(await found('\0')).toBeNull();
    },
  );

  test.concurrent(
    'one click ends the subscription that brought a mail, or else all mail; a GET ends nothing',
    async () => {
      const cy = await own.hire('Cy');
      const id = await own.followed(cy, 'Followed');
      await own.post(id, 'One');
      const [assigned, posted] = [await own.mailTo(cy, /assigned/), await own.mailTo(cy, /diary/)];
      const state = async () => [
        (await cy.read(`/tasks/${id}/subscriptions`)).own.events.length > 0,
        (await cy.read('/mail-options')).delivery,
      ];
      for (const url of [oneClickOf(posted), linkIn(posted, 'Unsubscribe')])
        expect((await fetch(url)).status).toBe(200);
      expect((await fetch(`${oneClickOf(posted)}x`, { method: 'POST' })).status).toBe(422);
      expect(await state()).toEqual([true, 'instant']);

      expect(posted.headerLines).toContainEqual({
        key: 'list-unsubscribe-post',
        line: 'List-Unsubscribe-Post: List-Unsubscribe=One-Click',
      });
      expect(await (await oneClick(posted)).json()).toEqual({ from: 'tasks' });
      expect(await state()).toEqual([false, 'instant']);
      expect(await (await oneClick(assigned)).json()).toEqual({ from: 'all' });
      expect(await state()).toEqual([false, 'none']);

      await own.approval(cy, 'Unmailed');
      await own.settled();
      expect((await cy.read('/notifications')).items[0].title).toMatch(/Review/);
      expect((await own.admin.read(`/mail-log?q=${cy.email}`)).items).toHaveLength(2);
    },
  );

  test.concurrent(
    'a step’s page says why it can’t be pressed, to those who may know of it',
    async () => {
      const [di, ed, fay] = await Promise.all(['Di', 'Ed', 'Fay'].map((name) => own.hire(name)));
      const projectId = await own.approval([di, ed], 'Signed by two');
      const { id, outcomes } = await di.step(projectId, 'Review');
      const read = (person) => person.get(`/steps/${id}`);
      expect((await read(di)).body).toMatchObject({ id, outcomes });
      expect(await read(fay)).toMatchObject(problem(404, 'not_found'));
      await di.press(projectId, 'Review', { outcome: outcomes[0].id });
      expect(await read(di)).toMatchObject(problem(409, 'step_not_yours', /You have signed/));
      await ed.press(projectId, 'Review', { outcome: outcomes[0].id });
      expect(await read(ed)).toMatchObject(problem(409, 'step_not_open', /completed by you/));
      expect(await read(own.admin)).toMatchObject(problem(409, 'step_not_open', /by Sample Ed/));
      expect(await read(fay)).toMatchObject(problem(404, 'not_found'));
    },
  );

  test.concurrent(
    'a digest comes once at the person’s hour, also after missed runs, and never empty',
    async () => {
      const gus = await own.hire('Gus');
      const options = { delivery: 'digest', digestHour: 7, browserZone: 'Asia/Tokyo' };
      expect((await gus.patch('/mail-options', options)).body.timeZone).toBe('Asia/Tokyo');
      const id = await own.followed(gus, 'Gathered');
      await own.post(id, 'Seen already');
      await own.settled();
      await gus.patch('/notifications', {
        ids: [(await gus.read('/notifications')).items[0].id],
        isRead: true,
      });
      await own.post(id, 'Not yet seen');
      await own.approval(gus, 'Waiting');
      await own.settled();

      // 22:00 UTC is 07:00 in Tokyo.
      const hour = Date.parse('2077-03-01T22:00Z');
      await own
        .db('mailOptions')
        .where({ personId: gus.id })
        .update({ digestedAt: new Date(hour - 24 * HOUR) });
      const runAt = (ms) => sendDigests(own.db, new Date(ms));
      expect(await runAt(hour - 1)).toBe('None was due');
      const both = await Promise.all([runAt(hour + 3 * HOUR), runAt(hour + 3 * HOUR)]);
      expect(both.sort()).toEqual(['None was due', 'Queued 1 digest']);
      expect(await runAt(hour + 24 * HOUR)).toBe('None was due');
      await own.admin.create(`/mail-log/${(await own.logged(gus, 'queued'))[0].id}/retry`);

      const { subject, text } = await own.mailTo(gus, /digest/);
      expect(subject).toBe('Your Espalier digest: 3 notifications');
      expect(text).toMatch(/^Waiting\n[^]*Approve: http[^]*Gathered\n[^]*> Not yet seen/);
      expect(text).not.toContain('Seen already');

      for (const each of ['One', 'Two']) await own.post(id, each);
      await own.settled();
      expect(await runAt(hour + 25 * HOUR)).toBe('None was due');
      await gus.patch('/mail-options', { delivery: 'instant' });
      await own.mailTo(gus, /digest: 2 notifications/);
      expect(own.mailsTo(gus)).toHaveLength(2);
    },
  );

  test('a retry goes to the present address under the same id, and not to who may no longer read', async () => {
    const [hal, ivy] = [await own.hire('Hal'), await own.hire('Ivy')];
    own.smtp.refusals = { [hal.email]: 550, [ivy.email]: 550, 'jo@example.com': 550 };
    await own.followed(hal, 'Misspelt');
    const projectId = await own.followed(ivy, 'Withdrawn');
    const mailing = d.action('Tell', 'mail', { to: 'jo@example.com', subject: 'From an action' });
    await own.admin.launch(d.diagram(d.start(), mailing, d.path('start', 'Tell')));
    const [[failed], , [action]] = await Promise.all(
      [hal, ivy, { email: 'jo@example.com' }].map((person) => own.logged(person, 'failed')),
    );
    expect(failed).toMatchObject({ attempts: 1, error: expect.stringContaining('550') });
    expect(action).toMatchObject({ kind: 'action', subject: 'From an action', canRetry: true });

    own.smtp.refusals = {};
    await own.admin.patch(`/people/${hal.id}`, { email: 'mended@example.com' });
    const { id } = await own
      .db('assignments')
      .first()
      .where({ taskId: projectId, resourceId: ivy.id });
    await own.admin.remove(`/assignments/${id}`);
    expect(await own.admin.create('/mail-log/retry')).toEqual({ count: 2 });
    await own.admin.create(`/mail-log/${action.id}/retry`);
    const mended = await own.mailTo({ email: 'mended@example.com' }, /Misspelt/);
    expect(mended.messageId).toBe(failed.messageId);
    expect((await own.mailTo({ email: 'jo@example.com' }, /action/)).messageId).toBe(
      action.messageId,
    );
    await own.logged(ivy, 'dropped');
    expect(own.mailsTo(ivy)).toEqual([]);
  });
}
