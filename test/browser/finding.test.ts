import { button, inspect, useBrowser } from '../support/browser.js';
import { sharedAdmin } from '../support/client.js';

const visit = useBrowser();
const link = (page, name) => page.getByRole('link', { name, exact: true });
const [PHONE, DESK] = [
  { width: 390, height: 800 },
  { width: 1440, height: 900 },
];

async function inspectBoth(page, name) {
  expect(await inspect(page, name)).toEqual([]);
  await page.setViewportSize(PHONE);
  expect(await inspect(page, `${name}-phone`)).toEqual([]);
  await page.setViewportSize(DESK);
}

test('a worker searches, follows a reference, and keeps a filter as their default', async () => {
  const admin = await sharedAdmin();
  const worker = await admin.hire('Sample finder');
  const { id, Frame, Top } = await admin.plan('Frame:3 Top:8 Finish');
  await admin.create(`/tasks/${id}/assignments`, { resourceId: worker.id, role: 'Worker' });
  const issue = await admin.create('/issues', { taskId: Top, title: 'The walnut has a crack' });
  await admin.edit(Frame, {
    description: `Glue the walnut legs. See I#${issue.number}#, not T#none#.`,
  });

  const page = await visit(worker, '/steps');
  await button(page, 'Search').waitFor();
  await page.keyboard.press('Control+k');
  const box = page.getByRole('combobox', { name: /^Search/ });
  await box.fill('wallnut');
  await page.getByRole('option', { name: /Glue the walnut/ }).waitFor();
  await inspectBoth(page, 'palette');
  await box.fill('t:walnuts');
  await box.press('Enter');
  await link(page, `#${issue.number} The walnut has a crack`).click();
  await page.waitForURL(`/issues/${issue.id}`);
  await button(page, 'Search').click();
  await page.getByRole('group', { name: 'Recent' }).getByText('Frame').waitFor();
  expect(await inspect(page, 'palette-recent')).toEqual([]);
  await page.keyboard.type('>tasks');
  await page.keyboard.press('Enter');

  await page.getByRole('link', { name: 'All', exact: true }).click();
  await page.getByRole('button', { name: 'By example' }).click();
  const field = (name) =>
    page.getByRole('group', { name: 'Examples' }).getByLabel(name, { exact: true });
  await field('Name').fill('f*,');
  await page.getByText('A value is missing').waitFor();
  await field('Name').fill('f* + !*sh');
  await field('End').fill('>lm');
  await link(page, 'Top').waitFor({ state: 'detached' });
  await inspectBoth(page, 'examples');
  await button(page, 'Keep this filter…').click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Name').fill('Frames');
  await dialog.getByLabel('Open this list with it').check();
  expect(await inspect(page, 'keep-filter')).toEqual([]);
  await button(dialog, 'Save').click();
  await button(page, 'Filter options…').waitFor();
  await page.goto('/tasks');
  await page.getByText('End: >lm').waitFor();
  await link(page, 'Frame').waitFor();
  expect(await inspect(page, 'default-filter')).toEqual([]);
  await button(page, 'Clear examples').click();
  await link(page, 'Top').waitFor();
});

test('an administrator adds a counter and takes a number', async () => {
  const page = await visit(await sharedAdmin(), '/protocols');
  await button(page, 'New counter').click();
  await page.getByLabel('Name').fill('Sample letters');
  await page.getByLabel('Prefix').fill('OUT-');
  expect(await inspect(page, 'protocol-dialog')).toEqual([]);
  await button(page, 'Save').click();
  await page.waitForURL(/counter=/);
  await page.getByLabel('What it is for').fill('Offer for the shop front');
  await button(page, 'Take a number').click();
  await page.getByRole('cell', { name: 'OUT-0001' }).waitFor();
  await inspectBoth(page, 'protocols');
});
