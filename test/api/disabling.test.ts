import { setTimeout as sleep } from 'node:timers/promises';
import { admit } from '../../engine/sign-in/admit.js';
import { createToken } from '../../engine/sign-in/credentials.js';
import { issueTicket, readTicket } from '../../engine/sign-in/tickets.js';
import { connect } from '../../engine/store/connection.js';
import { foundArea } from '../support/areas.js';
import { Client, eventually, PASSWORD, problem, shared, sharedAdmin } from '../support/client.js';
import * as d from '../support/diagram.js';

let admin, db;
beforeAll(async () => {
  admin = await sharedAdmin();
  db = connect(shared().databaseUrl, console.warn);
});
afterAll(() => db.destroy());

const disable = ({ id }, isDisabled = true) => admin.patch(`/people/${id}`, { isDisabled });

test('disabling ends sign-ins, tokens, links and streams, and enabling revives none', async () => {
  const person = await admin.hire('Sample leaver');
  const { token } = await person.create('/tokens', { name: 'Script' });
  const script = new Client(admin.url, { authorization: `Bearer ${token}` });
  const ticket = { personId: person.id, content: { email: 'x' } };
  const link = await issueTicket(db, 'reset', ticket, new Date());
  const stream = await fetch(`${admin.url}/api/v1/changes`, { headers: person.headers });
  const signIn = () => script.post('/session', { login: person.login, password: PASSWORD });

  await disable(person);
  expect(await stream.text()).not.toContain('data:');
  expect(await signIn()).toMatchObject(problem(403, 'forbidden', /disabled/));
  await expect(createToken(db, person, 'Late')).rejects.toThrow(/disabled/);

  await disable(person, false);
  for (const old of [person, script]) expect((await old.get('/session')).status).toBe(401);
  expect(await readTicket(db, 'reset', link, new Date())).toBeUndefined();
  expect((await signIn()).status).toBe(200);
  const acts = await db('auditLog')
    .where({ subjectId: person.id })
    .orderBy('sequence')
    .pluck('act');
  expect(acts).toEqual(['person.added', 'person.disabled', 'person.enabled']);
});

test('a sign-in that is under way doesn’t outlive the disabling', async () => {
  const person = await admin.hire('Sample racer');
  const trx = await db.transaction();
  await admit(trx, person, { method: 'oidc' }, { address: '', userAgent: '', now: new Date() });
  const disabling = disable(person);
  await Promise.race([disabling, sleep(300)]);
  await trx.commit();
  expect((await disabling).status).toBe(200);
  expect(await db('credentials').where({ personId: person.id })).toEqual([]);
});

test('the last administrator can be neither disabled nor removed', async () => {
  expect(await disable(admin)).toMatchObject(problem(409, 'last_admin'));
  expect((await admin.delete(`/people/${admin.id}`)).status).toBe(409);
});

test('their open steps are listed as far as the caller sees them', async () => {
  const area = await foundArea(admin);
  const leaver = await area.hire('Sample leaver');
  const { id: other } = await admin.create('/people', { name: 'Sample signer' });
  const { key } = await admin.create('/definitions', d.sequence('A', 'B'));
  const start = async (name, A, areaId) =>
    (await admin.create('/projects', { name, definition: key, areaId, assignees: { A } })).id;
  await start('Own', [leaver.id], area.id);
  const lent = await admin.step(await start('Lent', [other], area.id), 'A');
  await admin.create(`/steps/${lent.id}/delegate`, { to: leaver.id });
  await leaver.press(await start('Signed', [leaver.id, other], area.id), 'A');
  await start('Elsewhere', [leaver.id], null);

  await disable(leaver);
  const held = () => area.manager.read(`/people/${leaver.id}/steps`);
  const { items, unseen } = await held();
  expect([unseen, ...items]).toMatchObject([
    1,
    { projectName: 'Own', standsInFor: null, canReassign: true },
    { projectName: 'Lent', standsInFor: { id: other } },
  ]);
  await area.manager.create(`/steps/${items[0].id}/reassign`, { from: leaver.id, to: other });
  expect((await held()).items).toMatchObject([{ projectName: 'Lent' }]);
  expect(await admin.post(`/steps/${items[0].id}/reassign`, { to: leaver.id })).toMatchObject(
    problem(422, 'disabled_person'),
  );
});

test('a disabled default, computed or waiting assignee counts as nobody, with a note', async () => {
  const { id: who } = await admin.create('/people', { name: 'Sample leaver' });
  const xml = d.diagram(
    [d.start(), d.step('A', { 'espalier:assignee': who }), d.end()],
    d.step('B', { 'espalier:assignee': '=checker' }),
    d.step('C', { 'espalier:assignee': who }),
    d.path('start', 'A', 'B', 'C', 'end'),
  );
  const variables = { checker: who };
  const early = await admin.launch(xml, { variables });
  await disable({ id: who });
  const late = await admin.launch(xml, { variables });

  async function expectVacant(projectId, elementId) {
    const { signers, taskId } = await admin.step(projectId, elementId);
    expect(signers).toEqual([]);
    expect(JSON.stringify(await admin.read(`/tasks/${taskId}/history`))).toContain(
      `“${elementId}” lacks an assignee. Sample leaver is disabled`,
    );
  }
  await expectVacant(late, 'A');
  expect((await admin.step(early, 'A')).signers).toMatchObject([{ id: who }]);
  await admin.press(early, 'A');
  await expectVacant(early, 'B');
  await admin.press(early, 'B');
  await expectVacant(early, 'C');
});

test('a process goes on signalling after whoever set it going is disabled', async () => {
  const leaver = await admin.hire('Sample leaver', { roles: ['Operational'] });
  const name = crypto.randomUUID();
  const signal = `<signalEventDefinition signalRef="go"/>`;
  const publish = (...elements) =>
    admin.create(
      '/definitions',
      d.file(`<signal id="go" name="${name}"/>`, d.processXml(`p${crypto.randomUUID()}`, elements)),
    );
  const follower = await publish(
    `<startEvent id="start">${signal}</startEvent>`,
    d.step('A'),
    ...d.path('start', 'A'),
  );
  const { key } = await publish(
    d.start(),
    `<intermediateCatchEvent id="wait"><timerEventDefinition>
       <timeDuration>PT2S</timeDuration></timerEventDefinition></intermediateCatchEvent>`,
    `<endEvent id="end">${signal}</endEvent>`,
    ...d.path('start', 'wait', 'end'),
  );
  await leaver.create('/projects', { name: 'Sender', definition: key });
  await disable(leaver);
  await eventually(async () =>
    expect((await admin.read(`/processes?key=${follower.key}`)).items).toHaveLength(1),
  );
});
