import { addJob } from '../../engine/scheduler/commands.js';
import { beginRun, performRun } from '../../engine/scheduler/runs.js';
import { execute } from '../../engine/commands/execute.js';
import { post } from '../../engine/commands/inbox.js';
import { LIMITS } from '../../engine/limits.js';
import { connect } from '../../engine/store/connection.js';
import { give } from '../support/areas.js';
import { eventually, problem, shared, sharedAdmin } from '../support/client.js';
import * as d from '../support/diagram.js';
import { endedRuns, onceAt, runNow, schedule, systemJob } from '../support/scheduler.js';

let admin, db, keeperRole;
beforeAll(async () => {
  admin = await sharedAdmin();
  db = connect(shared().databaseUrl, console.warn);
  const role = { name: `Sample ${crypto.randomUUID()}`, scope: 'global' };
  keeperRole = await admin.create('/roles', { ...role, permissions: ['settings.manage'] });
});
afterAll(() => db.destroy());

const pathOf = ({ id }) => `/scheduled-jobs/${id}`;
const today = () => new Date().toISOString().slice(0, 10);

async function hireKeeper(roles = ['Operational']) {
  const keeper = await admin.hire('Sample keeper', { roles });
  await give(admin, keeperRole, keeper);
  return keeper;
}

test('a job starts its definition when its time comes, as nobody’s own action', async () => {
  const owner = await hireKeeper();
  const xml = d.diagram(d.start(), d.step('A'), d.path('start', 'A'));
  const { key } = await admin.create('/definitions', xml);
  const work = { definition: key, projectName: 'Close {date}', variables: { amount: 7 } };
  const job = await schedule(owner, {
    work: { ...work, assignees: { A: [owner.id] } },
    timing: onceAt(Date.now() + 4_000),
  });
  expect(job).toMatchObject({ owner: { id: owner.id }, names: [{ name: 'Sample keeper' }] });

  const [run] = await endedRuns(owner, job, 1);
  expect(run).toMatchObject({ state: 'done', dueAt: job.nextAt, isByHand: false });
  expect((await owner.read(`/projects/${run.projectId}`)).name).toBe(`Close ${today()}`);
  expect(await db('processes').where({ id: run.projectId }).pluck('variables')).toEqual([
    { amount: 7 },
  ]);
  expect((await owner.read(pathOf(job))).nextAt).toBeNull();
  await eventually(async () =>
    expect((await owner.read('/notifications')).items).toMatchObject([
      { kind: 'step.yours', actor: null, project: { id: run.projectId } },
    ]),
  );
});

test('a paused job copies its template by hand, to today, and says so once that is gone', async () => {
  const plan = await admin.plan('A:2 B', 'A>B');
  const work = { kind: 'copy', sourceIds: [plan.id], projectName: 'Sample copy' };
  const job = await schedule(admin, { work });
  expect((await admin.patch(pathOf(job), { isPaused: true })).body.nextAt).toBeNull();

  const { projectId, isByHand } = await runNow(admin, job);
  expect([await admin.outline(projectId), isByHand]).toEqual(['A B', true]);
  const { start } = await admin.read(`/projects/${projectId}`);
  expect((Date.parse(start) - Date.parse(today())) / 86_400_000).toBeLessThan(7);
  expect(await db('outbox').where({ projectId }).distinct().pluck('person_id')).toEqual([null]);

  await admin.remove(`/tasks/${plan.id}`);
  expect(await runNow(admin, job)).toMatchObject({
    state: 'failed',
    result: expect.stringMatching(/no such/),
  });
});

test('a run that is cut off after its command, and repeated, starts one project', async () => {
  const projectName = `Sample ${crypto.randomUUID()}`;
  const job = await schedule(admin, { work: { projectName } });
  const clock = () => new Date();
  async function submit(command, personId, key) {
    const letter = await post(db, command, personId, key);
    await execute(db, letter.projectId, letter.id, clock);
  }
  const dying = (...command) => submit(...command).then(() => Promise.reject(new Error('Killed')));

  const id = await beginRun(db, job.id, new Date(job.nextAt));
  await performRun(db, id, dying, clock).catch(() => {});
  await admin.patch(pathOf(job), { work: { ...job.work, projectName: 'Sample other' } });
  await performRun(db, id, submit, clock);

  const [run] = await endedRuns(admin, job, 1);
  expect(await db('tasks').where({ name: projectName }).pluck('id')).toEqual([run.projectId]);
  expect(await beginRun(db, job.id, new Date(job.nextAt))).toBeNull();
});

test('a job runs with its owner’s rights as they are then, until somebody takes it over', async () => {
  const owner = await hireKeeper([]);
  const role = { name: `Sample ${crypto.randomUUID()}`, scope: 'global' };
  const starter = await admin.create('/roles', { ...role, permissions: ['project.create'] });
  await give(admin, starter, owner);
  const job = await schedule(owner);
  await admin.remove(`/roles/${starter.id}/holders/${owner.id}`);
  expect((await runNow(admin, job)).result).toMatch(/may not|can’t|permission/);
  await expect(schedule(owner)).rejects.toThrow(/^403/);
  expect(await admin.delete(`/people/${owner.id}`)).toMatchObject(
    problem(409, 'person_in_use', /scheduled jobs/),
  );

  await admin.patch(`/people/${owner.id}`, { isDisabled: true });
  expect((await runNow(admin, job)).result).toMatch(/owner is disabled/);
  expect((await admin.patch(pathOf(job), { work: job.work })).body.owner.id).toBe(admin.id);
  expect((await runNow(admin, job)).state).toBe('done');
});

test('whoever manages settings can use neither another’s job nor the LDAP import', async () => {
  const keeper = await hireKeeper();
  const { items } = await keeper.read('/scheduled-jobs');
  expect(items.map((job) => job.key)).toEqual(expect.arrayContaining(['digests', 'upkeep']));
  for (const job of [await schedule(admin), await systemJob(admin, 'ldap-import')]) {
    expect(items.map(({ id }) => id)).not.toContain(job.id);
    const answers = [
      await keeper.get(pathOf(job)),
      await keeper.patch(pathOf(job), { isPaused: false }),
      await keeper.post(`${pathOf(job)}/runs`),
      await keeper.delete(pathOf(job)),
    ];
    expect(answers.map(({ status }) => status)).toEqual([404, 404, 404, 404]);
  }
});

test('a job that could never work is refused with the reason', async () => {
  const cron = (text) => ({ recurrence: { kind: 'cron', cron: text }, timeZone: 'UTC' });
  for (const [more, reason] of [
    [{ timing: onceAt(Date.now() - 60_000) }, /time has passed/],
    [{ timing: cron('0 0 30 2 *') }, /No day fits/],
    [{ timing: cron('often') }, /minute, hour/],
    [{ timing: { ...cron('0 8 * * *'), timeZone: 'Mars/Olympus' } }, /a zone such as/],
    [{ work: { definition: 'no-such-key' } }, /No definition has the key/],
    [{ work: { assignees: { Worker: [crypto.randomUUID()] } } }, /^4(22|04)/],
    [{ work: { kind: 'copy', projectName: 'x', sourceIds: [crypto.randomUUID()] } }, /no such/],
  ])
    await expect(schedule(admin, more)).rejects.toThrow(reason);
});

test('no more jobs are added past the limit', async () => {
  const { work, timing } = await schedule(admin);
  const trx = await db.transaction();
  const job = { name: 'x', work, timing };
  const row = { ...job, ownerId: admin.id, settledUntil: new Date() };
  await trx('scheduledJobs').insert(Array(LIMITS.scheduledJobs).fill(row));
  const adding = addJob(trx, { ...admin, isAdmin: true, grants: [] }, job, new Date());
  await expect(adding.finally(() => trx.rollback())).rejects.toThrow(/Remove one first/);
});

test('system jobs run by hand, keep a short history with their errors, and stay', async () => {
  const [cleanUp, upkeep] = [await systemJob(admin, 'clean-up'), await systemJob(admin, 'upkeep')];
  const old = { jobId: cleanUp.id, dueAt: new Date(0), endedAt: new Date(0) };
  const states = ['failed', ...Array(30).fill('done')];
  await db('scheduledRuns').insert(states.map((state) => ({ ...old, state })));
  const stale = { projectId: crypto.randomUUID(), personId: admin.id, type: 'undo', input: {} };
  await db('commands').insert({ ...stale, createdAt: new Date(0) });

  expect((await runNow(admin, cleanUp)).state).toBe('done');
  expect(await db('commands').where({ projectId: stale.projectId })).toEqual([]);
  const { runs } = await admin.read(pathOf(cleanUp));
  expect(runs.map((run) => run.state)).toEqual([...Array(20).fill('done'), 'failed']);
  expect((await runNow(admin, upkeep)).result).toBe('All is in step');

  for (const refused of [
    admin.patch(pathOf(upkeep), { isPaused: true }),
    admin.patch(pathOf(cleanUp), { name: 'x' }),
    admin.patch(pathOf(cleanUp), { timing: cleanUp.timing }),
    admin.delete(pathOf(cleanUp)),
  ])
    expect(await refused).toMatchObject(problem(409, 'system_job'));
});

test('every change is in the audit log', async () => {
  const name = `Sample ${crypto.randomUUID()}`;
  const job = await schedule(admin, { name });
  const timing = { recurrence: { kind: 'workingDays', time: '08:00' }, timeZone: 'Asia/Tokyo' };
  await admin.patch(pathOf(job), { timing, isPaused: true });
  await runNow(admin, job);
  await admin.patch(pathOf(job), { isPaused: false });
  await admin.remove(pathOf(job));
  const { items } = await admin.read(`/audit?q=${name}`);
  expect(items.map(({ act }) => act.split('.')[1]).reverse()).toEqual([
    ...['added', 'changed', 'paused', 'run_by_hand', 'resumed', 'removed'],
  ]);
  expect(items.at(-2).changes).toMatchObject([
    { field: 'When', after: 'Every working day at 08:00 (Asia/Tokyo)' },
  ]);
});
