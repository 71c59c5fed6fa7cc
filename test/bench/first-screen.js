// Counts the script that a browser is sent until a first screen has come to rest.
import { sequence } from '../support/diagram.js';
import { inPages } from './browser.js';
import { rounded } from './measure.js';

async function kilobytesFor(page, path) {
  await page.goto(path);
  await page.getByRole('heading', { level: 1 }).waitFor();
  await page.waitForTimeout(1_000);
  const bytes = await page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .filter(({ name }) => name.endsWith('.js'))
      .reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0),
  );
  return bytes / 1000;
}

export async function firstScreen(admin) {
  const worker = await admin.hire('Sample worker');
  await admin.launch(sequence('Sample'), { assignees: { Worker: [worker.id] } });
  const table = {};
  for (const path of ['/', '/projects'])
    table[path] = {
      'script, KB': rounded(await inPages(worker, (page) => kilobytesFor(page, path))),
    };
  console.table(table);
}
