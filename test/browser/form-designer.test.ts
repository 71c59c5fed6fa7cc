import { field } from '../engine/forms/sample-form.js';
import { button, inspect, useBrowser } from '../support/browser.js';
import { sharedAdmin } from '../support/client.js';
import * as d from '../support/diagram.js';

const visit = useBrowser();
let admin;
beforeAll(async () => (admin = await sharedAdmin()));

async function designing(options) {
  const { key } = await admin.create('/definitions', d.sequence('Ask'));
  const page = await visit(admin, `/modeller?key=${key}&version=1`, options);
  await page.locator('.djs-element[data-element-id="Ask"]').click();
  await button(page, 'Add a form').click();
  const dialog = page.getByRole('dialog', { name: 'Form of “Ask”' });
  await dialog.getByTitle('Powered by bpmn.io').waitFor();
  return { key, page, dialog };
}

async function publish(page, key) {
  await button(page, 'Publish').click();
  await page.waitForURL(`/definitions/${key}`);
}

test('a designer builds a form, removes it, undoes that and publishes it', async () => {
  const { key, page, dialog } = await designing();
  const entry = (type) => dialog.locator(`.fjs-palette-field[data-field-type="${type}"]`);
  expect(await entry('iframe').count()).toBe(0);
  await entry('number').click();
  await dialog.getByLabel('Key', { exact: true }).fill('amount');
  await dialog.getByLabel('Field label').fill('Amount');
  const target = await dialog.locator('.fjs-form-field-number').boundingBox();
  await entry('checkbox').hover();
  await page.mouse.down();
  await page.mouse.move(target.x + 200, target.y + 150, { steps: 8 });
  await page.mouse.up();
  await dialog.locator('.fjs-form-field-checkbox').waitFor();
  expect(await inspect(page, 'form-designer')).toEqual([]);
  await button(dialog, 'Save the form').click();
  await page.getByText('Form: 2 fields').waitFor();

  await button(page, 'Remove the form').click();
  await page.getByText('Form: None').waitFor();
  await page.locator('.djs-element[data-element-id="Ask"]').click();
  await page.keyboard.press('Control+z');
  await page.locator('.djs-element[data-element-id="end"]').click();
  await page.locator('.djs-element[data-element-id="Ask"]').click();
  await page.getByText('Form: 2 fields').waitFor();

  await publish(page, key);
  const { id } = await admin.create('/projects', { name: 'Test project', definition: key });
  expect((await admin.step(id, 'Ask')).form.components).toMatchObject([
    { type: 'number', key: 'amount', label: 'Amount' },
    { type: 'checkbox' },
  ]);
});

test('a .form file is loaded without what would reach another host, and a bad one loses nothing', async () => {
  const { page, dialog } = await designing({ colorScheme: 'dark' });
  const load = (content, encoding = 'utf8') =>
    dialog.locator('input[type=file]').setInputFiles({
      name: 'sample.form',
      mimeType: 'application/json',
      buffer: Buffer.from(`\ufeff${JSON.stringify(content)}`, encoding),
    });
  const components = [
    { type: 'image', source: `${admin.url}/missing.png` },
    { type: 'text', text: '<img src="/missing.png">' },
    field('textfield', 'size', { label: 'Größe', conditional: { hide: '=a > 1' } }),
  ];
  await load({ components }, 'utf16le');
  await dialog.getByText('Espalier doesn’t show them: image.').waitFor();
  expect(await dialog.locator('.fjs-form img').count()).toBe(0);
  await load({ name: 'package' });
  await dialog.getByText('That file is no form.').waitFor();
  await load({ components: [field('number', 'a'), field('number', 'a')] });
  await dialog.getByText('That form can’t be opened').waitFor();
  await dialog.locator('.fjs-form-field-textfield', { hasText: 'Größe' }).click();
  await dialog.getByText('Condition', { exact: true }).click();
  expect(await inspect(page, 'form-designer-dark')).toEqual([]);
  await dialog.getByLabel('Hide if').hover();
  await dialog.locator('[data-entry-id="conditional-hide"] [title^="Open pop-up"]').click();
  await dialog.locator('.bio-properties-panel-popup .cm-content').fill('size = "a"');
  await inspect(page, 'form-designer-popup');
  await dialog.getByTitle('Save and close').click();
  await dialog.getByLabel('Hide if').getByText('size').waitFor();
  await page.setViewportSize({ width: 390, height: 844 });
  await inspect(page, 'form-designer-phone');
  expect((await dialog.boundingBox()).width).toBeLessThanOrEqual(390);

  await button(dialog, 'Cancel').click();
  await button(page, 'Discard').click();
  await page.getByText('Form: None').waitFor();
});

test('every component of the palette publishes as it comes, and can be answered', async () => {
  const { key, page, dialog } = await designing();
  const entries = await dialog.locator('.fjs-palette-field').all();
  for (const entry of entries) await entry.click();
  await button(dialog, 'Save the form').click();
  await publish(page, key);
  const { id } = await admin.create('/projects', { name: 'Test project', definition: key });
  expect((await admin.step(id, 'Ask')).form.components).toHaveLength(entries.length);
  await page.goto(`/projects/${id}`);
  await page.getByLabel('Text field').fill('x');
  await button(page, 'Done').click();
  await page.getByText('“Ask” is done.').waitFor();
});
