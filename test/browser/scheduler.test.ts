import { button, inspect, pick, useBrowser } from '../support/browser.js';
import { eventually, sharedAdmin } from '../support/client.js';
import { schedule } from '../support/scheduler.js';
import { startReceiver, tellOf } from '../support/webhooks.js';

const visit = useBrowser();

test('an administrator schedules a definition and a copy, runs them, and sees an error', async () => {
  const admin = await sharedAdmin();
  const worker = await admin.hire('Sample Ottilie');
  const template = await admin.create('/projects', { name: 'Sample stocktaking' });
  const page = await visit(admin, '/settings/scheduler');
  const field = (label) => page.getByLabel(label, { exact: true });
  const row = (name) => page.getByRole('row').filter({ hasText: name });
  const saved = async (name) => {
    const { items } = await admin.read('/scheduled-jobs');
    return admin.read(`/scheduled-jobs/${items.find((job) => job.name === name).id}`);
  };

  await page.getByRole('link', { name: 'New job' }).click();
  await field('Name').fill('Sample <batch>');
  await field('Runs').selectOption('cron');
  await field('Cron expression').fill('at eight');
  await page.getByRole('alert').getByText('Expected minute, hour').waitFor();
  await field('Runs').selectOption('monthly');
  await field('Day of the month').selectOption('The last');
  await field('Time').fill('17:30');
  await field('Time zone').selectOption('Europe/Rome');
  await page
    .getByRole('status')
    .getByText(/31 .*17:30/)
    .first()
    .waitFor();
  await field('Definition').selectOption('production');
  await pick(page, 'Role Design', 'Sample Ottilie');
  await page.evaluate("document.querySelector('h1').scrollIntoView({ block: 'center' })");
  expect(await inspect(page, 'scheduler-new-job')).toEqual([]);
  await button(page, 'Save').click();
  await row('Sample <batch>').getByText('last day of each month at 17:30 (Europe/Rome)').waitFor();
  await button(page, 'Run now: Sample <batch>').click();
  await row('Sample <batch>')
    .getByRole('link', { name: /Started “Sample <batch> 2/ })
    .waitFor();
  await button(page, 'Pause: Sample <batch>').click();
  await row('Sample <batch>').getByText('Paused').waitFor();

  await page.getByRole('link', { name: 'New job' }).click();
  await field('Name').fill('Sample count');
  await field('At each run').selectOption('copy');
  await pick(page, 'Templates', 'Sample stocktaking');
  await button(page, 'Save').click();
  await row('Sample count').getByText('Every Monday at 08:00').waitFor();
  await admin.remove(`/tasks/${template.id}`);
  await button(page, 'Run now: Sample count').click();
  await row('Sample count').getByText('There is no such').waitFor();
  expect(await button(page, 'Pause: Upkeep').count()).toBe(0);
  expect(await inspect(page, 'scheduler')).toEqual([]);

  const before = await saved('Sample <batch>');
  expect(before.work.assignees).toEqual({ Design: [worker.id] });
  await page.getByRole('link', { name: 'Sample <batch>', exact: true }).click();
  await page.getByText('Sample Ottilie').first().waitFor();
  await page.getByRole('list', { name: 'Recent runs' }).getByText('by hand').waitFor();
  expect(await inspect(page, 'scheduler-job')).toEqual([]);
  await field('Runs').selectOption('workingDays');
  await button(page, 'Save').click();
  await row('Sample <batch>').getByText('Every working day at 17:30').waitFor();
  expect((await saved('Sample <batch>')).work).toEqual(before.work);

  await page.getByRole('link', { name: 'Sample count', exact: true }).click();
  await button(page, 'Remove').click();
  await button(page.getByRole('dialog'), 'Remove').click();
  await row('Sample <batch>').waitFor();
  expect(await row('Sample count').count()).toBe(0);

  await page.getByRole('link', { name: 'LDAP import' }).click();
  await field('Time').fill('04:15');
  await button(page, 'Save').click();
  await row('LDAP import').getByText('Every day at 04:15').waitFor();
  await schedule(admin, { name: 'Sample from elsewhere' });
  await row('Sample from elsewhere').waitFor();
});

test('a person makes a feed and a webhook, and retries a delivery', async () => {
  const admin = await sharedAdmin();
  const [person, web] = [await admin.hire('Sample integrator'), await startReceiver(admin)];
  try {
    const page = await visit(person, '/inbox/settings');
    const [feed, hooks] = ['Feed', 'Webhooks'].map((name) => page.getByRole('region', { name }));
    await button(feed, 'Make a feed').click();
    const address = await feed.locator('code').textContent();
    expect((await fetch(address)).status).toBe(200);

    await hooks.getByLabel('Webhook’s address').fill('no address');
    await button(hooks, 'Add a webhook').click();
    await hooks.getByRole('alert').getByText('Expected an address').waitFor();
    await hooks.getByLabel('Webhook’s address').fill(`${web.url}/hook`);
    await button(hooks, 'Add a webhook').click();
    await hooks.getByText(/^whsec_/).waitFor();
    await button(hooks, 'Send a test').click();
    await hooks.getByText('answered 200').waitFor();

    web.answer = () => ({ status: 410 });
    await tellOf(admin, person, 'Sample <roof>');
    await hooks.getByText('answered 410').waitFor();
    await button(hooks, 'Turn on').click();
    const retry = hooks.getByRole('button', { name: /^Retry: .*Sample <roof>/ });
    await retry.scrollIntoViewIfNeeded();
    await hooks.scrollIntoViewIfNeeded();
    expect(await inspect(page, 'channels')).toEqual([]);
    web.answer = () => ({ status: 204 });
    await retry.click();
    await hooks.getByText('answered 204').waitFor();

    await page.reload();
    await feed.getByText('Last read').waitFor();
    await hooks.getByText('answered 204').waitFor();
    expect(await page.getByText(/whsec_|key=/).count()).toBe(0);
    await button(feed, 'Revoke the feed').click();
    await button(page.getByRole('dialog'), 'Revoke').click();
    await eventually(async () => expect((await fetch(address)).status).toBe(404));
  } finally {
    await web.close();
  }
});
