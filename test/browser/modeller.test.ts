import { readFileSync } from 'node:fs';
import { button, inspect, treeShows, useBrowser } from '../support/browser.js';
import { sharedAdmin } from '../support/client.js';
import * as d from '../support/diagram.js';

const visit = useBrowser();
let admin, designer;
beforeAll(async () => {
  admin = await sharedAdmin();
  designer = await admin.hire('Sample designer', { roles: ['Process designer', 'Operational'] });
});

const shape = (page, id) => page.locator(`.djs-element[data-element-id="${id}"]`);
const append = (page, what) =>
  page.locator(`.djs-context-pad [data-action="append.${what}"]`).click();
const upload = (page, xml) =>
  page
    .locator('input[type=file]')
    .setInputFiles({ name: 'upload.bpmn', mimeType: 'text/xml', buffer: Buffer.from(xml) });

test('a designer draws two steps, publishes them and starts a project', async () => {
  const page = await visit(designer, '/definitions');
  await page.getByRole('link', { name: 'Draw or upload a process' }).click();
  await page.getByLabel('Process name').pressSequentially('Two steps, drawn');
  await shape(page, 'Start').click();
  for (const name of ['Write', 'Read']) {
    await append(page, 'append-task');
    await page.keyboard.type(name);
    await page.keyboard.press('Enter');
  }
  await page.getByLabel('Working days').fill('3');
  await append(page, 'end-event');
  expect(await inspect(page, 'modeller')).toEqual([]);

  await button(page, 'Publish').click();
  await page.waitForURL('/definitions/two-steps-drawn');
  await page.getByRole('link', { name: 'Start a project' }).click();
  await page.getByRole('cell', { name: 'Read', exact: true }).waitFor();
  await page.getByLabel('Name', { exact: true }).fill('From the modeller');
  await button(page, 'Start the project').click();
  await treeShows(page, 'Write', 'Active');
  await treeShows(page, 'Read', 'Waiting');
  const tasks = Object.values(await designer.tasks(page.url().split('/').at(-1)));
  expect(tasks.map((task) => `${task.name} ${task.duration}`)).toEqual([
    'From the modeller 4',
    'Write 1',
    'Read 3',
  ]);
});

test('an upload gets a layout, shows its problem on the element, and can be mended', async () => {
  const page = await visit(designer, '/modeller');
  await shape(page, 'Start').waitFor();
  await upload(page, '<definitions');
  await page.getByText(/upload.bpmn can’t be opened.*malformed/).waitFor();

  await upload(
    page,
    d.diagram(d.start(), d.steps('A', 'Lost'), d.timer('t', 'P1D'), d.path('start', 'A', 't')),
  );
  await page.locator('[data-container-id="Lost"]').getByText('Problem').waitFor();
  await button(page, 'Publish').click();
  await page.getByText('Nothing was published').waitFor();
  expect(await inspect(page, 'modeller-problem')).toEqual([]);

  await page.getByRole('button', { name: /“Lost” is unreachable/ }).click();
  await page.locator('.djs-context-pad [data-action="delete"]').click();
  await shape(page, 't').click();
  await page.getByLabel('Fires').fill('pt4h');
  await page.getByRole('link', { name: 'Projects' }).click();
  await button(page.getByRole('dialog'), 'Cancel').click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Download').click(),
  ]);
  expect(readFileSync(await download.path(), 'utf8')).toMatch(/>PT4H<[^]*BPMNShape/);
  await button(page, 'Publish').click();
  await page.getByText('For new projects').waitFor();
});

test('editing a version publishes the next, with its condition', async () => {
  const xml = d.diagram(
    d.lanes({ Lawyers: ['start', 'A', 'x', 'B', 'end'] }),
    d.start(),
    d.steps('A', 'B'),
    d.xor('x'),
    d.end(),
    d.path('start', 'A', 'x', 'B', 'end'),
    d.path('x', 'end'),
  );
  const { key } = await admin.create('/definitions', xml);
  const page = await visit(designer, `/definitions/${key}`);
  await button(page, 'Create this role').click();
  await button(page, 'Create this role').waitFor({ state: 'detached' });
  await page.getByRole('link', { name: 'Edit' }).click();
  await page.getByLabel('Key').waitFor();
  await shape(page, 'x_B').click({ force: true });
  await page.getByLabel('Condition', { exact: true }).fill('amount > 5');
  await button(page, 'Publish').click();
  await page.getByRole('link', { name: 'Version 2' }).waitFor();
  expect(await inspect(page, 'definition')).toEqual([]);
  expect((await admin.read(`/definitions/${key}/outline`)).variables).toEqual([
    { name: 'amount', type: 'number' },
  ]);
});
