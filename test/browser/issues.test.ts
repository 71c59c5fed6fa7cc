import { addDays } from '../../engine/calendar/days.js';
import { LIMITS } from '../../engine/limits.js';
import { button, inspect, pick, type, useBrowser } from '../support/browser.js';
import { eventually, sharedAdmin } from '../support/client.js';

const visit = useBrowser();
const PHONE = { width: 390, height: 800 };

let admin, manager, newcomer;
const hire = (name) => admin.hire(`Sample ${name} ${crypto.randomUUID().slice(0, 4)}`);
beforeAll(async () => {
  admin = await sharedAdmin();
  [manager, newcomer] = [await hire('Mia'), await hire('Noor')];
});

async function project(outline, ...rows) {
  const ids = await admin.plan(outline);
  const assignment = { resourceId: manager.id, role: 'Project manager' };
  await admin.create(`/tasks/${ids.id}/assignments`, assignment);
  if (rows.length) await admin.create(`/tasks/${ids.id}/issues/import`, rows.join('\n'));
  const all = async () => (await admin.read(`/issues?taskId=${ids.id}&withDescendants=true`)).items;
  const holds = (show, text) =>
    eventually(async () => expect((await all()).map(show).join(', ')).toBe(text), 20_000);
  return { ...ids, all, holds };
}

const option = (page, name) => page.locator('.n-dropdown-option:visible', { hasText: name });
const dialog = (page, name) => page.getByRole('dialog', { name });

async function inspectBoth(page, name) {
  const wide = page.viewportSize();
  const faults = await inspect(page, name);
  await page.setViewportSize(PHONE);
  faults.push(...(await inspect(page, `${name}-phone`)));
  expect(await page.evaluate('document.querySelector("main").scrollWidth')).toBe(PHONE.width);
  await page.setViewportSize(wide);
  expect(faults).toEqual([]);
}

test('cards are dragged on the kanban, or moved by key, in each grouping', async () => {
  const rows = ['Title,Estimate,Due', 'Leak,2,2020-03-01', 'Door,1,', 'Lamp,,2077-03-01'];
  const { id, Sprint, all, holds } = await project('Sprint', ...rows);
  const [leak] = await all();
  const page = await visit(manager, `/issues/kanban?task=${id}`);
  const column = (name) => page.getByRole('region', { name, exact: true });
  const card = (title, scope = page) => scope.getByRole('listitem').filter({ hasText: title });
  const said = (text) => page.getByRole('status').filter({ hasText: text }).waitFor();

  await card('Lamp').dragTo(column('In progress'));
  await said('“In progress”, 1 of 1');
  await card('Door').dragTo(card('Lamp'), { targetPosition: { x: 20, y: 50 } });
  await said('“In progress”, 2 of 2');
  await holds((it) => `${it.title} ${it.status}`, 'Leak Open, Lamp In progress, Door In progress');
  await inspectBoth(page, 'kanban');

  await card('Leak').getByRole('link').focus();
  await type(page, 'Shift+ArrowRight');
  await said(`#${leak.number} is in “In progress”, 1 of 3`);
  await type(page, 'Shift+ArrowDown');
  await said(`#${leak.number} is in “In progress”, 2 of 3`);
  await card('Leak').dragTo(column('Closed'));
  await dialog(page, /Log your time/)
    .getByLabel('Time worked')
    .fill('1:30');
  await button(page, 'Log it').click();
  await dialog(page).waitFor({ state: 'detached' });
  expect((await admin.read(`/issues/${leak.id}`)).loggedMinutes).toBe(90);

  await page.getByLabel('Columns by').selectOption('Severity');
  await column('Blocker').waitFor();
  await card('Leak').waitFor({ state: 'detached' });
  await card('Door').dragTo(column('Blocker'));
  await said('“Blocker”');
  await page.getByLabel('Columns by').selectOption('Task');
  await column('Sprint').waitFor();
  await card('Door').dragTo(column('Sprint'));
  await said('“Sprint”');
  await page.getByLabel('Columns by').selectOption('Assignee');
  await button(page, 'New column').click();
  await pick(page, 'For the person', newcomer.name);
  await button(page, 'Add it').click();
  await dialog(page).waitFor({ state: 'detached' });
  await card('Door').dragTo(column(newcomer.name));
  await button(dialog(page, 'An assignment is missing'), 'Cancel').click();
  await card('Door', column('Nobody')).getByRole('button').click();
  await page.getByLabel('To the column').selectOption(newcomer.name);
  await button(page, 'Move').click();
  await button(page, 'Assign and go on').click();
  await said(newcomer.name);
  expect((await newcomer.read(`/issues?taskId=${Sprint}`)).items).toMatchObject([
    { title: 'Door', severity: 'blocker', assignee: { id: newcomer.id } },
  ]);
});

test('a kanban takes a new status, and says when it can’t show all', async () => {
  const { id } = await project('', 'Title', ...Array(LIMITS.kanbanCards + 1).fill('Sample'));
  const page = await visit(admin, `/issues/kanban?task=${id}`);
  await page.getByText('These are the 1,000 most severe').waitFor();
  const name = `Sample ${id}`;
  await page.locator('button:has-text("New column")').click();
  await page.locator('[role=dialog] [type=text]').fill(name);
  await page.keyboard.press('Enter');
  const column = await page.locator(`[aria-label="${name}"]`).getAttribute('data-column');
  expect(await page.locator('[data-issue]').count()).toBe(LIMITS.kanbanCards);
  await page.goto('/settings/issues');
  await page.getByText(name).waitFor();
  expect(await inspect(page, 'issue-settings')).toEqual([]);
  await admin.remove(`/issue-statuses/${column}`);
  await admin.remove(`/tasks/${id}`);
});

test('a file is previewed, mapped and imported, and its issues burn down', async () => {
  const { id, holds } = await project('');
  const today = (await admin.read(`/tasks/${id}/burn-down`)).days[0].day;
  await admin.edit(id, { start: addDays(today, -12), end: addDays(today, 7) });
  const ago = (days) => addDays(today, -days);
  const rows = [
    'Sample export\n\nAufgabe;Status;Due;Estimate;Created;Closed',
    `Tür öffnen;Waiting;01/03/2077;4,5;${ago(20)};`,
    `Größe prüfen;Done;;6;${ago(20)};${ago(4)}`,
  ];
  const page = await visit(manager, `/issues/import?task=${id}`);
  const buffer = Buffer.from(rows.join('\r\n'), 'latin1');
  await page.locator('[type=file]').setInputFiles({ name: 'a.csv', mimeType: 'text/csv', buffer });
  await page.getByText('No column gives the titles').waitFor();
  await page.getByLabel('Aufgabe').selectOption('Title');
  await page.getByRole('cell', { name: 'Tür öffnen' }).waitFor();
  await page.getByText(/Row 4, column “Due”:.*ambiguous/).waitFor();
  expect(await button(page, 'Import 2 issues').isDisabled()).toBe(true);
  await inspectBoth(page, 'issue-import');
  await page.getByLabel('Date order').selectOption('DMY');
  await page.getByLabel('Status for “Waiting”').selectOption('In test');
  await button(page, 'Import 2 issues').click();
  await page.getByRole('link', { name: /Größe prüfen/ }).waitFor();
  await holds((it) => `${it.status} ${it.due}`, 'In test 2077-03-01, Closed null');
  await page.getByRole('link', { name: 'Burn-down' }).click();
  await page
    .getByRole('region', { name: 'Hours left' })
    .getByText(/^4.5 on/)
    .first()
    .waitFor();
  await inspectBoth(page, 'burn-down');
});

test('the list edits in place and in bulk, and an issue is promoted', async () => {
  const { id, all, holds } = await project('Roof', 'Title,Tags', 'Leak,roof', 'Drip,', 'Door,');
  const [leak, drip, door] = (await all()).map(({ number }) => `#${number}`);
  const page = await visit(manager, `/issues?task=${id}`);
  await button(page, `Title of ${door}: Door`).click();
  await type(page, '"Gate" Enter');
  await button(page, `Remaining of ${door}: none`).click();
  await type(page, '"2h" Enter');
  await button(page, `Remaining of ${door}: 2:00`).waitFor();
  await button(page, `Reorder ${door}`).press('ArrowUp');
  await holds((it) => it.title, 'Leak, Gate, Drip');
  for (const number of [leak, drip]) await page.getByLabel(`Select ${number}`).check();
  const bar = page.getByRole('group', { name: 'Selected issues' });
  await button(bar, 'Status').click();
  await option(page, 'In test').click();
  await button(bar, 'Move…').click();
  await pick(page, 'To the task', 'Roof');
  await button(dialog(page), 'Move').click();
  await dialog(page).waitFor({ state: 'detached' });
  await inspectBoth(page, 'issues');
  await button(bar, 'Merge…').click();
  await button(dialog(page), 'Merge').click();
  await holds(
    (it) => `${it.status} on ${it.task.name}`,
    'In test on Roof, Open on Plan, Closed on Roof',
  );

  await page.getByRole('link', { name: `${leak} Leak` }).click();
  await page.getByText(`from ${drip}`).waitFor();
  await inspectBoth(page, 'issue');
  await button(page, 'More').click();
  await option(page, 'Promote').click();
  await button(page, 'Promote').click();
  await page.getByRole('heading', { name: 'Leak', exact: true }).waitFor();
});

test('an issue is added on its task’s page, and a to-do is filed as a worklog', async () => {
  const { Attic, holds } = await project('Attic');
  const page = await visit(manager, `/tasks/${Attic}`);
  await button(page, 'New issue').click();
  await dialog(page).getByLabel('Title').fill('Wasps');
  await dialog(page).getByLabel('Type').selectOption('Bug');
  await dialog(page).getByLabel('Estimate').fill('2h');
  expect(await inspect(page, 'issue-form')).toEqual([]);
  await button(page, 'Add the issue').click();
  await holds((it) => `${it.title} ${it.type.name} ${it.remainingMinutes}`, 'Wasps Bug 120');
  await dialog(page).waitFor({ state: 'detached' });

  await page.getByRole('navigation').getByRole('link', { name: 'Issues' }).click();
  await page.getByRole('link', { name: 'My to-dos' }).click();
  await page.getByLabel('A new to-do').fill('Call the roofer');
  await button(page, 'Add it').click();
  await page
    .getByRole('row', { name: /roofer/ })
    .getByLabel(/^More for/)
    .click();
  await option(page, 'File as a worklog').click();
  await pick(page, 'On the task', 'Attic');
  await page.getByLabel('Time worked').fill('0:20');
  await button(page, 'File it').click();
  await page.getByText('No to-dos').waitFor();
  expect((await admin.read(`/tasks/${Attic}/worklogs`)).items).toMatchObject([{ minutes: 20 }]);
});

test('a customer sends a request from the help desk, and follows it', async () => {
  const [customer, { id, all }] = [await hire('Cleo'), await project('Part', 'Title', 'Inside')];
  await admin.create(`/tasks/${id}/assignments`, { resourceId: customer.id, role: 'Customer' });
  const page = await visit(customer, '/help-desk');
  await page.getByLabel('What do you need?').fill('The gutter <b>leaks</b>');
  const file = { name: 'photo.txt', mimeType: 'text/plain', buffer: Buffer.from('Wet') };
  await page.locator('[type=file]').setInputFiles(file);
  await button(page, 'Send').click();
  await page.getByText(/Your request is #/).waitFor();
  const [, request] = await all();
  await manager.patch(`/issues/${request.id}`, { assigneeId: manager.id });
  await page.getByText(`with ${manager.name}`).waitFor();
  expect(await page.getByText('Inside').count()).toBe(0);
  await inspectBoth(page, 'help-desk');
  await page.getByRole('link', { name: /The gutter <b>leaks/ }).click();
  await page.getByRole('link', { name: 'photo.txt' }).waitFor();
  await page.getByLabel('A comment').fill('It is worse now');
  await button(page, 'Comment').click();
  await page.getByRole('article').getByText('It is worse now').waitFor();
});
