import { readFileSync } from 'node:fs';
import { button, choose, inspect, pick, useBrowser } from '../support/browser.js';
import { sharedAdmin } from '../support/client.js';
import { sampleMpx, startBasecamp } from '../support/exchange.js';

const visit = useBrowser();
const mark = crypto.randomUUID().slice(0, 4);

let admin, roofer;
beforeAll(async () => {
  admin = await sharedAdmin();
  roofer = await admin.hire(`Sample slater ${mark}`, { email: `slater${mark}@example.com` });
});

async function expectSound(page, name) {
  const wide = page.viewportSize();
  expect(await inspect(page, name)).toEqual([]);
  await page.setViewportSize({ width: 390, height: 900 });
  expect(await inspect(page, `${name}-phone`)).toEqual([]);
  await page.setViewportSize(wide);
}

test('a plan is previewed, imported and exported', async () => {
  const page = await visit(admin, '/projects');
  await page.getByRole('link', { name: 'Import', exact: true }).click();
  const give = (text) =>
    page
      .locator('input[type=file]')
      .setInputFiles({ name: 'cafe.mpx', mimeType: 'text/plain', buffer: Buffer.from(text) });
  await give(sampleMpx().replace('11/03', '31/02'));
  await page.getByText('Line 20: “31/02/2077” is not a date').waitFor();
  await give(sampleMpx(roofer.name));
  await page.getByText('This makes 6 tasks, 4 links and 1 assignment.').waitFor();
  await expectSound(page, 'exchange-import');
  await page.getByLabel('Name', { exact: true }).fill(`Café ${mark}`);
  await button(page, 'Import').click();
  await page.waitForURL(/projects\/.+/);

  await button(page, 'Export').click();
  expect(await inspect(page, 'plan-export')).toEqual([]);
  const saving = page.waitForEvent('download');
  await page.getByText('CSV with commas').last().click();
  expect((await saving).suggestedFilename()).toMatch(/^assignments-.*csv$/);
  expect(readFileSync(await (await saving).path(), 'utf8')).toContain(roofer.name);

  await page.goto(new URL(page.url()).pathname.replace('projects', 'tasks'));
  await choose(page, 'Export to MS Project');
  const downloading = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Download XML' }).click();
  const download = await downloading;
  expect(download.suggestedFilename()).toBe(`Café ${mark}.xml`);
  expect(readFileSync(await download.path(), 'utf8')).toContain('<Name>Beams, oak</Name>');
  await expectSound(page, 'exchange-export');
});

test('an administrator maps people, and watches an import from Basecamp', async () => {
  const camp = await startBasecamp({ name: 'Sample nickname', email: `slater${mark}@example.com` });
  const host = await admin.create('/allowed-hosts', { host: camp.host, isPrivate: true });
  try {
    const page = await visit(admin, '/import/basecamp');
    await page.getByLabel('Account', { exact: true }).fill(camp.access.account);
    await page.getByLabel('Access token').fill(camp.access.token);
    await page.getByLabel('Your mail address').fill(camp.access.contact);
    await expectSound(page, 'exchange-basecamp');
    await button(page, 'Connect').click();
    await pick(page, 'Who Sample Basecamp guest is here', roofer.name);
    await expectSound(page, 'exchange-basecamp-people');
    await button(page, 'Import 1 project').click();
    await page.getByText('1 of 1 project imported.').waitFor();
    expect(await page.getByRole('main').getByRole('listitem').allTextContents()).toEqual([
      'These tools are left out: “Docs & Files”.',
    ]);
    await expectSound(page, 'exchange-basecamp-done');
  } finally {
    await Promise.all([camp.close(), admin.remove(`/allowed-hosts/${host.id}`)]);
  }
});
