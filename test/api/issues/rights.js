import { problem } from '../../support/client.js';
import { add, assign, listed, plan, world } from './world.js';

test('the shipped roles have their rights on issues', async () => {
  const { items } = await world.admin.read('/roles?limit=1000');
  const rightsOf = (role) =>
    items
      .find(({ name, areaId }) => name === role && !areaId)
      .permissions.flatMap((permission) => /^issue\.(.*)/.exec(permission)?.[1] ?? [])
      .sort()
      .join(' ');
  const roles = [
    'Project manager',
    'Area manager',
    'Worker',
    'Stakeholder',
    'Customer',
    'Supervisor',
  ];
  expect(roles.map(rightsOf)).toEqual([
    ...['add delete edit read', 'add delete edit read', 'add edit read', 'add read', 'add', 'read'],
  ]);
});

test('a customer reads the task, but only their own issues, and plans none', async () => {
  const { customer, worker, status } = world;
  const { id, Part } = await plan('Part');
  const inside = await add(id, 'Inside', { tags: ['secret'] });
  const own = await add(id, 'Own', { severity: 'high' }, customer);
  expect(await listed(customer, `taskId=${id}`)).toBe('Own');
  expect((await customer.read('/issue-tags?q=secret')).items).toEqual([]);
  const places = await customer.read('/issue-tasks?permission=issue.add&topmost=true');
  expect(places.items.map((task) => task.id)).not.toContain(Part);
  expect((await customer.read(`/issue-tasks?parentId=${id}`)).items).toMatchObject([{ id: Part }]);
  const csv = 'Title\nA';
  const answers = [
    await customer.get(`/issues/${inside.id}`),
    await customer.post(`/issues/${inside.id}/comments`, { text: 'x' }),
    await customer.post(`/issues/${own.id}/comments`, { text: 'x' }),
    await customer.patch(`/issues/${own.id}`, { statusId: status.Closed }),
    await customer.post('/issues', { taskId: id, title: 'x', assigneeId: worker.id }),
    await customer.post(`/tasks/${id}/issues/import`, csv),
    await customer.get(`/tasks/${id}/burn-down`),
  ];
  expect(answers.map((answer) => answer.status)).toEqual([404, 404, 201, 403, 403, 403, 403]);
});

test('an assignee who may not change issues can still work on their own', async () => {
  const { admin, outsider, status } = world;
  const { id } = await admin.plan('');
  await assign(id, outsider, 'Stakeholder');
  const issue = await add(id, 'A', { assigneeId: outsider.id }, admin);
  const change = async (edit) => (await outsider.patch(`/issues/${issue.id}`, edit)).status;
  expect([
    await change({ statusId: status['In test'], remainingMinutes: 5 }),
    await change({ title: 'B' }),
    await change({ assigneeId: admin.id }),
    await change({ statusId: status.Closed }),
  ]).toEqual([200, 403, 200, 403]);
});

test('a to-do is its owner’s alone, and can be filed as a worklog or moved to a task', async () => {
  const { admin, manager, worker } = world;
  const { id: taskId } = await plan();
  const [call, idea] = [await add(null, 'Call', {}, worker), await add(null, 'Idea', {}, worker)];
  expect((await admin.get(`/issues/${call.id}`)).status).toBe(404);
  expect(await worker.patch(`/issues/${call.id}`, { assigneeId: manager.id })).toMatchObject(
    problem(422, 'personal_to_do'),
  );
  const file = (more) =>
    worker.post(`/issues/${call.id}/file`, { taskId, day: '2077-03-01', minutes: 20, ...more });
  expect((await file({ taskId: (await admin.plan('')).id })).status).toBe(404);
  expect(await listed(worker, 'kind=todos&state=open')).toBe('Call Idea');
  await file();
  await worker.patch(`/issues/${idea.id}`, { taskId });
  expect(await listed(worker, 'kind=todos&state=open')).toBe('');
  expect(await listed(manager, `taskId=${taskId}`)).toBe('Idea');
  expect((await manager.read(`/tasks/${taskId}/worklogs`)).items).toMatchObject([
    { minutes: 20, note: 'Call' },
  ]);
});
