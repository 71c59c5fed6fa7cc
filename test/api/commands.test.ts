import { problem, sharedAdmin } from '../support/client.js';
import * as d from '../support/diagram.js';

let admin;
beforeAll(async () => (admin = await sharedAdmin()));

const fifty = (send) => Promise.all(Array.from({ length: 50 }, (_, index) => send(index)));
const count = (answers, status) => answers.filter((answer) => answer.status === status).length;
const newKey = () => ({ 'idempotency-key': crypto.randomUUID() });

test('fifty simultaneous presses of one step complete it once', async () => {
  const id = await admin.launch(d.sequence('A', 'B', 'C'));
  const step = await admin.step(id, 'A');
  const answers = await fifty(() => admin.post(`/steps/${step.id}/complete`));
  expect([count(answers, 200), count(answers, 409)]).toEqual([1, 49]);
  expect(await admin.statuses(id)).toEqual({ A: 'done/1', B: 'active/1', C: 'waiting/0' });
  expect((await admin.read(`/tasks/${step.taskId}/passes`)).items[0].presses).toHaveLength(1);
});

test('fifty simultaneous edits in one project all apply', async () => {
  const { id } = await admin.create('/projects', { name: 'Busy', start: '2027-03-01' });
  const added = await fifty((index) =>
    admin.post('/tasks', { parentId: id, name: `Task ${index}` }),
  );
  expect(new Set(added.map(({ body }) => body.code)).size).toBe(50);
  const edits = await fifty((index) =>
    admin.patch(`/tasks/${added[index].body.id}`, { duration: index + 1 }),
  );
  expect(count(edits, 200)).toBe(50);

  const tasks = await admin.tasks(id);
  expect(added.map((_, index) => tasks[`Task ${index}`].duration)).toEqual(
    added.map((_, index) => index + 1),
  );
  expect(tasks.root.duration).toBe(50);
});

test('a repeated Idempotency-Key gives the first answer, also when the repeats race', async () => {
  const key = newKey();
  const name = crypto.randomUUID();
  const answers = await Promise.all([1, 2, 3, 4].map(() => admin.post('/projects', { name }, key)));
  answers.push(await admin.post('/projects', { name }, key));
  const { items } = await admin.read(`/projects?q=${name}`);
  expect(items).toHaveLength(1);
  expect(answers.map(({ status, body }) => [status, body.id])).toEqual(
    answers.map(() => [201, items[0].id]),
  );
});

test('a repeated press is answered as the first was, not as a conflict', async () => {
  const id = await admin.launch(d.sequence('A'));
  const [path, key] = [`/steps/${(await admin.step(id, 'A')).id}/complete`, newKey()];
  expect((await admin.post(path, {}, key)).status).toBe(200);
  expect((await admin.post(path, {}, key)).status).toBe(200);
  expect((await admin.post(path, {}, newKey())).status).toBe(409);
});

test('a key belongs to one request of one person', async () => {
  const key = newKey();
  const other = await admin.hire('Sample planner', { roles: ['Operational'] });
  const mine = await admin.post('/projects', { name: 'One' }, key);
  expect(await admin.post('/projects', { name: 'Two' }, key)).toMatchObject(
    problem(422, 'idempotency_key_reused'),
  );
  const theirs = await other.post('/projects', { name: 'One' }, key);
  expect(theirs.status).toBe(201);
  expect(theirs.body.id).not.toBe(mine.body.id);
});
