import { button, inspect, treeShows, useBrowser } from '../support/browser.js';
import { sharedAdmin } from '../support/client.js';
import * as d from '../support/diagram.js';
import { append, downloaded, shape, upload } from './modelling.js';

const visit = useBrowser();
let admin, designer;
beforeAll(async () => {
  admin = await sharedAdmin();
  designer = await admin.hire('Sample designer', { roles: ['Process designer', 'Operational'] });
});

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
  await page.getByLabel('Working days', { exact: true }).fill('3');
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
  await page.getByText('No problems: this can be published.').waitFor();
  await page.getByLabel('After', { exact: true }).fill('4');
  await page.getByLabel('Unit').selectOption('hours');
  expect(await downloaded(page)).toMatch(/>PT4H<[^]*BPMNShape/);
  await button(page, 'Publish').click();
  await page.getByText('For new projects').waitFor();
});

test('editing a version publishes the next, which is compared with it and then retired', async () => {
  const role = `Lawyers ${crypto.randomUUID().slice(0, 4)}`;
  const xml = d.diagram(
    d.lanes({ [role]: ['start', 'A', 'x', 'B', 'C', 'end'] }),
    d.start(),
    d.steps('A', 'B', 'C'),
    d.xor('x'),
    d.end(),
    d.path('start', 'A', 'x', 'B', 'C', 'end'),
    d.path('x', 'end'),
  );
  const { key } = await admin.create('/definitions', xml);
  await admin.create('/projects', { name: 'On the first', definition: key });
  const page = await visit(admin, `/definitions/${key}`);
  await button(page, 'Create this role').click();
  await button(page, 'Create this role').waitFor({ state: 'detached' });
  await page.getByRole('link', { name: 'Edit' }).click();
  await page.getByLabel('Key').waitFor();
  await shape(page, 'x_B').click({ force: true });
  await page.getByLabel('Condition', { exact: true }).fill('amount > 5');
  await shape(page, 'C').click();
  await page.locator('.djs-context-pad [data-action="delete"]').click();
  await shape(page, 'A').click();
  await page.keyboard.press('ArrowDown');
  await page.getByLabel('Version note').fill('Asks <b>only</b> over 5');
  await button(page, 'Publish').click();
  await page.getByRole('row', { name: /Version 2.*Asks <b>only<\/b> over 5/ }).waitFor();
  expect(await inspect(page, 'definition')).toEqual([]);
  expect((await admin.read(`/definitions/${key}/outline`)).variables).toEqual([
    { name: 'amount', type: 'number' },
  ]);
  expect((await admin.read(`/drafts?key=${key}`)).items).toEqual([]);
  const address = (name) => page.getByRole('link', { name }).getAttribute('href');
  expect(await address('1 project')).toBe(`/instances?key=${key}&version=1`);
  expect(await address('Migrate projects…')).toBe(`/migrations/new?key=${key}&from=1`);

  await page.getByRole('link', { name: 'Compare with 1' }).click();
  await page.getByRole('row', { name: /Changed.*Condition Not set amount > 5/ }).waitFor();
  const mark = (version, id) =>
    page.getByRole('region', { name: version }).locator(`[data-container-id="${id}"]`).innerText();
  expect([await mark('Version 1', 'C'), await mark('Version 2', 'A')]).toEqual([
    'Removed',
    'Moved',
  ]);
  expect(await inspect(page, 'comparison')).toEqual([]);

  await page.getByRole('link', { name: 'Back to the definition' }).click();
  await button(page, 'Retire version 2').click();
  await button(page.getByRole('dialog'), 'Retire').click();
  await page.getByRole('row', { name: /Version 1 For new projects/ }).waitFor();
  await button(page, 'Reactivate version 2').click();
  await page.getByRole('row', { name: /Version 2 For new projects/ }).waitFor();
});

test('the preview follows the drawing, and a token walks it, in the dark too', async () => {
  const xml = d.diagram(
    d.start(),
    d.step('A', { name: '<img src=x>"Write' }),
    d.steps('B', 'C'),
    d.xor('x'),
    d.end(),
    d.path('start', 'A', 'x', 'B', 'end'),
    d.path('x', 'C', 'end'),
  );
  const { key } = await admin.create('/definitions', xml);
  const page = await visit(designer, `/modeller?key=${key}&version=1`, { colorScheme: 'dark' });
  await button(page, 'Preview').click();
  await page.getByText(/, 2 working days/).waitFor();
  await button(page.getByRole('region', { name: 'Tree and Gantt' }), 'B').click();
  await page.getByLabel('Working days', { exact: true }).fill('6');
  await page.getByText(/, 7 working days/).waitFor();
  expect(await inspect(page, 'modeller-preview')).toEqual([]);

  const drawn = await downloaded(page);
  await button(page, 'Simulate').click();
  const simulation = page.getByRole('region', { name: 'Simulation' });
  const at = (id) => simulation.locator(`[data-container-id="${id}"]`);
  await simulation.getByTitle('Set animation speed = Fast').click();
  await simulation.getByTitle('Toggle Simulation Log').click();
  await at('x').getByTitle('Set Sequence Flow').click();
  for (const id of ['start', 'A']) await at(id).getByTitle('Trigger Event').click();
  await at('C').locator('.bts-token-count').waitFor();
  await simulation.locator('.bts-log').getByText('<img src=x>"Write').waitFor();
  expect(await inspect(page, 'modeller-simulation')).toEqual([]);
  await at('C').getByTitle('Trigger Event').click();
  await simulation.getByText('Process finished').waitFor();
  await button(page, 'Stop simulating').click();
  expect(await downloaded(page)).toBe(drawn);
});

test('an answer to an earlier drawing doesn’t replace that to a later one', async () => {
  const { key } = await admin.create('/definitions', d.sequence('A'));
  const page = await visit(designer, `/modeller?key=${key}&version=1`);
  await page.getByText('No problems').waitFor();
  await shape(page, 'A').click();
  const held = new Promise((resolve) => page.route('**/preview', resolve, { times: 1 }));
  await page.getByLabel('Working days', { exact: true }).fill('2');
  const stale = await held;
  await page.getByLabel('Working days', { exact: true }).fill('soon');
  await page.getByText('1 problem to mend').waitFor();
  await stale.continue();
  await (await stale.request().response()).finished();
  await page.getByText('Draft saved').waitFor();
  expect(await page.getByRole('list', { name: 'problems' }).innerText()).toMatch(/“soon”/);
});
