import { readFileSync } from 'node:fs';
import { inspect, pick, useBrowser } from '../support/browser.js';
import { sharedAdmin } from '../support/client.js';
import * as d from '../support/diagram.js';

const visit = useBrowser();

test('an administrator filters and exports the audit log, and asks why', async () => {
  const admin = await sharedAdmin();
  const mark = crypto.randomUUID().slice(0, 8);
  const type = await admin.create('/task-types', { name: `<b>Survey</b> ${mark}`, prefix: 'OLD' });
  await admin.patch(`/task-types/${type.id}`, { prefix: 'NEW' });
  const worker = await admin.hire(`Sample surveyor ${mark}`);
  const projectId = await admin.launch(d.sequence('A', 'B'), { assignees: { A: [worker.id] } });

  const page = await visit(admin, '/audit');
  await page.getByLabel('Find text').fill(mark);
  await page.waitForURL(/q=/);
  await page.getByRole('link', { name: type.name }).first().waitFor();
  expect(await inspect(page, 'audit')).toEqual([]);
  await page.getByRole('link', { name: type.name }).first().click();
  await page.getByText(`Only entries about ${type.name}`).waitFor();
  await page.getByLabel('Kind of act').selectOption('task_type.changed');
  await page.waitForURL(/act=/);
  await page.reload();
  await page.locator('del', { hasText: 'OLD' }).waitFor();
  expect(await page.locator('tbody tr').count()).toBe(1);
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export' }).click();
  await page.getByText('CSV with commas').click();
  const lines = readFileSync(await (await download).path(), 'utf8')
    .trim()
    .split('\r\n');
  expect(lines.slice(1)).toEqual([expect.stringContaining('"Prefix","OLD","NEW"')]);

  await page.goto(`/why?task=${(await admin.step(projectId, 'A')).taskId}`);
  await pick(page, 'Person', worker.name);
  await page.getByText(`${worker.name} is a signer of this step.`).waitFor();
  const costs = page.getByRole('row', { name: /^See costs No/ });
  await costs.getByText('Roles that would give it').click();
  await costs.getByText('“Project manager”, by an assignment. Ask').waitFor();
  expect(await page.getByText('The chosen').count()).toBe(0);
  expect(await inspect(page, 'why')).toEqual([]);
});
