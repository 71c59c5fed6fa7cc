import { queueMail } from '../../../engine/mail/queue.js';
import { diaryOf, filePart, mail, MAILBOX, newAddress, withParts } from '../../support/mail-in.js';
import { answersTo, fromAda, hire, plan, receive, setMailbox, world } from './world.js';

const refused = (reason, isAnswered) => ({
  outcome: 'refused',
  reason: expect.stringMatching(reason),
  isAnswered,
});
const unique = () => crypto.randomUUID().slice(0, 8);

test('TASK posts as the sender, with attachments that only the task’s readers can download', async () => {
  const { admin, ada } = world;
  const [{ id }, outsider] = [await plan(), await hire('Sample outsider')];
  const headers = { From: ada.email.toUpperCase(), Subject: `Fwd: task #${id}# Minutes` };
  const page = '<script>alert(1)</script>';
  const raw = withParts(headers, '\n*Notes*\n> kept', filePart('Grüße.html', page, 'text/html'));
  expect(await receive(raw)).toMatchObject({
    outcome: 'taken',
    task: { id },
    person: { id: ada.id },
  });
  const [post] = await diaryOf(admin, id);
  expect(post).toMatchObject({
    ...{ person: { id: ada.id }, byMail: true, outsider: null },
    text: '**Minutes**\n\n\\*Notes\\*\n\\> kept',
    attachments: [{ name: 'Grüße.html', type: 'text/html', size: page.length }],
  });
  const path = `/post-attachments/${post.attachments[0].id}`;
  const file = await ada.get(path);
  expect([file.body, Object.fromEntries(file.headers)]).toMatchObject([
    page,
    {
      'content-type': 'application/octet-stream',
      'content-disposition': expect.stringMatching(/^attachment;/),
      'content-security-policy': expect.stringContaining('sandbox'),
    },
  ]);
  expect((await outsider.get(path)).status).toBe(404);
  await ada.remove(`/posts/${post.id}`);
  expect((await ada.get(path)).status).toBe(404);
});

test('TASK makes documents of its attachments, and a version of one that has the same name', async () => {
  const { admin, ada } = world;
  const { id } = await plan();
  const send = (content) =>
    receive(
      withParts(
        { From: ada.email, Subject: `TASK #${id}#` },
        '',
        filePart('Offer.txt', content, 'text/plain'),
      ),
    );
  const documents = async () => (await admin.read(`/documents?taskId=${id}`)).items;
  for (const content of ['one', 'one', 'two']) await send(content);
  const [offer] = await documents();
  expect(offer).toMatchObject({
    title: 'Offer.txt',
    newest: { number: 2, person: { id: ada.id } },
  });
  await admin.put(`/documents/${offer.id}/lock`);
  await send('three');
  expect((await documents()).map(({ newest }) => newest.number)).toEqual([1, 2]);
});

test('a reference is a code, then an id, then a name, among what the sender may read', async () => {
  const { admin, ada } = world;
  const [ids, hidden] = [await plan('A B C D E'), await admin.plan('H G')];
  const [code, name, twice, secret] = [unique(), `Größe  ${unique()}`, unique(), unique()];
  await admin.editMany(
    ids.id,
    { action: 'edit', id: ids.A, code, name: ids.B },
    { action: 'edit', id: ids.B, name: code },
    { action: 'edit', id: ids.C, name },
    { action: 'edit', id: ids.D, name: twice },
    { action: 'edit', id: ids.E, name: twice },
  );
  await admin.editMany(
    hidden.id,
    { action: 'edit', id: hidden.H, name },
    { action: 'edit', id: hidden.G, name: secret },
  );
  const send = (ref) =>
    receive(fromAda({ Subject: `TASK #${ref}#`, 'Message-ID': `<${unique()}@x>` }));
  for (const [ref, id] of [
    [code.toUpperCase(), ids.A],
    [ids.B, ids.B],
    [name.replace('G', 'g'), ids.C],
  ]) {
    expect((await send(ref)).task?.id).toBe(id);
  }
  expect(await send(twice)).toMatchObject(refused(/ambiguous/, true));
  for (const ref of [secret, hidden.G, '%'])
    expect(await send(ref)).toMatchObject(refused(/No task that you may see/, true));
  const [answer] = await answersTo(ada.email);
  expect(answer).toMatchObject({
    inReplyTo: expect.stringMatching(/@x>/),
    subject: `Re: TASK #${twice}#`,
  });
  expect(answer.content.text).toMatch(new RegExp(`#${ids.D}# is .*\n#${ids.E}# is `));
});

test('a person is told at their own address what wasn’t taken', async () => {
  const { ada } = world;
  const { id } = await plan();
  for (const [Subject, reason, body] of [
    ['ISSUE Leak', /names no task/],
    ['to-do', /no text/, ''],
    ['Hello', /begin the subject with TASK/],
    ['TASK P1', /names no task/],
    [`TASK #${id}#`, /no text/, ''],
  ]) {
    const raw = fromAda({ Subject, 'Reply-To': 'victim@example.net' }, body);
    expect(await receive(raw)).toMatchObject(refused(reason, true));
  }
  expect(await receive(fromAda({ Date: 'Mon, 1 Mar 2010 10:00:00 +0000' }))).toMatchObject(
    refused(/./, false),
  );
  expect(await answersTo(ada.email)).toHaveLength(5);
  const reader = await hire('Sample reader', { roles: ['Supervisor'] });
  const raw = mail({ From: reader.email, Subject: `TASK #${id}#` });
  expect(await receive(raw)).toMatchObject(refused(/not write in it/, true));
});

test('strangers, shared addresses, forgeries and machines get nothing in and nothing back', async () => {
  const { admin, ada } = world;
  const { id } = await plan();
  const [stranger, shared, gone] = [newAddress(), newAddress(), newAddress()];
  const add = async (email) => (await admin.create('/people', { name: 'Sample twin', email })).id;
  await Promise.all([add(shared), add(shared)]);
  for (const email of [gone, ada.email])
    await admin.patch(`/people/${await add(email)}`, { isDisabled: true });
  const send = (headers) => receive(fromAda({ Subject: `TASK #${id}#`, ...headers }));
  const results = (...verdicts) => ({
    'Authentication-Results': verdicts.map((it) => `mx.example.com; dmarc=${it}`),
  });
  expect(await send({ From: stranger })).toMatchObject(refused(/Nobody here/, false));
  expect(await send({ From: shared })).toMatchObject(refused(/Several people/, false));
  expect(await send({ From: gone })).toMatchObject(refused(/disabled/, false));
  expect(await send(results('fail', 'pass'))).toMatchObject(refused(/failed .* DMARC/, false));
  for (const headers of [
    { 'Auto-Submitted': 'auto-replied' },
    { 'Return-Path': '<>' },
    { From: MAILBOX },
  ]) {
    expect(await send(headers)).toMatchObject({ outcome: 'ignored', isAnswered: false });
  }
  await setMailbox({ needsPass: true });
  const claimed = { 'Authentication-Results': 'other.example; dmarc=pass' };
  expect(await send(claimed)).toMatchObject(refused(/no DMARC pass/, false));
  expect(await diaryOf(admin, id)).toEqual([]);
  for (const address of [stranger, shared, gone, ada.email])
    expect(await answersTo(address)).toEqual([]);
  expect(await send(results('pass'))).toMatchObject({ outcome: 'taken' });
});

test('a reply joins its thread without its quotation, with the sender’s rights', async () => {
  const { admin, ada, db } = world;
  const { id, Other } = await plan('Other');
  const { id: postId } = await admin.create(`/tasks/${id}/posts`, { text: 'Ready?' });
  async function sent(thread) {
    const [key, to] = [unique(), { name: 'Ada', address: ada.email }];
    await queueMail(db, { key, to, subject: 'News', text: 'Ready?', thread }, new Date());
    return (await db('outgoingMail').first().where({ key })).messageId;
  }
  const [aboutPost, aboutTask] = [
    await sent({ taskId: id, postId }),
    await sent({ taskId: id, postId: null }),
  ];
  const own = `<${unique()}@x>`;
  await receive(
    fromAda(
      { Subject: 'AW: To do list', 'In-Reply-To': aboutPost, 'Message-ID': own },
      'Yes.\n\nAm 1.3. schrieb Bo:\n> Ready?',
    ),
    fromAda(
      { Subject: 'Re: News', References: `${aboutTask} ${own} <unknown@x>` },
      'Tomorrow.\n-- \nAda',
    ),
    fromAda({ Subject: 'Re: News', 'In-Reply-To': aboutTask }, 'Seen.'),
    fromAda({ Subject: `Re: TASK #${Other}#`, 'In-Reply-To': aboutPost }, 'Elsewhere.'),
  );
  const [fresh, thread] = await diaryOf(admin, id);
  expect([fresh.text, thread.replies]).toMatchObject([
    'Seen.',
    [
      { text: 'Yes.', parentId: postId },
      { text: 'Tomorrow.', parentId: thread.replies[0].id },
    ],
  ]);
  expect(await diaryOf(admin, Other)).toMatchObject([{ text: 'Elsewhere.' }]);
  const outsider = await hire('Sample outsider');
  const raw = mail({ From: outsider.email, 'In-Reply-To': aboutPost });
  expect(await receive(raw)).toMatchObject(refused(/no such task/, true));
  expect(await receive(fromAda({ 'Message-ID': aboutPost }))).toMatchObject({ outcome: 'ignored' });
});

test('a reply that repeats the verb joins its thread, though the task has been renamed', async () => {
  const [{ id }, name, first] = [await plan(), unique(), `<${unique()}@x>`];
  await world.admin.edit(id, { name });
  await receive(fromAda({ Subject: `TASK #${name}#`, 'Message-ID': first }, 'One'));
  await world.admin.edit(id, { name: 'Renamed' });
  await receive(fromAda({ Subject: `Re: TASK #${name}#`, 'In-Reply-To': first }, 'Two'));
  expect(await diaryOf(world.admin, id)).toMatchObject([
    { text: 'One', replies: [{ text: 'Two' }] },
  ]);
});
