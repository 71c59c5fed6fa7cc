import { readFileSync } from 'node:fs';
import { readXlsx } from '../../engine/tables/xlsx.js';
import { button, inspect, pick, useBrowser } from '../support/browser.js';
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

test('a custom field is defined, filled in, filtered by, exported and removed', async () => {
  const admin = await sharedAdmin();
  const { id, Frame } = await admin.plan('Frame Top');
  const tag = id.slice(0, 4);
  const [wood, price, checker] = ['Wood', 'Price', 'Checker'].map((name) => `${name} ${tag}`);
  const others = [];
  for (const [name, kind] of [
    [price, 'number'],
    [checker, 'person'],
  ])
    others.push(await admin.create('/custom-fields', { holder: 'task', name, kind }));

  const page = await visit(admin, '/steps');
  await button(page, 'Filter and export').click();
  await button(page, 'Export').waitFor();
  await page.goto('/settings');
  const dialog = page.getByRole('dialog');
  await link(page, 'Fields and forms').click();
  await button(page.getByRole('region', { name: 'On tasks and projects' }), 'Add a field').click();
  await dialog.getByLabel('Name').fill(wood);
  await dialog.getByLabel('Type').selectOption('choice');
  await dialog.getByLabel('Choice 1', { exact: true }).fill('Oak');
  await button(dialog, 'Add a choice').click();
  await page.keyboard.type(`Ash${tag}`);
  await button(dialog, 'Save').click();
  await button(page, `Move ${wood} up`).click();
  await page.locator(`[aria-label="Move ${wood} down"]:enabled`).waitFor();
  await inspectBoth(page, 'custom-fields');

  await page.goto(`/tasks/${Frame}`);
  await button(page, 'Fill in').click();
  await dialog.getByLabel(wood).selectOption(`Ash${tag}`);
  await dialog.getByLabel(price).fill('3*4.5');
  await admin.create('/people', { name: `Sample ${tag}` });
  await pick(page, checker, `Sample ${tag}`);
  expect(await inspect(page, 'custom-values-dialog')).toEqual([]);
  await button(dialog, 'Save').click();
  await page.getByText(`“${price}”: none → 13.5`).waitFor();
  await inspectBoth(page, 'custom-values');

  await page.goto('/tasks?view=all');
  await page.getByRole('button', { name: 'By example' }).click();
  await page.getByLabel(wood).fill(`ash${tag}`);
  await page.waitForURL(/custom/);
  await button(page, 'Export').click();
  expect(await inspect(page, 'export')).toEqual([]);
  const download = page.waitForEvent('download');
  await page.getByText('Excel workbook').click();
  expect((await download).suggestedFilename()).toMatch(/^tasks-.*\.xlsx$/);
  const [header, ...rows] = readXlsx(readFileSync(await (await download).path()))[0].rows;
  const cellsUnder = (name) => rows.map(({ cells }) => cells[header.cells.indexOf(name)]);
  expect(['Name', price, checker].flatMap(cellsUnder)).toEqual(['Frame', '13.5', `Sample ${tag}`]);

  const bookmark = page.url();
  await page.goto('/settings/fields');
  await button(page, `Edit ${wood}`).click();
  await button(dialog, `Remove Ash${tag}`).click();
  await dialog.getByText(`Without “Ash${tag}”, 1 value is lost.`).waitFor();
  await inspectBoth(page, 'custom-choices');
  await button(dialog, 'Cancel').click();
  await button(page, `Remove ${wood}`).click();
  await dialog.getByText('1 value is lost.').waitFor();
  await button(dialog, 'Remove').click();
  await button(page, `Edit ${wood}`).waitFor({ state: 'detached' });
  await page.goto(bookmark);
  await page.getByText('A removed field, ignored').waitFor();
  for (const field of others) await admin.remove(`/custom-fields/${field.id}`);
});
