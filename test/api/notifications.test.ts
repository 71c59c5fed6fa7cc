import { raiseAlerts } from '../../engine/notifications/alerts.js';
import { eventually, problem, sharedAdmin } from '../support/client.js';
import * as d from '../support/diagram.js';
import { useInboxes } from '../support/inbox.js';

const { db, heard, titles } = useInboxes();

let admin;
beforeAll(async () => (admin = await sharedAdmin()));

const assign = (taskId, person, role = 'Worker') =>
  admin.create(`/tasks/${taskId}/assignments`, { resourceId: person.id, role });
const follow = (person, taskId, events, withDescendants = true) =>
  person.put(`/tasks/${taskId}/subscription`, { events, withDescendants });

/** Somebody with that role on the task, who has heard of it already. */
async function staff(taskId, role) {
  const person = await admin.hire(`Sample ${role}`);
  const { id: assignmentId } = await assign(taskId, person, role);
  await heard(person);
  return Object.assign(person, { assignmentId });
}

test('a press tells who is next, a rewind tells the manager, and nobody hears of their own', async () => {
  const [maker, checker, manager] = await Promise.all(
    ['maker', 'checker', 'manager'].map((name) => admin.hire(`Sample ${name}`)),
  );
  const xml = d.diagram(
    [d.start(), d.steps('Make', 'Check'), d.xor('ok'), d.end()],
    d.path('start', 'Make', 'Check', 'ok'),
    d.flow('ok', 'Make', { id: 'again', name: 'Again' }),
    d.flow('ok', 'end', { name: 'Fine' }),
  );
  const assignees = { Make: [maker.id], Check: [checker.id], 'Project manager': [manager.id] };
  const id = await admin.launch(xml, { assignees, start: '2077-03-01' });
  const step = await maker.step(id, 'Make');
  expect(await heard(maker)).toMatchObject([
    { title: '“Make” is waiting for you', lines: [{ stepId: step.id }] },
  ]);
  expect(await titles(checker)).toEqual(['You were assigned to “Check” as Worker']);
  await heard(manager);

  await maker.press(id, 'Make');
  expect(await titles(checker)).toEqual(['“Check” is waiting for you']);
  expect([await heard(maker), await heard(manager)]).toEqual([[], []]);
  expect((await maker.read('/notifications')).items[0].lines[0].stepId).toBeNull();

  await checker.press(id, 'Check', { outcome: 'again' });
  expect(await titles(maker)).toEqual(['“Make” is waiting for you']);
  expect(await heard(manager)).toMatchObject([
    { kind: 'process.rewound', actor: { id: checker.id }, project: { id } },
  ]);
});

test('a change that moves 500 tasks makes one message a person', async () => {
  const names = Array.from({ length: 500 }, (_, at) => `T${at}`);
  const links = names.slice(1).map((name, at) => `${names[at]}>${name}`);
  const { id, T0, T7 } = await admin.plan(names.join(' '), ...links);
  const [worker, watcher] = [await staff(T7, 'Worker'), await staff(id, 'Stakeholder')];
  await follow(watcher, id, ['task.dates']);

  await admin.edit(T0, { start: '2077-03-08' });
  const [message, ...others] = await heard(watcher);
  expect([message.lines.length + message.more, others]).toEqual([501, []]);
  expect(message.title).toMatch(/, and 500 more$/);
  expect(await titles(worker)).toEqual(['“T7” moved to 17 Mar 2077']);
});

test('descendants count only if asked for, and only those that the person may read', async () => {
  const { id, A, a1, B } = await admin.plan('A (a1) B');
  const watcher = await staff(id, 'Stakeholder');
  const post = (taskId) => admin.create(`/tasks/${taskId}/posts`, { text: 'Secret' });
  await follow(watcher, A, ['diary.posted'], false);
  for (const each of [A, a1, B]) await post(each);
  expect(await heard(watcher)).toMatchObject([{ taskId: A, text: 'Secret' }]);

  await follow(watcher, id, ['diary.posted']);
  await admin.patch(`/tasks/${id}/access`, { passesPermissions: false });
  for (const each of [id, B]) await post(each);
  expect(await heard(watcher)).toMatchObject([{ taskId: id }]);
  expect(await db('notifications').where({ personId: watcher.id, taskId: B })).toEqual([]);

  await admin.remove(`/assignments/${watcher.assignmentId}`);
  expect((await watcher.read('/notifications')).items).toEqual([]);
});

test('an answer reaches the post’s author once, and a removed post leaves the inbox', async () => {
  const { A } = await admin.plan('A');
  const worker = await staff(A, 'Worker');
  const { id: parentId } = await worker.create(`/tasks/${A}/posts`, { text: 'Oak or ash?' });
  const { id } = await admin.create(`/tasks/${A}/posts`, { text: 'Oak', parentId });
  expect(await heard(worker)).toMatchObject([{ text: 'Oak', lines: [{ kind: 'diary.replied' }] }]);
  await admin.remove(`/posts/${id}`);
  expect((await worker.read('/notifications')).items).toMatchObject([{ kind: 'assigned' }]);
});

test('a deputy and a delegate hear of the step, though they may not read its task', async () => {
  const [signer, deputy, delegate] = await Promise.all(
    ['signer', 'deputy', 'delegate'].map((name) => admin.hire(`Sample ${name}`)),
  );
  const away = { firstDay: '2020-01-01', lastDay: '2090-01-01', deputyId: deputy.id };
  const absence = await signer.create(`/people/${signer.id}/absences`, away);
  const id = await admin.launch(d.sequence('A'), { assignees: { A: [signer.id] } });
  expect(await titles(deputy)).toEqual(['“A” is waiting for you, in place of Sample signer']);
  await signer.remove(`/absences/${absence.id}`);
  expect((await deputy.read('/notifications')).items).toEqual([]);

  await signer.create(`/steps/${(await signer.step(id, 'A')).id}/delegate`, { to: delegate.id });
  expect((await heard(delegate))[0]).toMatchObject({ kind: 'step.yours' });
});

test('roles bring defaults, which a person can list and clear, and an assigner push again', async () => {
  const { id, A } = await admin.plan('A');
  const [worker, outsider] = [await staff(A, 'Worker'), await admin.hire('Sample outsider')];
  const own = async () => (await worker.read('/subscriptions')).items;
  const defaults = await own();
  expect(defaults).toMatchObject([{ id: A, source: 'role' }]);

  await worker.remove('/subscriptions');
  await admin.edit(A, { status: 'suspended' });
  expect([await own(), await heard(worker)]).toEqual([[], []]);

  await admin.create(`/tasks/${A}/subscriptions`, { personIds: [worker.id] });
  await admin.edit(A, { status: 'active' });
  expect([await own(), await titles(worker)]).toEqual([defaults, ['“A” is now active']]);

  const push = (person) =>
    admin.post(`/tasks/${A}/subscriptions`, { personIds: [person.id], events: ['milestone.near'] });
  expect(await push(outsider)).toMatchObject(problem(422, 'not_a_reader', /Sample outsider/));
  await push(worker);
  const [{ events }] = await own();
  expect(events.sort()).toEqual([...defaults[0].events, 'milestone.near'].sort());

  const keep = { keepAssignments: true, keepSubscriptions: true };
  await admin.create('/copies', { sourceIds: [A], parentId: id, ...keep });
  expect((await own()).map((each) => each.source)).toEqual(['own', 'own']);
});

test('a near milestone and an overdue task are raised once for each day that they have', async () => {
  const { id } = await admin.create('/projects', { name: 'Far', start: '2088-03-01' });
  const add = async (name, start) =>
    (await admin.create('/tasks', { parentId: id, name, start })).id;
  const [late, launch] = [await add('Late', '2088-03-01'), await add('Launch', '2088-03-10')];
  await admin.edit(launch, { endIsMilestone: true });
  const manager = await staff(id, 'Project manager');
  const on = async (day) => {
    await raiseAlerts(db, new Date(`${day}T09:00Z`));
    return (await heard(manager)).flatMap(({ lines }) => lines.map((line) => line.text));
  };
  expect(await on('2088-03-01')).toEqual([]);
  expect(await on('2088-03-02')).toEqual(['“Late” was due on 1 Mar 2088']);
  expect(await on('2088-03-05')).toEqual(['The milestone “Launch” is on 10 Mar 2088']);
  expect(await on('2088-03-06')).toEqual([]);
  await admin.edit(late, { end: '2088-03-08' });
  expect(await on('2088-03-09')).toEqual(['“Late” was due on 8 Mar 2088']);
});

test('the workflow delivers by itself, and open pages are told', async () => {
  const worker = await admin.hire('Sample worker');
  const { body } = await fetch(`${admin.url}/api/v1/changes`, { headers: worker.headers });
  await assign((await admin.plan('A')).A, worker);
  let streamed = '';
  for await (const chunk of body) if ((streamed += Buffer.from(chunk)).includes('inbox')) break;
  expect(streamed).toContain('event: topic\ndata: {"topic":"inbox"}');
  await eventually(async () =>
    expect(await worker.read('/notifications/unread')).toEqual({ unread: 1 }),
  );
});
