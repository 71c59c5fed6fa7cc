import { eventually, problem, shared, sharedAdmin } from '../support/client.js';
import { sql } from '../support/databases.js';
import * as d from '../support/diagram.js';

const XML = d.diagram(
  [d.start(), d.steps('Draft', 'Left', 'Right', 'Review'), d.and('fork'), d.and('join')],
  [d.xor('verdict'), d.end(), d.deadline('late', 'Right', 'P9D', false), d.end('noted')],
  [d.notice('boundaryEvent', 'stop', 'message', 'Stop', { attachedToRef: 'Right' })],
  d.path('start', 'Draft', 'fork', 'Left', 'join', 'Review', 'verdict'),
  [...d.path('fork', 'Right', 'join'), d.flow('late', 'noted'), d.flow('stop', 'end')],
  [d.flow('verdict', 'Draft', { name: 'Again' }), d.flow('verdict', 'end', { name: 'Fine' })],
);

let admin, definition;
beforeAll(async () => {
  admin = await sharedAdmin();
  definition = (await admin.create('/definitions', XML)).key;
});

const damage = (text, id) => sql(shared().databaseUrl, text, id);
const faultsOf = async (id) => {
  const { faulty } = await admin.read(`/system/consistency?projectId=${id}`);
  return [...new Set(faulty.flatMap(({ faults }) => faults.map(({ kind }) => kind)))];
};
const repair = (id) => admin.post(`/projects/${id}/repair`);

/** One token waits at the join, and one at “Right”. */
async function underWay() {
  const { id } = await admin.create('/projects', { name: 'Sample patient', definition });
  for (const step of ['Draft', 'Left']) await admin.press(id, step);
  return id;
}

const task = (name) => `project_id = $1 and element_id = '${name}'`;
const setState = (path, value) =>
  `update processes set state = jsonb_set(state::jsonb, '{${path}}', '${value}') where id = $1`;

test.each([
  ['status', `update tasks set status = 'done', pass = 4 where ${task('Right')}`],
  ['task_missing', `delete from tasks where ${task('Right')}`],
  ['pass', 'delete from passes where project_id = $1 and closed_at is null'],
  ['pass', 'update passes set closed_at = null, ended_as = null where project_id = $1'],
  ['detached', `update tasks set parent_id = id where ${task('Review')}`],
  ['ending', "update tasks set status = 'done' where id = $1"],
  ['timer', 'update projects set due_at = null where id = $1'],
  ['listening', "update processes set listens = '{}' where id = $1"],
  ['engine', setState('waits', '[]')],
  ['engine', setState('marks,0,status', '"active"')],
  ['engine', setState('engine', '{"garbled": true}')],
])(
  'a fault of the kind %s is found and repaired, and the project runs on: %s',
  async (kind, text) => {
    const id = await underWay();
    const before = await admin.statuses(id);
    expect(await faultsOf(id)).toEqual([]);
    await damage(text, id);
    expect(await faultsOf(id)).toContain(kind);

    expect((await repair(id)).body.mended).toContainEqual({ kind, text: expect.any(String) });
    expect(await faultsOf(id)).toEqual([]);
    expect(await admin.statuses(id)).toEqual(before);
    await admin.press(id, 'Right');
    await admin.press(id, 'Review', { outcome: 'verdict_end' });
    expect([(await admin.read(`/projects/${id}`)).status, await faultsOf(id)]).toEqual([
      'done',
      [],
    ]);
  },
);

test('a repair is audited, and leaves a sound or a hopeless project alone', async () => {
  const id = await underWay();
  const entries = () =>
    damage("select changes from audit_log where subject_id = $1 and act = 'project.repaired'", id);
  expect((await repair(id)).body).toEqual({ mended: [] });
  await admin.edit(id, { status: 'failed', reason: 'Sample' });
  await damage("update tasks set status = 'active' where id = $1", id);
  await admin.create(`/projects/${id}/repair?dryRun=true`);
  expect([await faultsOf(id), await entries()]).toEqual([['ending'], []]);
  await repair(id);
  expect(await admin.read(`/projects/${id}`)).toMatchObject({ status: 'failed' });
  expect(await entries()).toMatchObject([{ changes: [{ before: expect.stringMatching(/runs/) }] }]);

  await damage(setState('marks', 'null'), id);
  expect(await faultsOf(id)).toEqual(['unreadable']);
  expect(await repair(id)).toMatchObject(problem(409, 'beyond_repair'));
  await damage('delete from projects where id = $1', id);
  expect((await repair(id)).status).toBe(404);
});

test('a plain project’s process follows its root, and a lost action runs after all', async () => {
  const { id } = await admin.plan('A');
  await damage("update tasks set status = 'done' where id = $1", id);
  expect(await faultsOf(id)).toEqual(['ending']);
  expect([(await repair(id)).status, await faultsOf(id)]).toEqual([200, []]);

  const call = d.action('Call', 'http', { url: '=noSuchVariable' });
  const acting = await admin.launch(d.diagram(d.start(), call, d.path('start', 'Call')));
  const hasFailed = async () =>
    expect(await damage('select state from jobs where process_id = $1', acting)).toEqual([
      { state: 'incident' },
    ]);
  await eventually(hasFailed);
  await damage('delete from jobs where process_id = $1', acting);
  expect(await faultsOf(acting)).toEqual(['action']);
  await repair(acting);
  await eventually(hasFailed);
});
