import { button, inspect, treeShows, useBrowser } from '../support/browser.js';
import { sharedAdmin } from '../support/client.js';
import { append, shape } from './modelling.js';

const visit = useBrowser();

test('a process with a form and a condition is designed, run, revised, compared and migrated', async () => {
  const admin = await sharedAdmin();
  const designer = await admin.hire('Sample designer', {
    roles: ['Process designer', 'Operational'],
  });
  const page = await visit(designer, '/modeller');
  const dialog = page.getByRole('dialog');
  const selected = () => page.locator('.djs-shape.selected').getAttribute('data-element-id');
  async function addStep(name) {
    await append(page, 'append-task');
    await page.keyboard.type(name);
    await page.keyboard.press('Enter');
    return selected();
  }

  await page.getByLabel('Process name').pressSequentially('Sample expenses');
  await shape(page, 'Start').click();
  await addStep('Claim');
  await button(page, 'Add a form').click();
  await dialog.locator('.fjs-palette-field[data-field-type="number"]').click();
  await dialog.getByLabel('Key', { exact: true }).fill('amount');
  await dialog.getByLabel('Field label').press('Control+a');
  await page.keyboard.type('Amount spent', { delay: 30 });
  await dialog.locator('.fjs-form-field-number', { hasText: 'Amount spent' }).waitFor();
  await button(dialog, 'Save the form').click();
  await dialog.waitFor({ state: 'detached' });
  await append(page, 'gateway');
  const gateway = await selected();
  const approve = await addStep('Approve');
  await page.locator('.djs-connection').last().click({ force: true });
  await page.getByLabel('Condition', { exact: true }).fill('amount > 500');
  await shape(page, gateway).click();
  await append(page, 'end-event');
  await page.getByText('No problems').waitFor();
  await button(page, 'Publish').click();
  await page.waitForURL('/definitions/sample-expenses');

  await page.getByRole('link', { name: 'Start a project' }).click();
  await page.getByLabel('Name', { exact: true }).fill('Sample trip');
  await button(page, 'Start the project').click();
  await page.getByLabel('Amount spent').fill('900');
  await button(page, 'Done').click();
  await treeShows(page, 'Approve', 'Active');
  const id = new URL(page.url()).pathname.split('/').at(-1);
  const before = await designer.tasks(id);

  await page.getByRole('link', { name: 'Sample expenses, version 1' }).click();
  await page.getByRole('link', { name: 'Edit', exact: true }).click();
  await shape(page, approve).click();
  await page.getByLabel('Working days', { exact: true }).fill('2');
  await addStep('Pay');
  await button(page, 'Publish').click();
  await page.getByRole('link', { name: 'Compare with 1' }).click();
  await page
    .getByRole('row', { name: /Added.*Pay/ })
    .first()
    .waitFor();
  await page.getByRole('row', { name: /Changed.*Working days.*2/ }).waitFor();

  await page.getByRole('link', { name: 'Back to the definition' }).click();
  await page.getByRole('link', { name: 'Migrate projects…' }).click();
  await page.getByRole('row', { name: /Sample trip Added: Pay/ }).waitFor();
  await page.getByLabel('Show what stays the same').check();
  await page.getByLabel('Approve becomes').selectOption('Nothing: drop it');
  await page.getByText(/In the way.*waits at “Approve”/).waitFor();
  expect(await button(page, 'Migrate 0 projects').isDisabled()).toBe(true);
  expect(await inspect(page, 'migration-plan')).toEqual([]);
  await page.getByLabel('Approve becomes').selectOption(approve);
  await button(page, 'Migrate 1 project').click();
  await button(dialog, 'Migrate').click();
  await page.getByText('1 of 1 project migrated.').waitFor();
  expect(await inspect(page, 'migration')).toEqual([]);
  await page.getByRole('link', { name: 'All migrations' }).click();
  await page.getByRole('link', { name: 'Sample expenses, version 1 to 2' }).waitFor();
  expect(await inspect(page, 'migrations')).toEqual([]);

  await page.goto(`/projects/${id}`);
  await page.getByRole('link', { name: 'Sample expenses, version 2' }).waitFor();
  await button(page, 'Done').click();
  await treeShows(page, 'Pay', 'Active');
  expect((await designer.tasks(id))[approve]).toMatchObject({
    id: before[approve].id,
    status: 'done',
  });
});
