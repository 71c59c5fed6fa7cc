import { button, inspect, pick, useBrowser } from '../support/browser.js';
import { sharedAdmin } from '../support/client.js';

const visit = useBrowser();

test('a manager turns approvals on and asks to move a milestone, which moves once approved', async () => {
  const admin = await sharedAdmin();
  const [manager, sponsor] = await Promise.all(
    ['manager', 'sponsor'].map((name) =>
      admin.hire(`Sample ${name} ${crypto.randomUUID().slice(0, 4)}`),
    ),
  );
  const { id, Roof } = await admin.plan('Roof:2 Paint', 'Roof>Paint');
  await admin.edit(Roof, { endIsMilestone: true });
  await admin.create(`/tasks/${id}/assignments`, {
    resourceId: manager.id,
    role: 'Project manager',
  });
  await admin.create(`/tasks/${id}/assignments`, { resourceId: sponsor.id, role: 'Stakeholder' });

  const page = await visit(manager, `/tasks/${id}`);
  const dialog = (name) => page.getByRole('dialog', { name });
  await button(page, 'Set approvals').click();
  await page.getByText('Moving a milestone').click();
  await pick(page, 'Approvers', sponsor.name);
  expect(await inspect(page, 'approval-rule')).toEqual([]);
  await button(page.getByRole('dialog'), 'Save').click();
  await page.getByText(`For moving a milestone, by ${sponsor.name}`).waitFor();

  await page.goto(`/tasks/${Roof}`);
  await button(page, 'Edit').click();
  await page.getByRole('textbox', { name: 'Working days' }).fill('4');
  await page.getByLabel('Deliverables').fill('A dry house');
  await button(page, 'Save').click();
  await dialog('Ask for approval').getByLabel('Why').fill('The tiles are <late>');
  expect(await inspect(page, 'approval-ask')).toEqual([]);
  await button(dialog('Ask for approval'), 'Ask').click();
  await page.getByText('Awaiting approval').waitFor();
  await page.getByRole('form', { name: 'Edit the task' }).waitFor({ state: 'detached' });
  await page.getByText('A dry house').waitFor();

  const other = await visit(sponsor, '/steps');
  await other.getByText('The tiles are <late>').waitFor();
  expect(await inspect(other, 'approval-step')).toEqual([]);
  await button(other, 'Approve').click();
  await page
    .getByRole('region', { name: 'Approvals' })
    .getByText('Approved', { exact: true })
    .waitFor();
  await page.getByRole('complementary', { name: 'Facts' }).getByText('4 working days').waitFor();
  expect(await inspect(page, 'approval-done')).toEqual([]);
  expect((await admin.tasks(id)).Paint.start).toBe('2077-03-05');
});
