import { LIMITS } from '../../engine/limits.js';
import { button, inspect, treeShows, useBrowser } from '../support/browser.js';
import { Client, problem, withDays } from '../support/client.js';
import { Espalier } from '../support/espalier.js';

const visit = useBrowser();
const espalier = new Espalier({ ESPALIER_DEMO: '' });
beforeAll(() => espalier.start());
afterAll(() => espalier.dispose());

test('the sample ticks nothing on the set-up checklist', async () => {
  const { items, score } = await (await Client.signIn(espalier.url)).read('/checklist');
  expect([items.filter(({ isDone }) => isDone), score]).toEqual([[], 0]);
});

test('the sample shows a risk, its forecast, a heat map and a replay', async () => {
  const page = await visit({ url: espalier.url, login: 'admin' }, '/projects', { byForm: true });
  const link = (name) => page.getByRole('link', { name, exact: true });
  await link('By risk').click();
  await page.getByRole('row', { name: /café chairs.*Ship/ }).waitFor();
  expect(await inspect(page, 'portfolio')).toEqual([]);
  await link('Sample: twelve café chairs').click();
  await page.getByText('learning from 10 finished processes').waitFor();
  await page.locator('.band.by-95').waitFor();
  expect(await inspect(page, 'forecast')).toEqual([]);

  await link('Production, version 1').click();
  await link('Insight').click();
  await page.getByLabel('Heat map of').selectOption('Rework rate');
  await page.locator('.djs-shape.heat-4[data-element-id="Assemble"]').waitFor();
  expect(await page.locator('.djs-shape.heat[data-element-id="Ship"]').count()).toBe(0);
  expect(await inspect(page, 'insight')).toEqual([]);
  await link('Sample: sideboard').click();
  await page.getByLabel('Moment').fill('11');
  await page.getByText('pressed “Send back” at “Inspect”').waitFor();
  await button(page, 'Next').click();
  await page.getByText('Active, pass 2').waitFor();
  expect(await page.locator('.djs-shape.status-done').count()).toBe(3);
  await button(page, 'Play').click();
  await page.getByText('Done, pass 2').first().waitFor();
  await button(page, 'Pause').click();
  expect(await inspect(page, 'replay')).toEqual([]);
});

test('a report is kept under the company’s logo, and a visitor makes a proposal on a public page', async () => {
  const page = await visit({ url: espalier.url, login: 'admin' }, '/settings');
  const buffer = await page.locator('.brand').screenshot();
  await page
    .getByRole('region', { name: 'Logo' })
    .locator('input')
    .setInputFiles({ name: 'logo.png', mimeType: 'image/png', buffer });
  await page.locator('img[src$="logo?1"]').waitFor();
  const admin = await Client.signIn(espalier.url);
  const [{ id }] = (await admin.read('/projects?q=showroom')).items;

  await page.goto(`/tasks/${id}`);
  await button(page, 'Publish one').click();
  await page.getByLabel('Take proposals').check();
  await page.getByLabel('Ask for a key').check();
  await page.getByLabel('Key', { exact: true }).fill('open sesame');
  expect(await inspect(page, 'publish')).toEqual([]);
  await button(page, 'Publish').click();
  const address = await page.getByRole('link', { name: 'this link' }).getAttribute('href');
  await page.getByRole('link', { name: 'Report', exact: true }).click();
  await page.getByLabel('Open issues').check();
  await page.getByText('Light the sample wall').waitFor();
  expect(await inspect(page, 'report')).toEqual([]);
  await button(page, 'Keep a snapshot').click();
  await page.locator('canvas').waitFor();
  expect(await inspect(page, 'report-snapshot')).toEqual([]);

  await page.context().clearCookies();
  await page.setViewportSize({ width: 390, height: 900 });
  await page.goto(address);
  await page.getByLabel('Key').fill('open sesame');
  await button(page, 'Open').click();
  await page.getByLabel('In short').fill('A bench by the door');
  await page.getByLabel('Your name').fill('Sample visitor');
  await page.getByLabel('Your mail address').fill('visitor@example.com');
  await button(page, 'Send').click();
  await page.getByText('Thank you').waitFor();
  expect(await inspect(page, 'public-page')).toEqual([]);
});

test('a newcomer sees a rewind in two clicks, makes a token, and removes the sample', async () => {
  const page = await visit({ url: espalier.url, login: 'admin' }, '/');
  await page.getByRole('article', { name: 'Inspect' }).waitFor();
  expect(await inspect(page, 'my-steps')).toEqual([]);
  await page.getByRole('link', { name: 'Sample: oak reception desk' }).click();
  await treeShows(page, 'Assemble', 'Done');
  await page.getByLabel('Comment').fill('The left drawer sticks.');
  await button(page, 'Send back').click();
  await treeShows(page, 'Assemble', 'Active pass 2');
  await page.locator('.djs-shape.status-active[data-element-id="Assemble"]').waitFor();
  expect(await inspect(page, 'rewind')).toEqual([]);
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.reload();
  await page.locator('.djs-shape.status-active').waitFor();
  expect(await inspect(page, 'rewind-dark')).toEqual([]);

  await page.getByRole('link', { name: 'Administrator' }).click();
  await page.getByLabel('Token name').fill('Script');
  await button(page, 'Create a token').click();
  const script = new Client(espalier.url, {
    authorization: `Bearer ${await page.locator('code').innerText()}`,
  });
  expect(await inspect(page, 'account-dark')).toEqual([]);

  await page.goto('/dashboards/manager');
  await page.getByRole('region', { name: 'My projects' }).getByText('band saw').waitFor();
  expect(await inspect(page, 'dashboard-dark')).toEqual([]);
  expect((await script.read('/custom-forms')).items).toMatchObject([{ filled: 1 }]);

  await page.goto('/load');
  await page.getByRole('button', { name: 'Sample joiner' }).click();
  await page.getByText(/planned, .*urgent/).waitFor();
  expect(await inspect(page, 'load-dark')).toEqual([]);

  await page.getByRole('link', { name: 'Projects' }).click();
  await page.getByRole('link', { name: 'Sample: buy a band saw' }).waitFor();
  expect(await inspect(page, 'projects-dark')).toEqual([]);
  expect((await script.read('/custom-fields')).items).toMatchObject([{ name: 'Room (sample)' }]);
  await button(page, 'Remove the sample').click();
  await page.getByRole('dialog').getByText('Sample joiner').waitFor();
  await button(page.getByRole('dialog'), 'Remove').click();
  await page.getByText('No projects here').waitFor();
  expect(await script.read('/sample')).toEqual({ projects: [], people: [], otherAssignments: 0 });
  expect((await script.read('/custom-fields')).items).toEqual([]);
  expect((await script.read('/custom-forms')).items).toEqual([]);
  expect((await script.read('/checklist')).items).toContainEqual({ key: 'sample', isDone: true });

  await button(page, 'Sign out').click();
  await button(page, 'Sign in').waitFor();
  expect(await inspect(page, 'sign-in-dark')).toEqual([]);
});

test('an administrator adds a holiday and a type, and sees open projects re-planned', async () => {
  const admin = await Client.signIn(espalier.url);
  const { id } = await admin.plan('A:2');
  const page = await visit(admin, '/settings');
  const isSetUp = async () =>
    (await admin.read('/checklist')).items.find(({ key }) => key === 'calendar').isDone;
  expect(await isSetUp()).toBe(false);
  await button(page, 'Save the calendar').click();
  await page.getByText('The calendar is saved').waitFor();
  expect(await isSetUp()).toBe(true);

  await page.getByLabel('Holiday', { exact: true }).fill('2 March');
  await page.getByLabel('Until').fill('3 March');
  await page.getByLabel('Every year').check();
  await button(page, 'Add the holiday').click();
  await button(page, 'Save the calendar').click();
  await button(page, 'Save and re-plan').click();
  await page.getByText(/^\s*(\d+) of \1 open projects? re-planned/).waitFor();
  expect(await admin.outline(id, withDays)).toBe('A=1-4');

  await button(page, 'Add a type').click();
  await page.getByLabel('Name', { exact: true }).fill('Survey');
  await page.getByLabel('Prefix of its codes').fill('SUR-');
  await button(page.getByRole('dialog'), 'Save').click();
  await page.getByLabel('gets its code from').check();
  await page.getByLabel('Currency').selectOption('EUR');
  await button(page, 'Save the rules').click();
  await page.getByText('The rules are saved').waitFor();
  expect(await inspect(page, 'settings')).toEqual([]);

  await page.goto(`/projects/${id}`);
  await page.getByLabel('Task name').fill('Measure');
  await page.getByLabel('Type', { exact: true }).selectOption('Survey');
  await page.getByPlaceholder('SUR-1').waitFor();
  await page.goto(`/tasks/${id}/costs`);
  await page.getByText('€0.00').first().waitFor();
});

// Here, because no other test's Espalier can spare all its forms or a shipped default.
test('custom forms are limited, and a shipped dashboard can be restored', async () => {
  const admin = await Client.signIn(espalier.url);
  const form = { components: [{ type: 'textfield', key: 'note' }] };
  const add = () => admin.post('/custom-forms', { name: 'x', subject: 'task', form, isOn: false });
  await Promise.all(Array.from({ length: LIMITS.customForms }, add));
  expect(await add()).toMatchObject(problem(422, 'too_many'));

  const path = '/dashboards/help-desk/default';
  const shipped = await admin.read(path);
  const { body } = await admin.put(path, { name: 'Support', widgets: [], revision: 1 });
  expect(body).toMatchObject({ name: 'Support', widgets: [], canReset: true });
  expect(await admin.remove(path)).toEqual({ ...shipped, revision: 3 });
});
