import { button, inspect, pick, treeShows, useBrowser } from '../support/browser.js';
import { sharedAdmin } from '../support/client.js';

const visit = useBrowser();

test('a plain project is planned by hand, and 12 March is 12 March in every time zone', async () => {
  const admin = await sharedAdmin();
  const page = await visit(admin, '/people', { timezoneId: 'America/Sao_Paulo' });
  await button(page, 'Add a person').click();
  await page.getByLabel('Name', { exact: true }).fill('Sample mover');
  expect(await inspect(page, 'people')).toEqual([]);
  await button(page, 'Save').click();
  await page.getByRole('form').waitFor({ state: 'detached' });

  await page.goto('/projects/new');
  await page.getByLabel('Name', { exact: true }).fill('Move house');
  await page.getByLabel('Start', { exact: true }).fill('2027-03-12');
  await button(page, 'Start the project').click();
  for (const name of ['Pack', 'Drive']) {
    await page.getByLabel('Task name').fill(name);
    await page.keyboard.press('Enter');
    await treeShows(page, name, '12 Mar');
  }
  expect((await admin.tasks(page.url().split('/').at(-1))).Pack.start).toBe('2027-03-12');

  await button(page, 'Drive').press('Enter');
  await page.getByRole('heading', { name: /Drive/ }).waitFor();
  await pick(page, 'Assign people', 'Sample mover');
  await button(page, 'Assign').click();
  await button(page, 'Remove Sample mover').waitFor();
  await pick(page, 'Task that comes first', 'Pack');
  await button(page, 'Link').click();
  await treeShows(page, 'Drive', /Waiting\s*15 Mar/);
  await button(page, 'Edit').click();
  await page.getByLabel('The start is a milestone').check();
  await button(page, 'Save').click();
  await page.getByText('At its start').waitFor();

  await button(page, 'Pack').click();
  await page.getByRole('heading', { name: /Pack/ }).waitFor();
  await button(page, 'Edit').click();
  await page.getByRole('form', { name: 'Edit the task' }).getByLabel('Working days').fill('2');
  await button(page, 'Save').click();
  await page
    .getByRole('alert')
    .getByText(/milestone at the start of “Drive”/)
    .waitFor();
  expect(await inspect(page, 'plain-project')).toEqual([]);

  await page.getByRole('link', { name: 'The whole project' }).click();
  await button(page.getByRole('dialog'), 'Discard').click();
  await page.getByRole('heading', { name: /P\d+ Move house/ }).waitFor();
  await button(page, 'Mark done').click();
  await page.getByRole('dialog').getByText('Drive: Done').waitFor();
  await button(page.getByRole('dialog'), 'Mark done').click();
  await treeShows(page, 'Move house', 'Done');
});
