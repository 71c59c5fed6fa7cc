import { button, choose, inspect, pick, treeShows, type, useBrowser } from '../support/browser.js';
import { sharedAdmin, withDays } from '../support/client.js';

const visit = useBrowser();
let admin, manager;
beforeAll(async () => {
  admin = await sharedAdmin();
  manager = await admin.hire('Sample site manager', { roles: ['Operational'] });
});

const field = (page, label) => page.getByLabel(label, { exact: true }).locator('visible=true');

test('a task is described, staffed, worked on and discussed', async () => {
  await admin.create('/task-types', { name: 'Site work', prefix: 'SW-' });
  await admin.create('/people', { name: 'Sample scaffolders', kind: 'company', hourlyCost: 75 });
  const { Roof, Paint } = await manager.plan('Roof:4 Paint', 'Roof>Paint');
  const page = await visit(manager, '/account');
  await Promise.all([
    page.waitForResponse('**/session/options'),
    page.getByLabel('Date format').selectOption('12/31/2030'),
  ]);
  await page.goto(`/tasks/${Roof}`);
  await button(page, 'Edit').click();
  await field(page, 'Start').fill('31/3/2077');
  await button(page, 'Save').click();
  await page.getByText('“31/3/2077” isn’t a day').waitFor();
  await field(page, 'Start').fill('3/2/77');
  await page.getByRole('status', { name: 'Preview' }).getByText('Paint: 03/08/2077').waitFor();
  expect(await field(page, 'End').inputValue()).toBe('03/05/2077');
  await field(page, 'Type').selectOption('Site work');
  await pick(page, 'Tags', 'outdoors');
  await field(page, 'Description').fill(
    '**Slate**, <img src=x onerror="throw 1"> [plan](javascript:throw(1)) ![x](http://example.invalid/x.png)',
  );
  await field(page, 'Deliverables').fill('- A dry loft\n- Photos');
  await field(page, 'Relevance, %').fill('100/4');
  await page.getByLabel('The end is a milestone').check();
  await page.getByLabel('Progress is work logged').check();
  await field(page, 'Reason (optional)').fill('Rain');
  expect(await inspect(page, 'task-form')).toEqual([]);
  await button(page, 'Save').click();
  await page.locator('.markdown strong', { hasText: 'Slate' }).waitFor();
  expect(await page.locator('.markdown :is(img, [href^=javascript])').count()).toBe(0);
  expect(await manager.read(`/tasks/${Roof}`)).toMatchObject({
    start: '2077-03-02',
    relevance: 25,
    tags: ['outdoors'],
  });

  await pick(page, 'Assign people', 'Sample scaffolders');
  await button(page, 'Assign').click();
  await button(page, 'Terms of Sample scaffolders').click();
  await field(page, 'Estimate').fill('1d 2h');
  await field(page, 'Priority').selectOption('High');
  expect(await inspect(page, 'assignment')).toEqual([]);
  await button(page.getByRole('dialog'), 'Save').click();
  await page.getByText('10:00 hours, 75.00 an hour, high priority').waitFor();
  await page.getByText('Log work').click();
  await field(page, 'Time worked').fill('2,5');
  await field(page, 'On').fill('Y');
  await button(page, 'Log it').click();
  await page.getByText('25% done by worklog').waitFor();

  await field(page, 'Write in the diary').fill('Which slate?');
  await button(page, 'Post').click();
  await button(page, 'Reply').click();
  await type(page, '"The *grey* one." Control+Enter');
  await page.locator('.reply em', { hasText: 'grey' }).waitFor();
  await page.getByRole('region', { name: 'Log of changes' }).getByText('Rain').waitFor();
  expect(await inspect(page, 'task-page')).toEqual([]);

  const phone = await visit(manager, `/tasks/${Paint}`, {
    viewport: { width: 375, height: 720 },
    colorScheme: 'dark',
  });
  await phone.getByText('Rain').waitFor();
  expect(await inspect(phone, 'task-phone')).toEqual([]);
  expect(await phone.evaluate('document.documentElement.scrollWidth')).toBe(375);

  const links = phone.getByRole('navigation').getByRole('link');
  expect(await links.allInnerTexts()).toEqual([expect.stringMatching(/^Inbox/)]);
  await button(phone, 'Menu').click();
  expect(await inspect(phone, 'menu-phone')).toEqual([]);
  await links.filter({ hasText: 'Projects' }).click();
  await phone.getByRole('heading', { name: 'Projects' }).waitFor();
  expect(await links.count()).toBe(1);
  await manager.patch('/session/options', { dateFormat: 'auto' });
});

test('a worker finds their task, reports progress and finishes it', async () => {
  const worker = await admin.hire('Sample tiler');
  const { Tiles } = await manager.plan('Tiles');
  await manager.create(`/tasks/${Tiles}/assignments`, { resourceId: worker.id, role: 'Worker' });
  const page = await visit(worker, '/tasks');
  await page.getByRole('link', { name: 'Tiles' }).click();
  await button(page, 'Report progress').click();
  await field(page, 'Progress, %').fill('40');
  await type(page, 'Enter');
  await page.getByText('40% done').waitFor();
  expect(await button(page, 'Edit').count()).toBe(0);
  await button(page, 'Mark done').click();
  await page.getByText('100% done').waitFor();
});

test('branches are copied, moved, given a process, deleted and restored', async () => {
  const [from, to] = [
    await manager.plan('Kitchen (Plumb Tile) Cellar', 'Plumb>Tile', 'Kitchen>Cellar'),
    await manager.plan('Annex'),
  ];
  const page = await visit(manager, `/tasks/${from.Kitchen}`);
  await choose(page, 'Copy');
  await field(page, 'Name').fill('Bathroom');
  await field(page, 'Start').fill('8 March 2077');
  await page.getByText('This makes 3 tasks').waitFor();
  expect(await inspect(page, 'copy')).toEqual([]);
  await button(page, 'Copy').click();
  await treeShows(page, 'Bathroom', '8–9 Mar');

  await button(page, 'Cellar').click();
  await page.getByRole('heading', { name: /Cellar/ }).waitFor();
  await choose(page, 'Move');
  await pick(page, 'Under the task or project', 'Annex');
  await page.getByText('It loses 1 dependency').waitFor();
  expect(await inspect(page, 'move')).toEqual([]);
  await button(page.getByRole('dialog'), 'Move').click();
  await page.waitForURL(`/projects/${to.id}?task=${from.Cellar}`);

  await choose(page, 'Start a process');
  await page.getByLabel('Definition').selectOption('Production');
  await page.getByRole('cell', { name: 'Assemble', exact: true }).waitFor();
  await button(page, 'Start the process').click();
  await page.locator('.djs-shape.status-active').waitFor();
  await button(page.getByRole('article', { name: 'Draw the design' }), 'Done').click();
  await treeShows(page, 'Make the parts', 'Active');
  expect(await inspect(page, 'nested-process')).toEqual([]);

  await page.goto(`/projects/${from.id}?task=${from.Kitchen}`);
  await choose(page, 'Delete');
  await page.getByText('3 tasks and 1 dependency').waitFor();
  expect(await inspect(page, 'delete')).toEqual([]);
  await button(page.getByRole('dialog'), 'Delete').click();
  await button(page, 'Kitchen').waitFor({ state: 'detached' });
  await page.getByRole('link', { name: 'Trash' }).click();
  await button(page, 'Restore Kitchen').waitFor();
  expect(await inspect(page, 'trash')).toEqual([]);
  await button(page, 'Restore Kitchen').click();
  await treeShows(page, 'Kitchen', 'Active');
  expect(await manager.outline(from.id, withDays)).toBe(
    'Kitchen=1-2 (Plumb=1-1 Tile=2-2) Bathroom=8-9 (Plumb=8-8 Tile=9-9)',
  );
});

test('lists sort and show as a Gantt, and projects share one', async () => {
  const owner = await admin.hire('Sample owner', { roles: ['Operational'] });
  const [one, two] = [await owner.plan('Early:2'), await owner.plan('Late:5')];
  await owner.edit(one.id, { name: 'First' });
  await owner.edit(two.id, { name: 'Second' });
  const page = await visit(owner, '/tasks');
  await page.getByText('Open tasks that you are assigned to appear here').waitFor();
  await page.getByRole('link', { name: 'Ending' }).click();
  await button(page, 'Name').click();
  await page.locator('tbody tr:first-child', { hasText: 'Early' }).waitFor();
  await button(page, 'Name').click();
  await page.locator('tbody tr:last-child', { hasText: 'Early' }).waitFor();
  expect(await inspect(page, 'tasks')).toEqual([]);
  await page.getByLabel('Form').selectOption('As a Gantt');
  await treeShows(page, 'Late', '1–5 Mar');
  expect(await page.locator('.task-name').allInnerTexts()).toEqual([
    'Second',
    'Late',
    'First',
    'Early',
  ]);
  expect(await inspect(page, 'tasks-gantt')).toEqual([]);

  await page.getByRole('navigation').getByRole('link', { name: 'Projects' }).click();
  for (const name of ['First', 'Second']) await page.getByLabel(`Pick ${name}`).check();
  await page.getByRole('link', { name: 'Show 2 in one Gantt' }).click();
  await treeShows(page, 'Early', 'Active');
  await owner.edit(two.Late, { status: 'done' });
  await treeShows(page, 'Late', 'Done');
  expect(await inspect(page, 'projects-gantt')).toEqual([]);

  await page.goto('/copy');
  for (const name of ['First', 'Late'])
    await pick(
      page,
      'Templates',
      `${(await owner.read(`/tasks?q=${name}`)).items[0].code} ${name}`,
    );
  await field(page, 'Name').fill('Both');
  await field(page, 'Start').fill('2077-03-15');
  await button(page, 'Copy').click();
  await treeShows(page, 'Both', '15–23 Mar');
});
