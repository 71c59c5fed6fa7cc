import { strToU8, zipSync } from 'fflate';
import { button, inspect, useBrowser } from '../support/browser.js';
import { sharedAdmin } from '../support/client.js';
import { sampleFile, useFolders } from '../support/documents.js';

const [visit, makeFolder] = [useBrowser(), useFolders()];
const link = (scope, name) => scope.getByRole('link', { name, exact: true });

async function give(page, label, name, content) {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, label).click(),
  ]);
  await chooser.setFiles({
    name,
    mimeType: 'application/octet-stream',
    buffer: Buffer.from(content),
  });
}

test('a document is locked and given a new version, while a colleague can only read it', async () => {
  const admin = await sharedAdmin();
  const [ann, bob] = await Promise.all([admin.hire('Sample Ann'), admin.hire('Sample Bob')]);
  const { id } = await admin.plan('');
  for (const { id: resourceId } of [ann, bob])
    await admin.create(`/tasks/${id}/assignments`, { resourceId, role: 'Worker' });

  const page = await visit(ann, `/tasks/${id}`);
  await button(page, 'Add a link').click();
  await page.getByRole('dialog').getByLabel('Title').fill('<b>Timber</b> prices');
  await page.getByLabel('Address', { exact: true }).fill('example.com/oak');
  await button(page, 'Save').click();
  await link(page, '<b>Timber</b> prices').waitFor();
  await give(page, 'Upload', 'Offer.pdf', sampleFile('pdf'));
  await link(page, 'Offer.pdf').waitFor();
  expect(await inspect(page, 'documents')).toEqual([]);
  await link(page, 'Offer.pdf').click();
  await page.getByText('Page 1 of 2').waitFor();
  const inTheBox = (sheet) => [...sheet.getContext('2d').getImageData(500, 900, 1, 1).data];
  expect(await page.locator('canvas').evaluate(inTheBox)).toEqual([0, 0, 0, 255]);
  await button(page, 'Lock').click();
  await page.getByText('Locked by Sample Ann').waitFor();
  expect(await inspect(page, 'document-locked')).toEqual([]);

  const other = await visit(bob, page.url(), { viewport: { width: 390, height: 800 } });
  await other.getByText('Locked by Sample Ann').waitFor();
  expect(await other.getByRole('button', { name: /Upload|Unlock|Delete/ }).count()).toBe(0);

  await give(page, 'Upload a new version', 'Offer.docx', sampleFile('docx'));
  await page.getByLabel('What has changed').fill('Now in Word');
  await button(page.getByRole('dialog'), 'Upload').click();
  await other.getByText('Now in Word').waitFor();
  await button(other, 'Upload a new version').waitFor();
  await other.getByText('Ash & elm').waitFor();
  expect(await inspect(other, 'document-phone')).toEqual([]);

  await link(page, 'Documents').click();
  await page.getByLabel('Search titles and texts').fill('café');
  await link(page, '<b>Timber</b> prices').waitFor({ state: 'detached' });
  await link(page, 'Offer.pdf').waitFor();
  expect(await inspect(page, 'document-search')).toEqual([]);
});

test('a text survives Escape, and its writer is told of each version saved meanwhile', async () => {
  const admin = await sharedAdmin();
  const { id: taskId } = await admin.plan('');
  const at = `/documents/${(await admin.create('/documents', { taskId, title: 'Notes', text: 'Oak' })).id}`;
  const page = await visit(admin, at);
  await button(page, 'Edit').click();
  await page.getByLabel('Text', { exact: true }).fill('Walnut');
  await page.keyboard.press('Escape');
  await button(page.locator('.n-dialog'), 'Cancel').click();
  await page.locator('.n-dialog').waitFor({ state: 'detached' });
  for (const version of [2, 3]) {
    await admin.create(`${at}/versions`, { text: 'Ash' });
    await button(page, 'Save').click();
    await link(page, `Open version ${version} in a new tab`).waitFor();
  }
  expect(await inspect(page, 'document-conflict')).toEqual([]);
  await button(page, 'Save').click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await page.getByRole('region', { name: 'Preview' }).getByText('Walnut').waitFor();
});

test('an administrator allows a folder and links it, and a zip is uploaded and unpacked there', async () => {
  const admin = await sharedAdmin();
  const { id } = await admin.plan('');
  const page = await visit(admin, '/settings/storages');
  await button(page, 'New storage').click();
  await page.getByLabel('Name').fill('Drawings');
  await page.getByLabel('Folder', { exact: true }).fill(makeFolder({ '2027/desk.txt': 'Oak' }));
  await page.getByText('People may upload').click();
  expect(await inspect(page, 'storage')).toEqual([]);
  await button(page, 'Try and save').click();
  await page.getByRole('article', { name: 'Drawings' }).waitFor();

  await page.goto(`/tasks/${id}`);
  await button(page, 'Link a folder').click();
  await page.getByLabel('Storage').selectOption({ label: 'Drawings' });
  await button(page, '2027').click();
  expect(await inspect(page, 'storage-link')).toEqual([]);
  await button(page, 'Link this folder').click();
  await link(page, 'Drawings/2027').click();
  await link(page, 'desk.txt').waitFor();
  await give(page, 'Upload', 'parts.zip', zipSync({ 'leg.txt': strToU8('Ash') }));
  await button(page, 'Unpack parts.zip').click();
  await link(page, 'parts/').waitFor();
  expect(await inspect(page, 'storage-folder')).toEqual([]);
  await link(page, 'parts/').click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    link(page, 'leg.txt').click(),
  ]);
  expect((await (await download.createReadStream()).toArray()).join('')).toBe('Ash');
});
