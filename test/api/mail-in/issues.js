import { eventually } from '../../support/client.js';
import { commentsOn, filePart, issuesOf, mail, withParts } from '../../support/mail-in.js';
import { fromAda, hire, plan, poll, receive, world } from './world.js';

test('ISSUE files one with the mail’s priority and attachments, and a reply is one comment', async () => {
  const { admin, ada } = world;
  const { id } = await plan();
  const headers = { From: ada.email, Subject: `issue #${id}# Leak`, 'Message-ID': `<${id}@x>` };
  await receive(withParts({ ...headers, 'X-Priority': '1' }, '\nWet', filePart('a.txt', 'x')));
  const [issue] = await issuesOf(ada, id);
  expect(await ada.read(`/issues/${issue.id}`)).toMatchObject({
    ...{ title: 'Leak', description: 'Wet', severity: 'high', requester: { id: ada.id } },
    attachments: [{ name: 'a.txt' }],
  });
  const closed = (await ada.read('/issue-statuses')).items.find(({ isClosed }) => isClosed);
  await admin.patch(`/issues/${issue.id}`, { statusId: closed.id });
  const reply = { Subject: `Re: ${headers.Subject}`, 'In-Reply-To': `<${id}@x>` };
  await receive(fromAda(reply, 'Thanks\n> Wet'));
  await poll();
  await poll();
  const stranger = await hire('Sample outsider');
  expect((await receive(mail({ ...reply, From: stranger.email }))).outcome).toBe('refused');
  expect(await issuesOf(ada, id)).toMatchObject([{ status: closed.name }]);
  expect(await commentsOn(ada, issue)).toMatchObject([{ text: 'Thanks', byMail: true }]);
});

test('a reply to Espalier’s mail about an issue is a comment', async () => {
  const { admin, ada, db } = world;
  const { id: taskId } = await plan();
  const issue = await admin.create('/issues', { taskId, title: 'Leak', assigneeId: ada.id });
  // Ada hears by mail that it is hers.
  const sent = () => db('outgoingMail').first().where({ issueId: issue.id });
  const messageId = await eventually(async () => (await sent()).messageId);
  await receive(fromAda({ Subject: 'Re: Leak', 'In-Reply-To': messageId }, 'On it'));
  expect(await commentsOn(ada, issue)).toMatchObject([{ text: 'On it', person: { id: ada.id } }]);
});

test('TO-DO notes one for the sender', async () => {
  await receive(fromAda({ Subject: 'to-do Call back' }));
  expect((await world.ada.read('/issues?kind=todos')).items).toMatchObject([
    { title: 'Call back' },
  ]);
});
