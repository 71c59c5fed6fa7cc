import { button, inspect, pick, useBrowser } from '../support/browser.js';
import { sharedAdmin } from '../support/client.js';

const visit = useBrowser();
const unique = (name) => `${name} ${crypto.randomUUID().slice(0, 8)}`;
const link = (page, name) => page.getByRole('link', { name, exact: true });

test('an administrator founds an area, whose manager makes a role and closes a branch', async () => {
  const admin = await sharedAdmin();
  const [head, reader] = [
    await admin.hire(unique('Sample head')),
    await admin.hire(unique('Sample reader')),
  ];
  const name = unique('Sample workshop');
  const wizard = await visit(admin, '/access');
  await link(wizard, 'Project manager').waitFor();
  expect(await inspect(wizard, 'access')).toEqual([]);
  await link(wizard, 'Add an area').click();
  await wizard.getByLabel('Name', { exact: true }).fill(name);
  await button(wizard, 'Next').click();
  await wizard.getByLabel('Customer:').uncheck();
  expect(await inspect(wizard, 'area-wizard')).toEqual([]);
  await button(wizard, 'Next').click();
  await pick(wizard, 'Area managers', head.name);
  await button(wizard, 'Create the area').click();
  await wizard.getByRole('heading', { name }).waitFor();
  const areaId = wizard.url().split('/').at(-1);

  const page = await visit(head, '/access');
  await link(page, name).click();
  await page.getByRole('row', { name: /^Customer\s*The company’s/ }).waitFor();
  expect(await inspect(page, 'area')).toEqual([]);
  await link(page, 'Add a global role').click();
  await page.getByLabel('Name', { exact: true }).fill('Supervisor');
  await page.getByLabel('See costs').check();
  await button(page, 'Save').click();
  await page.getByText('There is a role called “Supervisor” already.').waitFor();
  await page.getByLabel('Name', { exact: true }).fill('Controller');
  await button(page, 'Save').click();
  await pick(page, 'Give it to', reader.name);
  await button(page, 'Give the role').click();
  await button(page, `Take away from ${reader.name}`).waitFor();
  expect(await inspect(page, 'role')).toEqual([]);
  expect((await reader.read(`/people/${reader.id}/roles`)).items).toMatchObject([
    { name: 'Controller', areaId, permissions: ['task.read', 'cost.read'] },
  ]);

  await page.goto('/projects/new');
  await page.getByLabel('Name', { exact: true }).fill('Sample pay round');
  await button(page, 'Start the project').click();
  await link(page, 'Details').click();
  await button(page, 'Change the passing of permissions').click();
  await page.getByRole('dialog').getByText(`${head.name}, Project manager`).waitFor();
  expect(await inspect(page, 'task-access')).toEqual([]);
  await button(page, 'Stop passing down').click();
  await page.getByText('Doesn’t pass permissions down').waitFor();
  const path = new URL(page.url()).pathname;
  expect(await reader.read(path)).toMatchObject({ areaId, passesPermissions: false });

  await wizard.goto(path);
  await button(wizard, 'Change the area').click();
  await wizard.getByRole('dialog').getByLabel('Area').selectOption('No area');
  await button(wizard, 'Move').click();
  await wizard.getByText('In no area').waitFor();
  expect((await reader.get(path)).status).toBe(404);
});
