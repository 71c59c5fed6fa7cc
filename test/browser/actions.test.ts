import { actionTask } from '../support/actions.js';
import { button, inspect, type, useBrowser } from '../support/browser.js';
import { eventually, sharedAdmin } from '../support/client.js';
import * as d from '../support/diagram.js';

const visit = useBrowser();
let admin;
beforeAll(async () => (admin = await sharedAdmin()));

const field = (page, label) => page.getByLabel(label, { exact: true });
const select = (page, id) => page.locator(`.djs-element[data-element-id="${id}"]`).click();

async function design(...tasks) {
  const ids = tasks.map((task) => /id="(\w+)"/.exec(task)[1]);
  const { key } = await admin.create(
    '/definitions',
    d.diagram(d.start(), tasks, d.step('Check'), d.path('start', ...ids, 'Check')),
  );
  return { key, page: await visit(admin, `/modeller?key=${key}&version=1`) };
}

async function publishAndRun(page, key, variables) {
  await button(page, 'Publish').click();
  await page.waitForURL(`/definitions/${key}`);
  const { id } = await admin.create('/projects', { name: 'Automatic', definition: key, variables });
  await eventually(() => admin.step(id, 'Check'));
  return id;
}

test('a designer builds a table, a variable and a mail, and the admin reads what was kept', async () => {
  const { key, page } = await design(
    ...['Rate', 'Total', 'Tell'].map((id) => d.element('serviceTask', id, { name: id })),
  );
  await select(page, 'Rate');
  await field(page, 'Action').selectOption('Decide by a table');
  await button(page, 'Edit the table').click();
  await field(page, 'Input 1').fill('amount');
  await field(page, 'Output 1').fill('rate');
  await field(page, 'Rule 1, input 1').fill('< <');
  await field(page, 'Rule 1, output 1').click();
  await type(page, '"2" Enter');
  await field(page, 'Rule 2, output 1').fill('3');
  await button(page, 'Keep the table').click();
  await page.getByText(/in rule 1, “< <”/).waitFor();
  expect(await inspect(page, 'decision-table')).toEqual([]);
  await field(page, 'Rule 1, input 1').fill('< 100');
  await button(page, 'Keep the table').click();
  await page.getByText('2 rules for rate.').waitFor();

  await select(page, 'Total');
  await field(page, 'Action').selectOption('Set variables');
  await button(page, 'Add a variable').click();
  await field(page, 'Variable 1').fill('total');
  await field(page, 'Value of variable 1').fill('amount * rate');

  await select(page, 'Tell');
  await field(page, 'Action').selectOption('Send mail');
  await field(page, 'To').pressSequentially('starter, ada@example.com');
  await field(page, 'Subject').fill('= {{ total }} for <b>you</b>');
  await field(page, 'Text').fill('At a rate of {{ rate }}.');
  await field(page, 'Action').selectOption('Set progress');
  await page.locator('.djs-container > svg').press('Control+z');
  expect(await field(page, 'To').inputValue()).toBe('starter, ada@example.com');
  expect(await inspect(page, 'action-mail')).toEqual([]);
  await publishAndRun(page, key, { amount: 200 });

  await page.goto('/settings');
  await page.getByText('= 600 for <b>you</b>').click();
  await page.getByText('At a rate of 3.').waitFor();
  expect(await inspect(page, 'kept-mail')).toEqual([]);
});

test('a table is loaded from a DMN file', async () => {
  const { key, page } = await design(actionTask('Rate', 'progress', { percent: '5' }));
  await select(page, 'Rate');
  await field(page, 'Action').selectOption('Decide by a table');
  await button(page, 'Edit the table').click();
  const picker = page.getByRole('dialog').locator('input[type=file]');
  await picker.setInputFiles('test/fixtures/jpdl/leave.xml');
  await page.getByText('This is not DMN').waitFor();
  await picker.setInputFiles('test/fixtures/dmn/discount.dmn');
  await field(page, 'Rule 1, output 2').fill('"Ben"');
  expect(await inspect(page, 'decision-file')).toEqual([]);
  await button(page, 'Keep the table').click();
  await page.getByText('2 rules for discount, approver.').waitFor();
  const id = await publishAndRun(page, key, { customer: 'café', amount: 1000 });
  expect((await admin.read(`/processes/${id}`)).variables).toMatchObject({
    discount: 100,
    approver: 'Ben',
  });
});

test('the admin allows a host and sets a secret, which the designer then sees by name', async () => {
  const inputs = {
    url: 'https://erp.example.com/orders',
    'field.total': '=total',
    'header.X-Key': '{{ secrets.ERP_KEY }}',
  };
  const { key, page } = await design(actionTask('Order', 'http', inputs));
  await page.goto('/settings');
  await button(page, 'Allow a host').click();
  await field(page, 'Host').fill('https://erp.example.com/orders');
  await button(page, 'Allow').click();
  await page.getByText(/Expected a host with no path/).waitFor();
  await field(page, 'Host').fill('ERP.example.com');
  await button(page, 'Allow').click();
  await button(page, 'Add a secret').click();
  await field(page.getByRole('dialog'), 'Name').fill('ERP_KEY');
  await field(page, 'Value').fill('sample-value');
  await field(page, 'Hosts that may get it').fill('erp.example.com');
  await button(page, 'Save').click();
  await button(page, 'Replace ERP_KEY').scrollIntoViewIfNeeded();
  expect(await inspect(page, 'action-settings')).toEqual([]);

  await page.goto(`/modeller?key=${key}&version=1`);
  await select(page, 'Order');
  await page.getByText(/Allowed hosts: .*erp.example.com.*{{ secrets.ERP_KEY }}/).waitFor();
  expect(await field(page, 'Value of header 1').inputValue()).toBe('{{ secrets.ERP_KEY }}');
  expect(await inspect(page, 'action-http')).toEqual([]);

  await page.goto('/settings');
  for (const name of ['ERP_KEY', 'erp.example.com']) {
    await button(page, `Remove ${name}`).click();
    await button(page, 'Remove').click();
    await button(page, `Remove ${name}`).waitFor({ state: 'detached' });
    await page.getByRole('dialog').waitFor({ state: 'detached' });
  }
});
