import { startMailServer } from '../support/actions.js';
import { Client, eventually } from '../support/client.js';
import { Espalier } from '../support/espalier.js';
import { apartFromShared, settingsFor } from '../support/mail.js';

const EVENTS = 100;
const KILLED_AT = 40;

let api, worker, smtp;
afterAll(() => Promise.all([api?.dispose(), worker?.dispose(), smtp?.close()]));

test('with the mail server stopped during 100 events and the worker killed, every mail arrives under one id', async () => {
  const settings = await apartFromShared('mail_crash');
  [api, worker] = [new Espalier(settings, 'api'), new Espalier(settings, 'worker')];
  await Promise.all([api.start(), worker.start()]);
  smtp = await startMailServer();
  const admin = await Client.signIn(api.url);
  await admin.put('/mail-settings', settingsFor(smtp));
  const log = async (status) => (await admin.read(`/mail-log?status=${status}&limit=1000`)).items;

  const ada = await admin.hire('Sample Ada', { email: 'ada@example.com' });
  const { id } = await admin.create('/projects', { name: 'Outage' });
  await admin.create(`/tasks/${id}/assignments`, { resourceId: ada.id, role: 'Worker' });
  await eventually(async () => expect(await log('sent')).toHaveLength(1));

  await smtp.close();
  const texts = Array.from({ length: EVENTS }, (_, n) => `Post ${n}`);
  for (const text of texts) await admin.create(`/tasks/${id}/posts`, { text });
  const queuedIds = await eventually(async () => {
    const waiting = await log('queued');
    expect(waiting.filter(({ error }) => /ECONNREFUSED/.test(error))).toHaveLength(EVENTS);
    return waiting.map(({ messageId }) => messageId);
  });

  // At the worst moment: the server has a mail, and the worker hasn't heard so.
  smtp = await startMailServer(smtp.port);
  smtp.beforeAnswer = () => smtp.mails.length === KILLED_AT && worker.signal('SIGKILL');
  await worker.exited;
  expect(await log('queued')).toHaveLength(EVENTS - KILLED_AT + 1);
  await worker.start();
  await eventually(async () => expect(await log('sent')).toHaveLength(EVENTS + 1));

  const copies = smtp.mails.map(({ messageId, text }) => `${/Post \d+/.exec(text)} ${messageId}`);
  const mails = [...new Set(copies)].map((each) => each.split(/ (?=<)/));
  expect(mails.map(([text]) => text).sort()).toEqual(texts.sort());
  expect(mails.map(([, messageId]) => messageId).sort()).toEqual(queuedIds.sort());
  expect(copies).toHaveLength(EVENTS + 1);
});
