import { button, inspect, pick, type, useBrowser } from '../support/browser.js';
import { MONDAY, workshop } from '../support/time.js';

const visit = useBrowser();
const PHONE = { width: 390, height: 800 };

const rowShows = (page, name, text) =>
  page
    .getByRole('row')
    .filter({ hasText: name })
    .getByRole('cell', { name: text, exact: true })
    .first()
    .waitFor();

test('a week is logged, submitted, rejected, mended and approved', async () => {
  const { admin, boss, worker, plan } = await workshop();
  const { Cut } = await plan();
  await admin.edit(Cut, { endIsMilestone: true });
  const page = await visit(worker, `/time?week=${MONDAY}`);
  const cell = (task, day) => page.getByLabel(`${task}, ${day} Mar 2077`);
  await page.getByRole('region', { name: 'Agenda' }).getByText('Cut ends').waitFor();

  await cell('Cut', 1).click();
  await type(page, '"6" Enter "2" ArrowUp Tab "7:30" Tab "1d" Tab "soon" Tab Tab "90m" Tab');
  await rowShows(page, 'Logged', '25:00');
  await page.getByText('“soon” isn’t an effort').waitFor();
  expect(await inspect(page, 'time-week')).toEqual([]);
  await cell('Cut', 4).fill('8');
  await type(page, 'Tab');
  await rowShows(page, 'Logged', '33:00');

  async function submit(name) {
    await button(page, name).click();
    await button(page.getByRole('dialog'), 'Submit').click();
    await page.getByText('Awaiting approval').waitFor();
    await cell('Cut', 1).waitFor({ state: 'detached' });
  }
  await submit('Submit the week');

  const other = await visit(boss, '/steps');
  await other.getByRole('link', { name: 'Timesheet' }).waitFor();
  await other.getByLabel(/Comment/).fill('Friday is <empty>');
  await button(other, 'Reject').click();

  await page.getByText('Friday is <empty>').waitFor();
  await cell('Glue', 5).fill('7');
  await type(page, 'Tab');
  await rowShows(page, 'Logged', '40:00');
  expect(await inspect(page, 'time-returned')).toEqual([]);
  await submit('Submit again');

  await other.getByRole('cell', { name: '40:00' }).first().waitFor();
  await button(other, 'Approve').click();
  await page.getByText('Approved', { exact: true }).waitFor();
  expect(await page.getByRole('table').getByRole('textbox').count()).toBe(0);
  await page.setViewportSize(PHONE);
  expect(await inspect(page, 'time-approved-phone')).toEqual([]);

  await other.goto(`/time?week=${MONDAY}&person=${worker.id}`);
  await rowShows(other, 'Tasks that you can’t see', '40:00');
  await other.getByRole('link', { name: 'Missing time' }).click();
  await other.getByRole('link', { name: worker.name }).waitFor();
  expect(await inspect(other, 'time-missing')).toEqual([]);
});

test('work comes from a counter, the day’s suggestions and commits, and is changed in bulk', async () => {
  const { admin, worker, plan } = await workshop();
  const { id, Cut } = await plan();
  await worker.create(`/tasks/${Cut}/posts`, { text: 'Sawn' });
  const page = await visit(worker, '/time/day');
  const counter = page.getByRole('region', { name: 'Counter' });

  await pick(page, 'Start a counter on', 'Glue');
  await counter.getByText('Glue').waitFor();
  await button(page, 'Log work').click();
  await pick(page, 'Task', 'Glue');
  await page.getByLabel('Time worked').fill('1h15');
  await page.getByLabel('Class').selectOption('Billable');
  await page.getByLabel('Note (optional)').fill('<b>Clamped</b>');
  expect(await inspect(page, 'time-dialog')).toEqual([]);
  await button(page, 'Save').click();
  await page.getByRole('table').getByText('<b>Clamped</b>').waitFor();
  await page.getByText('Before the task’s start').waitFor();
  await page.getByRole('group', { name: 'Wrote in the diary' }).getByLabel('Time').fill('0:45');
  expect(await inspect(page, 'time-day')).toEqual([]);
  await button(page, 'Log the ticked').click();
  await page.getByText('2:00 logged').waitFor();
  await page.setViewportSize(PHONE);
  expect(await inspect(page, 'time-day-phone')).toEqual([]);
  await page.setViewportSize({ width: 1440, height: 900 });
  await button(counter, 'Stop').click();
  await counter.waitFor({ state: 'detached' });

  await page.getByRole('link', { name: 'From commits' }).click();
  await page.getByLabel('Output of git log').fill('abcdef1 Sand');
  await button(page, 'Suggest work').click();
  await page.getByText('as with --oneline').waitFor();
  await page.getByLabel('Source').selectOption('File');
  await page.getByLabel('Output of git log').setInputFiles('test/fixtures/commit-logs/git.log');
  await button(page, 'Suggest work').click();
  await page.getByLabel('Which author are you?').selectOption('Sample Zoë <zoe@example.com>');
  await pick(page, 'Task for those that name none', 'Cut');
  expect(await inspect(page, 'time-commits')).toEqual([]);
  await button(page, 'Log the ticked').click();
  await page.getByText('2 logged already').waitFor();

  const other = await visit(admin, `/time/analysis?from=${MONDAY}&task=${id}&groupBy=task`);
  await rowShows(other, 'Cut', '83.50');
  await other.locator('.n-select', { hasText: 'Plan' }).waitFor();
  await other.getByLabel('Pick all that are shown').check();
  expect(await inspect(other, 'time-analysis')).toEqual([]);
  await button(other, 'Re-date…').click();
  await other.getByLabel('Or by days').fill('-1');
  await button(other, 'Re-date').click();
  await rowShows(other, 'Sand the', '1 Mar 2077');
  await button(other, 'Classify…').click();
  await other.getByRole('dialog').getByLabel('Class').selectOption('Billed');
  await button(other, 'Classify').click();
  await other.getByText('Locked').nth(1).waitFor();

  await other.goto('/settings');
  await button(other, 'Remove Billed').click();
  await other.getByText('Worklogs have this class').waitFor();
  expect(await inspect(other, 'time-classes')).toEqual([]);
});
