import { eventually, problem, sharedAdmin } from '../support/client.js';
import * as d from '../support/diagram.js';

let admin;
beforeAll(async () => (admin = await sharedAdmin()));

const withDeadline = (time, interrupting) =>
  d.diagram(
    d.start(),
    d.steps('Work', 'Chase'),
    d.deadline('late', 'Work', time, interrupting),
    d.path('start', 'Work'),
    d.path('late', 'Chase'),
  );
const reaches = (id, statuses) =>
  eventually(async () => expect(await admin.statuses(id)).toEqual(statuses));

test('timers in a row fire through the workflow, and end the project', async () => {
  const id = await admin.launch(
    d.diagram(
      d.start(),
      d.timer('a', 'PT1S'),
      d.timer('b', '2020-01-01'),
      d.end(),
      d.path('start', 'a', 'b', 'end'),
    ),
  );
  await eventually(async () => expect((await admin.read(`/projects/${id}`)).status).toBe('done'));
  const { items } = await admin.read(`/tasks/${id}/history`);
  expect(items.map((entry) => entry.reason)).toEqual(
    expect.arrayContaining(['“Timer PT1S” fired', '“Timer 2020-01-01” fired']),
  );
});

test('an interrupting timer fails its step', async () => {
  const id = await admin.launch(withDeadline('PT1S', true));
  await reaches(id, { Work: 'failed/1', Chase: 'active/1' });
  expect(await admin.passes(id, 'Work')).toMatchObject([{ endedAs: 'interrupted' }]);
});

test('a non-interrupting timer fires once', async () => {
  const id = await admin.launch(withDeadline('PT2S', false));
  await reaches(id, { Work: 'active/1', Chase: 'active/1' });
  await admin.press(id, 'Chase');
  expect((await admin.read(`/projects/${id}`)).waits).toEqual([]);
  expect(await admin.statuses(id)).toEqual({ Work: 'active/1', Chase: 'done/1' });
});

test('a timer for which no condition holds says so, and a manager can mend it', async () => {
  const id = await admin.launch(
    d.diagram(
      d.start(),
      d.timer('t', 'PT1S'),
      d.xor('x'),
      d.step('A'),
      d.path('start', 't', 'x'),
      d.flow('x', 'A', { when: 'ready' }),
    ),
  );
  await eventually(async () =>
    expect((await admin.read(`/tasks/${id}/history`)).items[0].reason).toMatch(
      /again in an hour.*No condition holds/,
    ),
  );
  await admin.create(`/processes/${id}/waits/t/end`, { variables: { ready: true } });
  expect(await admin.statuses(id)).toEqual({ A: 'active/1' });
  expect(await admin.post(`/processes/${id}/waits/t/end`)).toMatchObject(
    problem(409, 'not_waiting'),
  );
  expect(await admin.post(`/processes/${id}/waits/A/end`)).toMatchObject(
    problem(409, 'not_waiting'),
  );
});

test('a suspended project takes no press and fires no timer, until it resumes', async () => {
  const id = await admin.launch(withDeadline('PT4S', true));
  const step = await admin.step(id, 'Work');
  await admin.edit(id, { status: 'suspended' });
  expect(await admin.post(`/steps/${step.id}/complete`)).toMatchObject(
    problem(409, 'project_not_active'),
  );

  const witness = await admin.launch(withDeadline('PT4S', true));
  await reaches(witness, { Work: 'failed/1', Chase: 'active/1' });
  expect(await admin.statuses(id)).toEqual({ Work: 'active/1', Chase: 'waiting/0' });
  await admin.edit(id, { status: 'active' });
  await reaches(id, { Work: 'failed/1', Chase: 'active/1' });
});
