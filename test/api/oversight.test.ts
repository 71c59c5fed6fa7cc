import { foundArea, give } from '../support/areas.js';
import { PASSWORD, problem, shared, sharedAdmin } from '../support/client.js';
import * as d from '../support/diagram.js';
import { addSecondFactor, query } from '../support/signing-in.js';

let admin, area, boss, auditor, worker, keeper;
const unique = () => `x${crypto.randomUUID().replaceAll('-', '')}`;
beforeAll(async () => {
  admin = await sharedAdmin();
  area = await foundArea(admin);
  const holding = async (person, areaId, permission) => {
    const role = { name: unique(), scope: 'global', areaId, permissions: [permission] };
    await give(admin, await admin.create('/roles', role), person);
    return person;
  };
  // An administrator of this file's own, so that all entries by them are this file's.
  boss = await admin.hire('Sample administrator', { isAdmin: true });
  auditor = await holding(await area.hire('Sample auditor'), area.id, 'audit.read');
  keeper = await holding(await admin.hire('Sample keeper'), null, 'settings.manage');
  worker = await area.hire('Sample worker');
});
afterAll(() => admin.patch(`/people/${boss.id}`, { isAdmin: false }));

const entries = async (filter, reader = admin) =>
  (await reader.read(`/audit?${new URLSearchParams(filter)}`)).items;

/** The entries that some work leaves, the oldest first. */
async function leftBy(work) {
  const before = (await entries({ person: boss.id })).length;
  await work();
  return (await entries({ person: boss.id })).toReversed().slice(before);
}
const actsOf = (found) => found.map(({ act }) => act);

describe('the audit log', () => {
  test('has changes to settings, but no refusal, empty save or secret', async () => {
    const [name, value] = [unique(), unique()];
    const found = await leftBy(async () => {
      const { id } = await boss.create('/task-types', { name, prefix: 'A' });
      expect((await boss.post('/task-types', { name, prefix: 'A' })).status).toBe(409);
      for (const prefix of 'ABB') await boss.patch(`/task-types/${id}`, { prefix });
      await boss.remove(`/task-types/${id}`);
      const host = `${name}.example.com`;
      await boss.create('/allowed-hosts', { host });
      await boss.remove(`/allowed-hosts/${(await boss.create('/allowed-hosts', { host })).id}`);
      for (const end of 'aab')
        await boss.put(`/secrets/${name}`, { value: value + end, hosts: [host] });
      await boss.remove(`/secrets/${name}`);
      for (const secret of [value, value, undefined, ''])
        await boss.put('/sign-in-settings/oidc', { secret });
      await boss.patch('/settings', await boss.read('/settings'));
    });
    expect(actsOf(found)).toEqual([
      ...['task_type.added', 'task_type.changed', 'task_type.removed'],
      ...['allowed_host.added', 'allowed_host.removed'],
      ...['secret.added', 'secret.replaced', 'secret.removed'],
      ...['sign_in_settings.changed', 'sign_in_settings.changed'],
    ]);
    expect(found[1].changes).toEqual([{ field: 'Prefix', before: 'A', after: 'B' }]);
    expect(JSON.stringify(found)).not.toContain(value);
  });

  test('has definitions, and interventions in their area without values', async () => {
    const [xml, value] = [d.sequence('A', 'B'), unique()];
    const found = await leftBy(async () => {
      const id = await boss.launch(xml, { areaId: area.id });
      const move = { from: ['B'], to: ['A'] };
      await boss.create(`/processes/${id}/force`, { elementId: 'A', variables: { value } });
      await boss.create(`/processes/${id}/move?dryRun=true`, move);
      await boss.create(`/processes/${id}/move`, { ...move, reason: 'Again' });
      for (const pay of [value, value])
        await boss.patch(`/processes/${id}/variables`, { set: { pay } });
      const { key } = await boss.create('/definitions', xml);
      await boss.create('/migrations/check', { key, from: 1, to: 2 });
      await boss.create('/migrations', { key, from: 1, to: 2 });
      for (const isRetired of [true, true, false])
        await boss.patch(`/definitions/${key}/versions/1`, { isRetired });
    });
    const steering = ['process.step_forced', 'process.moved', 'process.variables_changed'];
    expect(actsOf(found)).toEqual([
      ...['definition.published', ...steering, 'definition.published'],
      ...['migration.started', 'definition.retired', 'definition.reactivated'],
    ]);
    expect(JSON.stringify(found)).not.toContain(value);
    expect(actsOf(await entries({ person: boss.id }, auditor)).toReversed()).toEqual(steering);
    expect(await entries({ area: 'none' }, auditor)).toEqual([]);
    const { items } = await auditor.read('/audit/acts');
    expect([items.includes('process.moved'), items.includes('migration.started')]).toEqual([
      true,
      false,
    ]);
    const file = await auditor.read('/audit/export');
    expect([file.includes('Process moved'), file.includes('Definition')]).toEqual([true, false]);
  });

  test('is filtered, paged and exported', async () => {
    const subject = `=${unique()}`;
    await query(
      shared(),
      `insert into audit_log (at, actor_name, act, subject_name, changes)
       select '2001-02-03T23:30Z', 'Sample', 'sample.counted', $1,
              jsonb_build_array(jsonb_build_object('field', 'Say "N"', 'after', n))
         from generate_series(1, 1001) n`,
      subject,
    );
    const first = await admin.read(`/audit?subject=${subject}&limit=2`);
    const second = await entries({ subject, limit: 1, cursor: first.next });
    expect([...first.items, ...second].map(({ changes }) => changes[0].after)).toEqual([
      1001, 1000, 999,
    ]);
    const fits = async (filter) => (await entries({ subject, limit: 1, ...filter })).length;
    const hits = [
      { from: '2001-02-03', to: '2001-02-03' },
      { act: 'sample' },
      { q: 'SAY "n"' },
      { q: 'e counted' },
    ];
    const misses = [
      { from: '2001-02-04' },
      { to: '2001-02-02' },
      { act: 'sam' },
      { q: '%' },
      { area: area.id },
    ];
    expect(await Promise.all(hits.map(fits))).toEqual([1, 1, 1, 1]);
    expect(await Promise.all(misses.map(fits))).toEqual([0, 0, 0, 0, 0]);
    expect(await admin.get('/audit/export?from=2001-02-04&to=2001-02-03')).toMatchObject(
      problem(422, 'bad_period'),
    );
    const lines = (await admin.read(`/audit/export?subject=${subject}`)).trim().split('\r\n');
    expect(lines).toHaveLength(1002);
    expect(lines[1001]).toContain(`"Sample counted","'${subject}",,"Say ""N""","","1"`);
  });

  test('can’t be changed, even in SQL', async () => {
    await expect(query(shared(), "update audit_log set act = 'x.y'")).rejects.toThrow(
      /cannot be changed/,
    );
  });
});

describe('what would let one become somebody else', () => {
  test('is not given by settings.manage', async () => {
    expect((await keeper.get('/settings')).status).toBe(200);
    const sections = ['passwords', 'oidc', 'ldap', 'proxy'].map(
      (name) => `/sign-in-settings/${name}`,
    );
    const answers = await Promise.all([
      ...sections.flatMap((path) => [keeper.put(path, {}), keeper.post(`${path}/test`)]),
      ...['/sign-in-settings', '/directory', `/people/${worker.id}/sign-in`].map(keeper.get),
      ...['ties/oidc', 'second-factor'].map((end) => keeper.delete(`/people/${worker.id}/${end}`)),
      keeper.post('/directory/import', { logins: ['x'] }),
      keeper.post('/allowed-hosts', { host: 'private.example.com', isPrivate: true }),
    ]);
    expect(answers.map(({ status }) => status)).toEqual(answers.map(() => 403));
  });

  test('a second factor is removed by a manager of the area who holds all that the person does', async () => {
    const clerk = await area.hire('Sample clerk');
    const role = {
      name: unique(),
      scope: 'global',
      areaId: area.id,
      permissions: ['people.manage'],
    };
    await give(admin, await admin.create('/roles', role), clerk);
    const person = await area.hire('Sample forgetful');
    await addSecondFactor(person, PASSWORD);
    expect((await clerk.read(`/people/${auditor.id}/sign-in`)).hasPassword).toBe(true);
    expect((await clerk.delete(`/people/${auditor.id}/second-factor`)).status).toBe(403);
    expect((await clerk.get(`/people/${keeper.id}/sign-in`)).status).toBe(403);
    await clerk.remove(`/people/${person.id}/second-factor`);
    await clerk.remove(`/people/${person.id}/second-factor`);
    expect(await entries({ person: clerk.id }, auditor)).toMatchObject([
      { act: 'second_factor.removed', subject: { id: person.id }, area: { name: area.name } },
    ]);
  });
});

describe('asking why', () => {
  let projectId, taskId;
  const verdict = ({ permissions }, wanted) =>
    permissions.find(({ permission }) => permission === wanted);
  beforeAll(async () => {
    const project = { name: 'Hidden name', areaId: area.id, assignees: { A: [worker.id] } };
    projectId = await admin.launch(d.sequence('A', 'B'), project);
    ({ taskId } = await admin.step(projectId, 'A'));
  });

  test('tells somebody about themselves, naming no task that they may not read', async () => {
    const assignment = { resourceId: worker.id, role: 'Project manager' };
    const { id } = await admin.create(`/tasks/${projectId}/assignments`, assignment);
    await admin.patch(`/assignments/${id}`, { isEnabled: false });
    const why = await worker.read(`/why?task=${taskId}`);
    expect(why.step).toEqual({ allowed: true, reason: 'Sample worker is a signer of this step.' });
    expect(verdict(why, 'task.read')).toMatchObject({ allowed: true, ground: 'assignment' });
    const { nearMisses, remedies } = verdict(why, 'task.delete');
    expect(nearMisses).toEqual([expect.stringMatching(/that you may not see, but .* disabled/)]);
    expect(remedies.find(({ kind }) => kind === 'local').givers[0].id).toBe(area.manager.id);
    expect(JSON.stringify(why)).not.toContain('Hidden name');
    expect(await worker.get(`/why?task=${projectId}`)).toMatchObject(problem(404, 'not_found'));
  });

  test('about others is for those who assign or give roles there', async () => {
    const about = `/why?person=${auditor.id}`;
    expect((await worker.get(`${about}&task=${taskId}`)).status).toBe(403);
    expect((await area.manager.get(about)).status).toBe(403);
    expect((await area.manager.read(`${about}&task=${taskId}`)).step).toEqual({
      allowed: false,
      reason: 'Sample auditor may not see this step.',
    });
    expect(verdict(await admin.read(`${about}&area=${area.id}`), 'audit.read').ground).toBe(
      'global_role',
    );
    expect(verdict(await admin.read(about), 'audit.read').nearMisses[0]).toContain(area.name);
    expect((await admin.get(`/why?area=${taskId}`)).status).toBe(404);
    expect((await admin.get(`/why?person=${taskId}`)).status).toBe(404);
    expect((await admin.get(`/why?area=${area.id}&task=${taskId}`)).status).toBe(422);
  });

  test('says that a deputy may press, and for whom', async () => {
    const { today } = await admin.read('/calendar');
    const absence = { firstDay: today, lastDay: today, deputyId: auditor.id };
    await admin.create(`/people/${worker.id}/absences`, absence);
    expect((await admin.read(`/why?person=${auditor.id}&task=${taskId}`)).step).toEqual({
      allowed: true,
      reason: 'Sample auditor is the deputy of Sample worker, who is away.',
    });
  });
});
