/** Subjects whose rows come from other servers, which are mocks here and gone by the backup. */
import assert from 'node:assert/strict';
import { eventually } from '../support/client.js';
import { startBasecamp } from '../support/exchange.js';
import { filePart, mail, startPop3, withParts } from '../support/mail-in.js';
import { startReceiver } from '../support/webhooks.js';

const From = 'sample@example.com';

async function calendars({ admin }) {
  const web = await startReceiver(admin);
  const event = 'BEGIN:VEVENT\nUID:sample\nDTSTART:20770302T090000Z\nSUMMARY:Sample\nEND:VEVENT';
  const body = `BEGIN:VCALENDAR\nVERSION:2.0\n${event}\nEND:VCALENDAR\n`;
  web.answer = () => ({ body });
  await admin.create('/outside-calendars', { name: 'Sample', url: `${web.url}/sample.ics` });
  await web.close();
  await admin.create('/allowed-hosts', { host: 'example.com' });
  return ['/outside-calendars'];
}

async function mailIn({ admin }) {
  const { id } = await admin.plan('');
  const server = await startPop3();
  await admin.create(`/tasks/${id}/assignments`, {
    resourceId: (await admin.hire('Sample sender', { email: `sender.${From}` })).id,
    role: 'Worker',
  });
  assert.equal((await admin.put('/mailbox', server.settings)).status, 200);
  const { helpDesk } = await admin.create(`/tasks/${id}/help-desk`);
  const headers = { From: `sender.${From}`, Subject: `TASK #${id}# Sample` };
  server.deliver(withParts(headers, '\nSample words', filePart('sample.txt', 'Attached')));
  server.deliver(mail({ From: 'outsider@example.org', To: helpDesk, Subject: 'Sample request' }));
  await admin.create('/mailbox/poll');
  await admin.put('/mailbox', { ...server.settings, isOn: false });
  server.stop();
  const [post] = (await admin.read(`/tasks/${id}/posts`)).items;
  return [`/tasks/${id}/posts`, `/post-attachments/${post.attachments[0].id}`, '/received-mail'];
}

async function basecamp({ admin, worker }) {
  const camp = await startBasecamp({ name: 'Sample nickname', email: From });
  const host = await admin.create('/allowed-hosts', { host: camp.host, isPrivate: true });
  const chosen = { projects: [{ id: '1', name: 'Sample shop' }], people: { 11: worker.id } };
  const { id } = await admin.create('/basecamp/imports', { ...camp.access, ...chosen });
  const path = `/basecamp/imports/${id}`;
  await eventually(async () => assert.notEqual((await admin.read(path)).state, 'running'));
  await Promise.all([camp.close(), admin.delete(`/allowed-hosts/${host.id}`)]);
  return [path];
}

export const OUTSIDE = [calendars, mailIn, basecamp];
