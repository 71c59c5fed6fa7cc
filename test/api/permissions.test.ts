import { foundArea, give } from '../support/areas.js';
import { Client, sharedAdmin } from '../support/client.js';
import * as d from '../support/diagram.js';
import { ACCESS } from './permissions/access.js';
import { ACCOUNT } from './permissions/account.js';
import { ACTIONS } from './permissions/actions.js';
import {
  ADMIN_ONLY,
  CALLERS,
  manages,
  OWN,
  READS_PROJECT,
  READS_STEP,
} from './permissions/callers.js';
import { DASHBOARDS } from './permissions/dashboards.js';
import { DESIGNING } from './permissions/designing.js';
import { DOCUMENTS } from './permissions/documents.js';
import { CHANNELS } from './permissions/channels.js';
import { FINDING } from './permissions/finding.js';
import { FORECASTS } from './permissions/forecasts.js';
import { INTAKE } from './permissions/intake.js';
import { LANGUAGES } from './permissions/languages.js';
import { MAIL } from './permissions/mail.js';
import { NOTIFICATIONS } from './permissions/notifications.js';
import { SCHEDULER } from './permissions/scheduler.js';
import { SYSTEM } from './permissions/system.js';
import { ISSUES } from './permissions/issues.js';
import { ISSUE_VIEWS } from './permissions/issue-views.js';
import { TIME } from './permissions/time.js';
import { COSTS } from './permissions/costs.js';
import { CUSTOM_FIELDS } from './permissions/custom-fields.js';
import { AGENDA } from './permissions/agenda.js';
import { EXCHANGE } from './permissions/exchange.js';
import { APPROVALS } from './permissions/approvals.js';
import { TALK } from './permissions/talk.js';
import { OVERSIGHT } from './permissions/oversight.js';
import { PEOPLE } from './permissions/people.js';
import { REPORTS } from './permissions/reports.js';
import { RUNNING } from './permissions/running.js';
import { SIGNING_IN } from './permissions/signing-in.js';
import { STEPS } from './permissions/steps.js';

/** For each route: the status that each caller gets, and how to call it. */
const ROUTES = {
  'get /health': [[200, 200, 200, 200, 200]],
  'get /openapi.json': [[200, 200, 200, 200, 200]],
  'get /calendar': [OWN],
  'get /changes': [OWN],
  'get /sample': [ADMIN_ONLY],
  'delete /sample': [ADMIN_ONLY],
  'put /calendar': [
    ADMIN_ONLY,
    () => ({ body: { weekdays: [1], holidays: [], yearlyHolidays: [] } }),
  ],
  'get /calendar/replanning': [ADMIN_ONLY],
  'get /settings': [ADMIN_ONLY],
  'patch /settings': [ADMIN_ONLY, () => ({ body: { uniqueCodes: true } })],
  'get /task-types': [OWN],
  'post /task-types': [ADMIN_ONLY, () => ({ body: { name: 'x', prefix: 'x' } })],
  'patch /task-types/{id}': [ADMIN_ONLY, () => ({ body: { name: 'x' } })],
  'delete /task-types/{id}': [ADMIN_ONLY],
  'post /session': [
    [401, 401, 401, 401, 401],
    () => ({ body: { login: crypto.randomUUID(), password: 'x' } }),
  ],
  'get /session': [OWN],
  'delete /session': [OWN],
  'put /session/password': [
    [401, 422, 422, 422, 422],
    () => ({ body: { current: 'x', password: 'long-enough' } }),
  ],
  'post /tokens': [[401, 201, 201, 201, 201], () => ({ body: { name: 'x' } })],
  'get /tokens': [OWN],
  'delete /tokens/{id}': [[401, 404, 404, 404, 404], (w) => ({ id: w.adminToken })],
  'post /projects': [[401, 403, 403, 403, 201], () => ({ body: { name: 'x', areaId: null } })],
  'get /projects': [OWN],
  'get /projects/{id}': [READS_PROJECT, (w) => ({ id: w.projectId })],
  'get /projects/{id}/tasks': [READS_STEP, (w) => ({ id: w.projectId })],
  'post /tasks': [[401, 404, 201, 403, 201], (w) => ({ body: { parentId: w.taskId, name: 'x' } })],
  'get /tasks/{id}': [READS_STEP],
  'patch /tasks/{id}': [manages(200), () => ({ body: { name: 'x' } })],
  'get /tasks/{id}/passes': [READS_STEP],
  'get /tasks/{id}/history': [READS_STEP],
  'post /dependencies': [manages(201), (w) => ({ body: { from: w.parts[0], to: w.parts[2] } })],
  'delete /dependencies/{id}': [manages(200), (w) => ({ id: w.dependencyId })],
  'post /tasks/{id}/assignments': [
    manages(201),
    (w) => ({ body: { resourceId: w.workerId, role: 'Customer' } }),
  ],
  'patch /assignments/{id}': [manages(200), (w) => ({ id: w.assignmentId, body: { risk: 5 } })],
  'delete /assignments/{id}': [manages(200), (w) => ({ id: w.assignmentId })],
  'get /tasks': [OWN],
  'get /tags': [OWN],
  'post /projects/{id}/edits': [
    manages(200),
    (w) => ({ id: w.projectId, body: { edits: [{ action: 'edit', id: w.taskId, name: 'y' }] } }),
  ],
  'post /projects/{id}/undo': [[401, 404, 200, 409, 200], (w) => ({ id: w.projectId })],
  'delete /projects/{id}/undo': [[401, 404, 409, 409, 200], (w) => ({ id: w.projectId })],
  'post /projects/{id}/baselines': [
    [401, 404, 404, 403, 201],
    (w) => ({ id: w.projectId, body: { name: 'x' } }),
  ],
  'get /projects/{id}/baselines': [READS_STEP, (w) => ({ id: w.projectId })],
  'get /baselines/{id}': [READS_STEP, (w) => ({ id: w.baselineId })],
  'delete /baselines/{id}': [[401, 404, 404, 403, 200], (w) => ({ id: w.baselineId })],
  'post /copies': [
    [401, 404, 201, 403, 201],
    (w) => ({ body: { sourceIds: [w.parts[0]], parentId: w.taskId } }),
  ],
  'post /tasks/{id}/move': [
    manages(200),
    (w) => ({ id: w.parts[1], body: { parentId: w.taskId } }),
  ],
  'delete /tasks/{id}': [manages(200), (w) => ({ id: w.parts[1] })],
  'get /deletions': [OWN],
  'post /deletions/{id}/restore': [[401, 404, 404, 404, 200], (w) => ({ id: w.deletionId })],
  'post /tasks/{id}/processes': [
    manages(201),
    (w) => ({ id: w.plainTaskId, body: { definition: 'production' } }),
  ],
  'get /tasks/{id}/posts': [READS_STEP],
  'post /tasks/{id}/posts': [[401, 404, 201, 403, 201], () => ({ body: { text: 'x' } })],
  'patch /posts/{id}': [[401, 404, 403, 403, 403], (w) => ({ id: w.postId, body: { text: 'x' } })],
  'delete /posts/{id}': [manages(200), (w) => ({ id: w.postId })],
  'get /tasks/{id}/worklogs': [READS_STEP],
  'post /tasks/{id}/worklogs': [
    [401, 404, 201, 403, 201],
    () => ({ body: { day: '2027-03-01', minutes: 5 } }),
  ],
  'delete /worklogs/{id}': [manages(200), (w) => ({ id: w.worklogId })],
  ...ACCESS,
  ...ACCOUNT,
  ...OVERSIGHT,
  ...PEOPLE,
  ...DESIGNING,
  ...ACTIONS,
  ...REPORTS,
  ...RUNNING,
  ...SIGNING_IN,
  ...STEPS,
  ...DOCUMENTS,
  ...CHANNELS,
  ...FINDING,
  ...LANGUAGES,
  ...FORECASTS,
  ...INTAKE,
  ...MAIL,
  ...NOTIFICATIONS,
  ...SCHEDULER,
  ...SYSTEM,
  ...TALK,
  ...DASHBOARDS,
  ...AGENDA,
  ...APPROVALS,
  ...COSTS,
  ...CUSTOM_FIELDS,
  ...EXCHANGE,
  ...TIME,
  ...ISSUE_VIEWS,
  ...ISSUES,
};

let admin, callers, world;
beforeAll(async () => {
  admin = await sharedAdmin();
  const roles = { supervisor: ['Supervisor'], manager: ['Operational'] };
  callers = { stranger: new Client(admin.url) };
  for (const name of CALLERS.slice(1)) {
    const person = await admin.hire(`Sample ${name}`, { roles: roles[name] ?? [] });
    const { token } = await person.create('/tokens', { name });
    callers[name] = Object.assign(new Client(admin.url, { authorization: `Bearer ${token}` }), {
      id: person.id,
    });
  }
  const [area, another] = [await foundArea(admin), await foundArea(admin)];
  await give(admin, another.roles['Area manager'], callers.neighbour);
  const xml = d.diagram(
    d.start(),
    d.steps('A', 'B'),
    d.deadline('late', 'A', 'P9D', false),
    d.path('start', 'A', 'B'),
  );
  const workerId = callers.worker.id;
  const projectId = await admin.launch(xml, {
    assignees: { A: [workerId], 'Project manager': [callers.manager.id] },
  });
  const { id: stepId, taskId } = await admin.step(projectId, 'A');
  const parts = [];
  for (const name of 'wxyz')
    parts.push((await admin.create('/tasks', { parentId: taskId, name })).id);
  const idOf = async (path, body) => (await admin.create(path, body)).id;
  const plain = await admin.plan('Part Long:30');
  await admin.create(`/tasks/${plain.Part}/assignments`, { resourceId: workerId, role: 'Worker' });
  await admin.create(`/tasks/${plain.Part}/assignments`, {
    resourceId: callers.manager.id,
    role: 'Project manager',
  });
  world = {
    areaId: area.id,
    areaRoleId: area.roles.Supervisor.id,
    plainTaskId: plain.Part,
    deletionId: (await admin.remove(`/tasks/${parts[3]}`)).id,
    baselineId: await idOf(`/projects/${projectId}/baselines`, { name: 'Kept' }),
    postId: await idOf(`/tasks/${taskId}/posts`, { text: 'x' }),
    worklogId: await idOf(`/tasks/${taskId}/worklogs`, { day: '2027-03-01', minutes: 5 }),
    ...{ workerId, projectId, stepId, taskId, parts },
    adminToken: await idOf('/tokens', { name: 'Admin’s' }),
    dependencyId: await idOf('/dependencies', { from: parts[0], to: parts[1] }),
    assignmentId: await idOf(`/tasks/${taskId}/assignments`, {
      resourceId: workerId,
      role: 'Stakeholder',
    }),
  };
});

test('every route in the OpenAPI document has its expectations here', async () => {
  const { paths } = await admin.read('/openapi.json');
  const routes = Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method} ${path}`),
  );
  expect(routes.sort()).toEqual(Object.keys(ROUTES).sort());
});

test('lists hold only what the caller may see', async () => {
  const seen = async (caller, path) => (await callers[caller].read(path)).items.length;
  expect([
    await seen('outsider', '/projects'),
    await seen('worker', '/projects'),
    await seen('manager', '/projects'),
  ]).toEqual([0, 0, 1]);
  for (const path of ['/projects', '/tasks', '/processes', '/deletions', '/tags', '/steps'])
    expect([path, await seen('neighbour', path)]).toEqual([path, 0]);
  const own = `/tasks?projectId=${world.projectId}`;
  expect([
    await seen('outsider', own),
    await seen('worker', own),
    await seen('manager', own),
  ]).toEqual([0, 4, 6]);
  expect([await seen('worker', '/deletions'), await seen('manager', '/deletions')]).toEqual([0, 1]);
  const steps = `/steps?projectId=${world.projectId}`;
  expect(await Promise.all(CALLERS.slice(1).map((caller) => seen(caller, steps)))).toEqual([
    0, 1, 0, 1, 0,
  ]);
  expect(await callers.supervisor.post(`/steps/${world.stepId}/complete`)).toMatchObject({
    status: 403,
  });
});

test.each(Object.keys(ROUTES))('%s', async (route) => {
  const [expected, prepare] = ROUTES[route];
  const { body, query, ...params } = {
    id: world.taskId,
    key: 'production',
    version: 1,
    elementId: 'late',
    ...(await prepare?.(world, admin, callers)),
  };
  const [method, template] = route.split(' ');
  const statuses = [];
  for (const caller of CALLERS) {
    const response = await fetch(
      `${admin.url}/api/v1${template.replace(/{(\w+)}/g, (_, name) => params[name])}?${new URLSearchParams(query)}`,
      {
        method: method.toUpperCase(),
        headers: callers[caller].headers,
        body: typeof body === 'object' ? JSON.stringify(body) : body,
      },
    );
    await response.body.cancel();
    statuses.push(response.status);
  }
  expect(statuses).toEqual([...expected, expected[1]].slice(0, CALLERS.length));
});
