/**
 * Something of every subject, beside what the sample company brings. Each gives the addresses whose
 * answers are to last, so none of those may depend on the day on which it is asked.
 */
import { readFileSync } from 'node:fs';
import * as d from '../support/diagram.js';
import { upload } from '../support/documents.js';
import { PNG } from '../support/organisation.js';
import { schedule } from '../support/scheduler.js';
import { startReceiver } from '../support/webhooks.js';
import { OUTSIDE } from './outside.js';

const [DAY, TEXT] = ['2077-03-01', { text: 'Sample words' }];

async function put(client, path, body) {
  const { status, body: answer } = await client.put(path, body);
  if (status >= 300) throw new Error(`${path}: ${JSON.stringify(answer)}`);
  return answer;
}

async function people({ admin, worker }) {
  await admin.create('/areas', { name: 'Sample area' });
  await put(admin, `/people/${worker.id}/photo`, PNG);
  await worker.create(`/people/${worker.id}/absences`, {
    firstDay: '2078-08-01',
    lastDay: '2078-08-05',
  });
  await put(admin, '/sign-in-settings/passwords', { minLength: 11 });
  await worker.create('/session/second-factor', { password: 'test-password' });
  return ['/people', '/roles', '/areas', `/people/${worker.id}/absences`];
}

async function planning({ admin, worker, plan: { id, A, B, C } }) {
  await admin.create('/task-types', { name: 'Sample type', prefix: 'S' });
  await admin.create(`/projects/${id}/baselines`, { name: 'Sample baseline' });
  await worker.create(`/tasks/${B}/posts`, TEXT);
  await admin.remove(`/tasks/${C}`);
  return [
    '/deletions',
    '/task-types',
    `/projects/${id}/baselines`,
    `/tasks/${A}`,
    `/tasks/${B}/posts`,
  ];
}

async function designing({ admin }) {
  const xml = d.sequence('One', 'Two');
  const { key } = await admin.create('/definitions', xml);
  const { id } = await admin.create('/projects', { name: 'Sample', definition: key, start: DAY });
  await admin.create('/definitions', xml.replace('name="Two"', 'name="Second"'));
  await admin.create('/migrations', { key, from: 1, to: 2 });
  const to = (await admin.hire('Sample deputy', { roles: ['Operational'] })).id;
  const step = await admin.step(id, 'One');
  await admin.create(`/steps/${step.id}/reassign`, { to: admin.id });
  await admin.create(`/steps/${step.id}/delegate`, { to });
  const draft = { name: 'Sample draft', xml, revision: 0, windowId: crypto.randomUUID() };
  await put(admin, `/drafts/${crypto.randomUUID()}`, draft);
  await put(admin, '/secrets/SAMPLE', { value: 'sample', hosts: ['example.com'] });
  const timer = '<timeDate>2077-03-01T08:00:00Z</timeDate>';
  const start = d.event('startEvent', 'start', 'timer', {}, {}, timer);
  await admin.create('/definitions', d.diagram(start, d.step('Late'), d.flow('start', 'Late')));
  return ['/definitions', '/secrets'];
}

async function issues({ admin, plan: { B } }) {
  const { id } = await admin.create('/issues', { taskId: B, title: 'Sample issue' });
  await admin.create(`/issues/${id}/comments`, TEXT);
  const file = await admin.create(`/issues/${id}/attachments?filename=sample.txt`, 'Attached');
  await admin.create(`/tasks/${B}/help-desk`);
  return [`/issues/${id}`, `/issues/${id}/comments`, `/issue-attachments/${file.id}`];
}

async function timeAndMoney({ admin, worker, plan: { id, A, B } }) {
  await worker.create(`/tasks/${B}/worklogs`, { day: '2027-03-01', minutes: 90 });
  await worker.create('/approvals', { kind: 'week', week: '2027-03-01' });
  await put(admin, `/tasks/${A}/budget`, { amount: '10' });
  await admin.create(`/tasks/${A}/additional-costs`, {
    day: DAY,
    description: 'Oak',
    amount: '12.50',
  });
  const rule = { milestones: true, budgets: false, approverIds: [admin.id] };
  await put(admin, `/projects/${id}/approval-rule`, rule);
  await admin.create('/counters', { taskId: A });
  return [`/tasks/${B}/worklogs`, `/tasks/${A}/additional-costs`, `/projects/${id}/approval-rule`];
}

async function documents({ admin, plan: { A }, folder }) {
  const { id } = (await upload(admin, { taskId: A }, 'sample.txt', 'First', 'text/plain')).body;
  await admin.create(`/documents/${id}/upload?filename=sample.txt`, 'Second');
  const storage = await admin.create('/storages', {
    name: 'Sample',
    kind: 'folder',
    location: folder,
  });
  await admin.create(`/tasks/${A}/storage-links`, { storageId: storage.id });
  await put(admin, `/tasks/${A}/public-page`, { sections: ['summary'] });
  return [1, 2].map((version) => `/documents/${id}/versions/${version}`);
}

async function agenda({ admin, worker }) {
  const times = { start: `${DAY}T09:00:00Z`, end: `${DAY}T10:00:00Z`, rule: 'FREQ=DAILY;COUNT=3' };
  const { id } = await admin.create('/events', {
    title: 'Sample',
    ...times,
    attendeeIds: [worker.id],
  });
  await admin.create('/agenda/feed');
  return [`/events/${id}`, `/agenda?from=${DAY}T00:00:00Z&to=2077-03-08T00:00:00Z`];
}

async function talk({ admin, worker }) {
  const to = { to: [admin.id], ...TEXT };
  const { id } = await worker.create('/conversations', { ...to, subject: 'Sample' });
  await worker.create('/sticky-notes', to);
  const board = await admin.create('/boards', { name: 'Sample', memberIds: [worker.id] });
  await admin.create(`/boards/${board.id}/notes`, TEXT);
  const news = await admin.create('/news', { title: 'Sample', ...TEXT });
  return [`/conversations/${id}/messages`, `/boards/${board.id}`, `/news/${news.id}`];
}

/** All are off, so that a restored copy calls nobody. */
async function channels({ admin, plan: { id } }) {
  await put(admin, `/tasks/${id}/subscription`, { events: ['diary.posted'] });
  await admin.create('/feed');
  const receiver = await startReceiver(admin);
  const webhook = await admin.create('/webhooks', { url: receiver.url });
  await admin.create(`/webhooks/${webhook.id}/test`);
  await admin.patch(`/webhooks/${webhook.id}`, { isOn: false });
  await receiver.close();
  const server = { host: 'mail.example.com', password: 'sample' };
  const sender = { port: 587, security: 'starttls', login: 'sample', from: 'sample@example.com' };
  await put(admin, '/mail-settings', { ...server, ...sender, isOn: false });
  await admin.patch('/mail-options', { digestHour: 7 });
  return ['/subscriptions', '/allowed-hosts'];
}

async function finding({ admin, plan: { A } }) {
  await admin.create('/visits', { type: 'task', id: A });
  await admin.create('/filters', { name: 'Sample', list: 'issues', query: {}, isDefault: true });
  const protocol = await admin.create('/protocols', { name: 'Sample' });
  await admin.create(`/protocols/${protocol.id}/numbers`, { subject: 'Sample' });
  const dashboard = await admin.create('/dashboards', { name: 'Sample' });
  await admin.create('/embed-hosts', { host: 'example.com' });
  await admin.create(`/scheduled-jobs/${(await schedule(admin)).id}/runs`);
  const lists = ['/filters', '/custom-fields', '/custom-forms', '/search?q=aisle'];
  return [...lists, `/protocols/${protocol.id}/numbers`, `/dashboards/${dashboard.id}`];
}

async function ownLook({ admin }) {
  await put(admin, '/dashboards/worker', { widgets: [], revision: 0 });
  await put(admin, '/logo', readFileSync('test/fixtures/sample-logo.jpg'));
  await admin.create('/languages', { code: 'eo', name: 'Esperanto' });
  await put(admin, '/languages/eo/labels/steps.pass', { text: 'Vico {pass}' });
  return ['/dashboards/worker', '/logo'];
}

export const SUBJECTS = [
  ...[planning, designing, issues, timeAndMoney, documents, agenda, talk, channels, finding],
  ...[ownLook, ...OUTSIDE, people],
];
