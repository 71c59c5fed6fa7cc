import { button, inspect, pick, useBrowser } from '../support/browser.js';
import { sharedAdmin } from '../support/client.js';
import * as d from '../support/diagram.js';

const visit = useBrowser();

test('a manager mends an incident, forces a step, moves a token and edits a variable', async () => {
  const admin = await sharedAdmin();
  const manager = await admin.hire('Sample manager', { roles: ['Operational'] });
  const name = `Sample order ${crypto.randomUUID().slice(0, 8)}`;
  const id = await admin.launch(
    d.diagram(
      [
        d.start(),
        d.action('Price', 'variables', { total: '=count * 5' }),
        d.xor('Priced'),
        d.xor('x'),
        d.end(),
      ],
      [
        ...d.steps('Approve', 'Ship'),
        d.element('userTask', 'Pack', { name: 'Pack' }, d.forEach('["Desk", "Lamp"]')),
      ],
      d.notice('boundaryEvent', 'off', 'message', 'Order cancelled', { attachedToRef: 'Ship' }),
      [...d.path('start', 'Price', 'Priced'), d.flow('Priced', 'Approve', { when: 'total > 0' })],
      [
        d.flow('Approve', 'x'),
        d.flow('x', 'end', { name: 'Refuse' }),
        d.flow('x', 'Pack', { name: 'Accept' }),
      ],
      d.path('Pack', 'Ship', 'end'),
    ),
    { name, assignees: { 'Project manager': [manager.id] } },
  );
  const page = await visit(manager, '/instances?show=incidents');
  const [dialog, region] = [
    page.getByRole('dialog'),
    (label) => page.getByRole('region', { name: label }),
  ];
  const confirm = async (label) => {
    await button(dialog, label).click();
    await dialog.waitFor({ state: 'detached' });
  };
  await page.getByText('1 incident').waitFor();
  expect(await inspect(page, 'instances')).toEqual([]);
  await page.getByRole('link', { name }).click();
  await region('Incidents')
    .getByText(/No condition holds at “Priced”/)
    .waitFor();
  await page.locator('.badge', { hasText: 'Incident' }).waitFor();
  expect(await inspect(page, 'incident')).toEqual([]);

  await button(page, 'Retry Price').click();
  await button(dialog, 'Set a variable too').click();
  await dialog.getByLabel('Variable').fill('count');
  await dialog.getByLabel('Type').selectOption('Number');
  await dialog.getByLabel('Value').fill('many');
  await button(dialog, 'Retry').click();
  await dialog.getByRole('alert').waitFor();
  await dialog.getByLabel('Value').fill('2');
  await confirm('Retry');

  await button(page, 'Force Approve').click();
  await dialog.getByLabel('Button').selectOption('Accept');
  await dialog.getByLabel('Reason').fill('The approver is away');
  await confirm('Force');
  await region('Tokens').getByText('Pack (Lamp)').waitFor();

  await button(page, 'Move…').click();
  for (const item of ['Pack (Desk)', 'Pack (Lamp)']) await dialog.getByLabel(item).check();
  await pick(page, 'Go on at', 'Ship');
  await dialog.getByText('Pack (Lamp): Skipped').waitFor();
  expect(await inspect(page, 'move-tokens')).toEqual([]);
  await confirm('Move');

  await button(page, 'Edit total').click();
  await dialog.getByLabel('Value').fill('12');
  await confirm('Save');
  await region('Timeline').getByText('Changed total from 10 to 12').waitFor();
  await region('Timers and events').getByText('Waits for the message “Order cancelled”').waitFor();
  expect(await inspect(page, 'instance')).toEqual([]);
  await button(page, 'Trigger Order cancelled').click();
  await confirm('Trigger');
  await region('Timeline').getByText('The process ended').waitFor();
  expect(await admin.statuses(id)).toMatchObject({
    Approve: 'done/1',
    Pack: 'skipped/1',
    Ship: 'failed/1',
  });
});
