import { button, inspect, pick, type, useBrowser } from '../support/browser.js';
import { eventually, sharedAdmin } from '../support/client.js';
import { assign, budget, DAY, spend } from '../support/costs.js';
import * as d from '../support/diagram.js';

const visit = useBrowser();
const PHONE = { width: 390, height: 800 };
const mark = crypto.randomUUID().slice(0, 4);

let admin, manager, joiner;
beforeAll(async () => {
  admin = await sharedAdmin();
  manager = await admin.hire(`Sample manager ${mark}`, { roles: ['Operational'] });
  joiner = await admin.hire(`Sample joiner ${mark}`);
});

async function inspectBoth(page, name) {
  const [wide, faults] = [page.viewportSize(), await inspect(page, name)];
  await page.setViewportSize(PHONE);
  faults.push(...(await inspect(page, `${name}-phone`)));
  await page.setViewportSize(wide);
  return faults;
}

test('a manager sets a budget, adds a cost, reads the sums, and asks for a raise', async () => {
  const { id, Roof, Tiles, Paint } = await admin.plan('Roof (Tiles Gutters) Paint');
  await assign(admin, id, manager, 'Project manager');
  await Promise.all([budget(admin, Paint, '800'), spend(admin, Tiles, '950.25')]);
  const page = await visit(manager, `/tasks/${Roof}`);
  const [card, dialog] = [page.getByRole('region', { name: 'Costs' }), page.getByRole('dialog')];

  await button(card, 'Set the budget').click();
  await dialog.getByLabel('Its own budget').fill('1,200');
  await button(dialog, 'Save').click();
  await dialog.getByText('can be read two ways').first().waitFor();
  await dialog.getByLabel('Its own budget').fill('1.200,50');
  await button(dialog, 'Save').click();
  await card.getByText('250.25').waitFor();
  await button(card, 'Add a cost').click();
  await dialog.getByLabel('What for').fill('<Scaffold>');
  await dialog.getByLabel('Amount').fill('300');
  expect(await inspect(page, 'cost-dialog')).toEqual([]);
  await button(dialog, 'Save').click();
  await card.getByText('Over budget').waitFor();
  await card.getByText('Changes of its budget and costs').click();
  await card.getByText('“<Scaffold>”: none →').scrollIntoViewIfNeeded();
  expect(await inspect(page, 'task-costs')).toEqual([]);

  const rule = { milestones: false, budgets: true, approverIds: [admin.id] };
  await admin.put(`/projects/${id}/approval-rule`, rule);
  await page.goto(`/tasks/${id}/costs`);
  await page.getByRole('row', { name: /Plan .*2,000\.50.*1,250\.25.*750\.25/ }).waitFor();
  expect(await inspectBoth(page, 'costs')).toEqual([]);
  await page.getByTitle('Set the budget of Paint').click();
  await dialog.getByLabel('Its own budget').fill('900');
  await button(dialog, 'Save').click();
  await button(page.getByRole('dialog', { name: 'Ask for approval' }), 'Ask').click();
  await eventually(async () =>
    expect((await manager.read(`/approvals?taskId=${Paint}`)).items).toMatchObject([
      { amount: '900.00' },
    ]),
  );
});

test('a manager finds too much load, plans round it, and sees it when starting a project', async () => {
  const { id, Frames, Doors } = await admin.plan('Frames:10 Doors:2');
  await assign(admin, id, manager, 'Project manager');
  await assign(admin, Frames, joiner, 'Worker', { estimateMinutes: 32 * 60 });
  await assign(admin, Doors, joiner, 'Worker', { estimateMinutes: 12 * 60 });
  await admin.create(`/people/${joiner.id}/absences`, {
    firstDay: '2077-03-04',
    lastDay: '2077-03-05',
  });
  const page = await visit(manager, `/tasks/${Doors}`);

  await button(page, `Terms of ${joiner.name}`).click();
  await button(page, 'Change the priority from a day on').click();
  await page.getByRole('dialog').getByLabel('From', { exact: true }).fill('2077-03-02');
  await page.keyboard.press('Tab');
  expect(await inspect(page, 'priority-changes')).toEqual([]);
  await button(page.getByRole('dialog'), 'Save').click();
  await page.getByText('high from 2 Mar 2077').waitFor();

  await page.goto(`/load?from=${DAY}&task=${id}`);
  await page.getByRole('button', { name: joiner.name }).click();
  await page.getByRole('row', { name: /Doors.* 6 6 12/ }).waitFor();
  await page.locator('.n-select', { hasText: /P\d+ Plan/ }).waitFor();
  expect(await page.locator('td.heat-over').count()).toBe(2);
  expect(await inspectBoth(page, 'load')).toEqual([]);
  await page.getByText('Estimates of assignments').click();
  await page.getByText('Nothing is planned or estimated').waitFor();

  await page.getByRole('link', { name: 'Plan their hours' }).click();
  await page.getByLabel(`${joiner.name} on Frames, 1 Mar 2077`).click();
  await type(page, '"2" Tab "lots" Enter');
  await page.getByText('The marked hours aren’t saved').waitFor();
  await type(page, 'Control+a "1:30" Enter');
  await page.getByRole('row', { name: /All load of.* 8 7:30 / }).waitFor();
  expect(await inspectBoth(page, 'planned-hours')).toEqual([]);

  const { key } = await admin.create(
    '/definitions',
    d.diagram(d.start(), d.steps('Fit'), d.path('start', 'Fit')),
  );
  await page.goto(`/projects/new?definition=${key}`);
  await page.getByLabel('Start', { exact: true }).fill(DAY);
  await page.keyboard.press('Tab');
  await page.getByRole('cell', { name: '1 Mar 2077' }).waitFor();
  await pick(page, 'Assignees of Fit', `${joiner.name}`);
  await page.getByText(`${joiner.name} is 100% booked on these days`).waitFor();
  await page.getByLabel('Assignees of Fit', { exact: true }).fill(manager.name);
  await page.locator('.n-base-select-option', { hasText: `${manager.name} · free` }).waitFor();
  expect(await inspect(page, 'start-with-load')).toEqual([]);
});
