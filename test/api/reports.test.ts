import { SECTIONS } from '../../engine/reports/sections.js';
import { LIMITS } from '../../engine/limits.js';
import { Client, eventually, problem, sharedAdmin } from '../support/client.js';

let admin, manager, customer, stranger, ids;
beforeAll(async () => {
  admin = await sharedAdmin();
  stranger = new Client(admin.url);
  [manager, customer] = await Promise.all([
    admin.hire('Sample manager'),
    admin.hire('Sample customer'),
  ]);
  ids = await admin.plan('Open Closed (Hidden)');
  ids = { ...(await admin.tasks(ids.id)), id: ids.id };
  const { id, Closed, Hidden } = ids;
  for (const [person, role] of [
    [manager, 'Project manager'],
    [customer, 'Customer'],
  ])
    await admin.create(`/tasks/${id}/assignments`, { resourceId: person.id, role });
  await admin.patch(`/tasks/${Closed.id}/access`, { passesPermissions: false });
  await admin.edit(id, {
    name: 'Café <Дуб>',
    description: '# Aim\n\n- **Oak** all over',
    endIsMilestone: true,
  });
  await admin.create(`/tasks/${id}/additional-costs`, {
    day: '2077-03-01',
    description: 'Oil',
    amount: '12.50',
  });
  for (const [taskId, word] of [
    [id, 'Plain'],
    [Hidden.id, 'Hidden'],
  ]) {
    await admin.create('/issues', { taskId, title: `${word} issue` });
    await admin.create('/documents', { taskId, title: `${word} document`, text: '' });
    await admin.create(`/tasks/${taskId}/posts`, { text: `${word} post` });
    await admin.create(`/tasks/${taskId}/worklogs`, { day: '2077-03-01', minutes: 90 });
  }
});

const rowsOf = ({ sections }) =>
  Object.fromEntries(sections.map(({ key, rows }) => [key, rows.map((row) => row.join('|'))]));
const whole = (person) => person.read(`/tasks/${ids.id}/report?sections=${SECTIONS}`);

test('a report holds only what its reader may read', async () => {
  const [all, managers, customers] = await Promise.all([admin, manager, customer].map(whole));
  expect(JSON.stringify(all).match(/Hidden/g).length).toBeGreaterThan(2);
  expect(JSON.stringify([managers, customers])).not.toContain('Hidden');
  expect(rowsOf(managers)).toMatchObject({
    milestones: ['Café <Дуб> ends|1 Mar 2077|Active'],
    issues: [expect.stringMatching(/^#\d+ Plain issue\|Open\|Normal\|$/)],
    work: ['Administrator|1:30'],
    costs: expect.arrayContaining(['Café <Дуб>||0.00|12.50|']),
    documents: ['Plain document|Café <Дуб>|1'],
    diary: [expect.stringMatching(/^Plain post\|Administrator/)],
  });
  expect([rowsOf(customers).costs, rowsOf(customers).issues]).toEqual([undefined, []]);
});

test('a snapshot is a PDF of several pages among the documents, and never holds costs', async () => {
  const { id } = await admin.plan(
    Array.from({ length: LIMITS.reportRows + 1 }, (_, at) => `T${at}`).join(' '),
  );
  await admin.edit(id, { name: 'Café <Дуб>', description: '# Aim\n\n- **Oak** all over' });
  const keep = (sections) => admin.post(`/tasks/${id}/report/snapshots`, { sections });
  expect(await keep(['costs'])).toMatchObject(problem(409, 'costs_in_snapshot'));
  const { body } = await keep(['plan', 'description']);
  await admin.edit(id, { name: 'Renamed' });
  await eventually(async () => {
    const { text } = await admin.read(`/documents/${body.id}/versions/1/text`);
    expect(text).toMatch(/^Café <Дуб>\n.*\nDescription\nAim\n• Oak all over\nPlan\n/);
    expect(text).toMatch(
      /\n1 of \d+\nTask Status Start End Progress\n[^]*\nT499 Active 1 Mar 2077.*\nOnly the first 500 are shown/,
    );
  });
});

test('a public page needs its key, shows only its sections, takes a few proposals, and ends with its publisher’s right', async () => {
  const settings = `/tasks/${ids.id}/public-page`;
  expect(await manager.read(settings)).toEqual({ page: null });
  expect(await manager.put(settings, { sections: ['costs'] })).toMatchObject({ status: 422 });
  const key = 'open sesame';
  await manager.put(settings, { sections: ['plan'], key });
  const { path } = (
    await manager.put(settings, { sections: ['plan', 'issues'], takesProposals: true })
  ).body.page;
  const proposal = { title: 'Buy now', name: 'Sample visitor', email: 'visitor@example.com' };
  expect(await stranger.post(path)).toMatchObject(problem(422, 'key_needed'));
  expect(await stranger.post(`${path}/proposals`, { ...proposal, key: 'wrong' })).toMatchObject(
    problem(422, 'wrong_key'),
  );

  await manager.put(settings, { sections: ['plan', 'issues'], takesProposals: true, key: null });
  const statuses = [];
  while (statuses.length <= LIMITS.proposalsPerAddress)
    statuses.push((await stranger.post(`${path}/proposals`, proposal)).status);
  expect(statuses).toEqual([201, 201, 201, 201, 201, 429]);
  const { items } = await manager.read(`/issues?taskId=${ids.id}`);
  expect(items.find(({ title }) => title === 'Buy now')).toMatchObject({
    tags: ['proposal'],
    outsider: { address: proposal.email },
  });
  const { report } = await stranger.create(path);
  expect(Object.keys(rowsOf(report))).toEqual(['plan', 'issues']);
  expect(JSON.stringify(report)).not.toMatch(/Hidden|Buy now/);

  await admin.patch(`/people/${manager.id}`, { isDisabled: true });
  expect(await stranger.post(path)).toMatchObject({ status: 404 });
  expect((await admin.put(settings, { sections: [] })).body.page.path).toBe(path);
  await admin.remove(settings);
  expect(await stranger.post(path)).toMatchObject({ status: 404 });
});

test('a logo that is no JPEG, or a broken one, is refused', async () => {
  for (const logo of ['<svg/>', Buffer.from('ffd8ffe0', 'hex')])
    expect(await admin.put('/logo', logo)).toMatchObject(problem(422, 'not_a_logo'));
  expect((await admin.put('/logo', Buffer.alloc(LIMITS.logoBytes))).status).toBe(422);
  expect((await admin.put('/logo', Buffer.alloc(LIMITS.logoBytes + 1))).status).toBe(413);
});
