import { readFileSync } from 'node:fs';
import { button } from '../support/browser.js';

export const shape = (page, id) => page.locator(`.djs-element[data-element-id="${id}"]`);

export const append = (page, what) =>
  page.locator(`.djs-context-pad [data-action="append.${what}"]`).click();

export const upload = (page, xml, name = 'upload.bpmn') =>
  page
    .locator('header input[type=file]')
    .setInputFiles({ name, mimeType: 'text/xml', buffer: Buffer.from(xml) });

export async function downloaded(page) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Download').click(),
  ]);
  return readFileSync(await download.path(), 'utf8');
}
