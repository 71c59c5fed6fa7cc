import { foundArea, give } from '../support/areas.js';
import { eventually, problem, sharedAdmin } from '../support/client.js';
import * as d from '../support/diagram.js';

let admin, north, south, worker;
beforeAll(async () => {
  admin = await sharedAdmin();
  [north, south] = [await foundArea(admin), await foundArea(admin)];
  worker = await south.hire('Sample worker');
});

const unique = (name) => `${name} ${crypto.randomUUID()}`;
const statusFor = async (person, id) => (await person.get(`/tasks/${id}`)).status;
const assign = (by, taskId, person, role) =>
  by.post(`/tasks/${taskId}/assignments`, { resourceId: person.id, role });
const setAccess = (by, id, body, query = '') => by.patch(`/tasks/${id}/access${query}`, body);

describe('an area', () => {
  test('is founded with the chosen roles, its managers and its members', async () => {
    const [head, member] = [await admin.hire('Sample head'), await admin.hire('Sample member')];
    const body = { name: unique('East'), roles: ['Operational'] };
    const people = { managerIds: [head.id], memberIds: [member.id] };
    const { id } = await admin.create('/areas', { ...body, ...people });
    const { items } = await head.read(`/roles?areaId=${id}`);
    expect(items.filter((role) => role.areaId).map((role) => role.name)).toEqual([
      'Area manager',
      'Operational',
    ]);
    expect(items.find((role) => role.name === 'Worker')).toMatchObject({ areaId: null });
    expect((await member.read('/session')).areaId).toBe(id);
    expect(await head.read(`/areas/${id}/contents`)).toEqual({ projects: 0, people: 1 });
    expect((await head.read('/session')).can).not.toContain('settings.manage');

    const again = { name: body.name.toUpperCase() };
    expect(await admin.post('/areas', again)).toMatchObject(problem(409, 'area_exists'));
    expect(await admin.delete(`/areas/${id}`)).toMatchObject(problem(409, 'area_in_use'));
  });

  test('that is empty can be removed, with its roles', async () => {
    const { id } = await admin.create('/areas', { name: unique('West'), managerIds: [worker.id] });
    expect((await worker.patch(`/areas/${id}`, { description: 'Sample' })).status).toBe(200);
    await admin.remove(`/areas/${id}`);
    expect((await worker.read(`/people/${worker.id}/roles`)).items).toEqual([]);
  });

  test('holds the projects of its people, which no other area sees', async () => {
    const plan = await north.manager.plan('A');
    expect(await north.manager.read(`/tasks/${plan.A}`)).toMatchObject({ areaId: north.id });
    const [own, system] = [
      await north.hire('Sample supervisor', 'Supervisor'),
      await admin.hire('Sample supervisor', { roles: ['Supervisor'] }),
    ];
    const readers = [own, system, south.manager];
    expect(await Promise.all(readers.map((each) => statusFor(each, plan.A)))).toEqual([
      200, 404, 404,
    ]);
    const listed = async (areaId) =>
      (await admin.read(`/projects?limit=1000&areaId=${areaId}`)).items.map(({ id }) => id);
    expect(await listed(north.id)).toContain(plan.id);
    expect(await listed('none')).not.toContain(plan.id);
    for (const areaId of [south.id, null]) {
      expect((await north.manager.post('/projects', { name: 'x', areaId })).status).toBe(403);
    }
    expect(await admin.post('/projects', { name: 'x', areaId: plan.id })).toMatchObject(
      problem(422, 'unknown_area'),
    );
  });

  test('takes people of other areas, who get its roles on their tasks alone', async () => {
    const plan = await north.manager.plan('A B');
    await assign(north.manager, plan.A, worker, 'Worker');
    expect([await statusFor(worker, plan.A), await statusFor(worker, plan.B)]).toEqual([200, 404]);
    expect(await statusFor(south.manager, plan.A)).toBe(404);
    const held = await north.manager.read(`/roles/${north.roles.Worker.id}`);
    expect(held.assignments).toBeGreaterThan(0);
  });

  test('has its own role for a lane, whose holders may claim', async () => {
    const lane = unique('Buyer');
    await north.manager.create('/roles', { name: lane, areaId: north.id });
    const xml = d.diagram(d.start(), d.step('A', { 'espalier:role': lane }), d.path('start', 'A'));
    const { key } = await admin.create('/definitions', xml);
    const { id } = await north.manager.create('/projects', { name: 'x', definition: key });
    await assign(north.manager, id, worker, 'Worker');
    expect(await worker.steps(id)).toEqual([]);
    expect((await assign(north.manager, id, worker, lane)).status).toBe(201);
    await worker.press(id, 'A');

    // Elsewhere the role doesn't exist, and workers stand in.
    const other = await south.manager.create('/projects', { name: 'x', definition: key });
    expect(await assign(south.manager, other.id, worker, lane)).toMatchObject(
      problem(422, 'unknown_role'),
    );
    await assign(south.manager, other.id, worker, 'Worker');
    await worker.press(other.id, 'A');
  });

  test('keeps the project that one of its processes starts', async () => {
    const message = `m${crypto.randomUUID()}`;
    const event = `<messageEventDefinition/>`;
    const receiver = `<startEvent id="start" name="${message}">${event}</startEvent>`;
    const { key } = await admin.create(
      '/definitions',
      d.diagram(receiver, d.step('A'), d.path('start', 'A')),
    );
    const thrower = `<endEvent id="told" name="${message}">${event}</endEvent>`;
    const xml = d.diagram(d.start(), thrower, d.path('start', 'told'));
    await admin.launch(xml, { areaId: north.id });
    await eventually(async () => {
      const { items } = await north.manager.read('/projects');
      expect(items.find((each) => each.definition.key === key)?.areaId).toBe(north.id);
    });
  });
});

describe('crossing to another area', () => {
  const rolesOn = async (id) => (await admin.read(`/tasks/${id}`)).assignments.length;
  const southWorkers = async () =>
    (await admin.read(`/roles/${south.roles.Worker.id}`)).assignments;

  test('a project takes its trash along, and its assignments take the roles there', async () => {
    const plan = await north.manager.plan('A B');
    for (const id of [plan.A, plan.B]) await assign(north.manager, id, worker, 'Worker');
    const deletion = await north.manager.remove(`/tasks/${plan.B}`);
    const move = { areaId: south.id };
    expect((await setAccess(north.manager, plan.id, move)).status).toBe(403);
    expect(await setAccess(admin, plan.A, move)).toMatchObject(problem(409, 'whole_project'));

    const before = await southWorkers();
    await setAccess(admin, plan.id, move, '?dryRun=true');
    expect(await statusFor(south.manager, plan.A)).toBe(404);
    await setAccess(admin, plan.id, move);
    expect(await southWorkers()).toBe(before + 2);
    await south.manager.create(`/deletions/${deletion.id}/restore`);
    expect(await south.manager.read(`/tasks/${plan.B}`)).toMatchObject(move);
  });

  test('is refused while an assignment has a role that the other area lacks', async () => {
    const [plan, target] = [await north.manager.plan('A'), await south.manager.plan('')];
    const { name } = await north.manager.create('/roles', { name: 'Own', areaId: north.id });
    await assign(north.manager, plan.A, worker, name);
    const copy = { sourceIds: [plan.A], parentId: target.id, keepAssignments: true };
    const refusal = problem(409, 'role_not_in_area', /“Own”/);
    expect(await setAccess(admin, plan.id, { areaId: south.id })).toMatchObject(refusal);
    expect(await admin.post('/copies', copy)).toMatchObject(refusal);
    const move = () => admin.post(`/tasks/${plan.A}/move`, { parentId: target.id });
    expect(await move()).toMatchObject(refusal);

    const role = await south.manager.create('/roles', { name, areaId: south.id });
    await admin.create('/copies', copy);
    expect((await move()).status).toBe(200);
    expect((await admin.read(`/roles/${role.id}`)).assignments).toBe(2);
    expect(await statusFor(south.manager, plan.A)).toBe(200);
  });

  test('makes one assignment of two whose roles become the same', async () => {
    const { id: areaId } = await admin.create('/areas', { name: unique('Bare'), roles: [] });
    const { id } = await admin.create('/projects', { name: 'x', areaId });
    await assign(admin, id, worker, 'Worker');
    await admin.create('/roles', { name: 'Worker', areaId });
    await assign(admin, id, worker, 'Worker');
    expect(await rolesOn(id)).toBe(3);
    await setAccess(admin, id, { areaId: null });
    expect(await rolesOn(id)).toBe(2);
  });

  test('a copy that becomes a project goes to the copier’s area', async () => {
    const plan = await north.manager.plan('A');
    await assign(north.manager, plan.id, south.manager, 'Stakeholder');
    const { projectId } = await south.manager.create('/copies', { sourceIds: [plan.id] });
    const { items } = await south.manager.read(`/projects/${projectId}/tasks`);
    expect(await Promise.all(items.map(({ id }) => statusFor(north.manager, id)))).toEqual([
      404, 404,
    ]);
  });
});

describe('passing permissions down', () => {
  test('can be switched off, which closes what is under a task to those above it', async () => {
    const plan = await north.manager.plan('Pay (Salaries) Open');
    const lead = await north.hire('Sample lead');
    await assign(north.manager, plan.id, lead, 'Project manager');
    const off = { passesPermissions: false };
    const preview = await setAccess(lead, plan.Pay, off, '?dryRun=true');
    expect(preview.body.isOneWay).toBe(true);
    expect(preview.body.affected).toContainEqual({ person: lead.name, role: 'Project manager' });
    expect(await statusFor(lead, plan.Salaries)).toBe(200);

    await setAccess(lead, plan.Pay, off);
    expect(await lead.outline(plan.id)).toBe('Pay Open');
    expect(
      (await lead.read(`/tasks?projectId=${plan.id}`)).items.map(({ id }) => id),
    ).not.toContain(plan.Salaries);
    const on = { passesPermissions: true };
    expect((await setAccess(lead, plan.Pay, on)).status).toBe(403);
    expect((await lead.delete(`/tasks/${plan.Pay}`)).status).toBe(403);
    expect((await setAccess(north.manager, plan.Pay, on)).body.isOneWay).toBe(false);
    expect(await lead.outline(plan.id)).toBe('Pay (Salaries) Open');
  });

  test('gives a worker no way to hide their sub-tasks from the manager', async () => {
    const plan = await north.manager.plan('A');
    await assign(north.manager, plan.A, worker, 'Worker');
    const { id } = await worker.create('/tasks', { parentId: plan.A, name: 'Mine' });
    expect((await setAccess(worker, id, { passesPermissions: false })).status).toBe(403);
  });
});

describe('roles', () => {
  const create = (by, area, body) =>
    by.post('/roles', { name: unique('Role'), scope: 'global', areaId: area?.id, ...body });

  test('change what their holders may do at once', async () => {
    const [plan, reader] = [await north.manager.plan('A'), await admin.hire('Sample reader')];
    const { body: role } = await create(north.manager, north, { permissions: ['task.read'] });
    await give(north.manager, role, reader);
    await give(north.manager, role, reader);
    expect((await north.manager.read(`/roles/${role.id}/holders`)).items).toHaveLength(1);
    const rename = async () => (await reader.patch(`/tasks/${plan.A}`, { name: 'B' })).status;
    expect(await rename()).toBe(403);
    await north.manager.patch(`/roles/${role.id}`, { permissions: ['task.edit', 'task.read'] });
    expect(await rename()).toBe(200);
    expect((await south.manager.read(`/people/${reader.id}/roles`)).items).toEqual([]);
    await north.manager.remove(`/roles/${role.id}`);
    expect(await rename()).toBe(404);
  });

  test('hold only permissions that fit their kind', async () => {
    const unfit = problem(422, 'unfit_permission');
    expect(await create(admin, north, { permissions: ['settings.manage'] })).toMatchObject(unfit);
    for (const permissions of [['task.read', 'project.create'], ['task.edit']])
      expect(await create(admin, north, { scope: 'local', permissions })).toMatchObject(unfit);
    expect(await create(admin, north, { name: 'WORKER' })).toMatchObject(
      problem(409, 'role_exists'),
    );
    expect(await admin.put(`/roles/${north.roles.Worker.id}/holders/${worker.id}`)).toMatchObject(
      problem(422, 'local_role'),
    );
  });

  test('that are shipped or assigned stay', async () => {
    const { id } = (await admin.read('/roles')).items.find((role) => role.name === 'Customer');
    const shipped = problem(409, 'shipped_role');
    expect(await admin.patch(`/roles/${id}`, { name: 'Client' })).toMatchObject(shipped);
    expect(await admin.delete(`/roles/${id}`)).toMatchObject(shipped);
    await north.manager.plan('');
    expect(await admin.delete(`/roles/${north.roles['Project manager'].id}`)).toMatchObject(
      problem(409, 'role_in_use'),
    );
  });

  test('let nobody grant more than they hold', async () => {
    const clerk = await admin.hire('Sample clerk');
    const ofStakeholder = ['task.read', 'task.comment', 'issue.read', 'issue.add'];
    const permissions = [...ofStakeholder, 'task.assign', 'roles.manage'];
    const { body: own } = await create(admin, north, { permissions });
    await give(admin, own, clerk);
    const tooMuch = problem(403, 'forbidden', /more than they hold/);
    const higher = north.roles['Area manager'];
    const plan = await north.manager.plan('A');
    for (const attempt of [
      create(clerk, north, { permissions: ['cost.read'] }),
      create(clerk, north, { scope: 'local' }),
      clerk.patch(`/roles/${own.id}`, { permissions: [...permissions, 'task.edit'] }),
      clerk.patch(`/roles/${higher.id}`, { permissions }),
      clerk.put(`/roles/${higher.id}/holders/${clerk.id}`),
      clerk.delete(`/roles/${higher.id}/holders/${north.manager.id}`),
      clerk.delete(`/roles/${higher.id}`),
      assign(clerk, plan.A, clerk, 'Worker'),
    ])
      expect(await attempt).toMatchObject(tooMuch);
    expect((await assign(clerk, plan.A, worker, 'Stakeholder')).status).toBe(201);
    await give(clerk, own, await admin.hire('Sample successor'));
    for (const area of [south, undefined]) expect((await create(clerk, area)).status).toBe(403);
  });

  test('are not granted by copying an assignment either', async () => {
    const plan = await north.manager.plan('A (B)');
    await assign(north.manager, plan.A, worker, 'Worker');
    await assign(north.manager, plan.B, south.manager, 'Project manager');
    const { id: parentId } = await worker.create('/tasks', { parentId: plan.A, name: 'Mine' });
    expect(
      await worker.post('/copies', { sourceIds: [plan.B], parentId, keepAssignments: true }),
    ).toMatchObject(problem(403, 'forbidden', /see costs/));
  });

  test('of the company can’t be widened in an area that their editor doesn’t manage', async () => {
    const editor = await admin.hire('Sample editor');
    const held = ['task.read', 'cost.read'];
    await give(
      admin,
      (await create(admin, null, { permissions: [...held, 'roles.manage'] })).body,
      editor,
    );
    const { body: role } = await create(editor, null, { scope: 'local', permissions: [held[0]] });
    await assign(north.manager, (await north.manager.plan('')).id, editor, role.name);
    expect((await editor.patch(`/roles/${role.id}`, { permissions: held })).status).toBe(403);
  });
});
