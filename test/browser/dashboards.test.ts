import { LIST_NAMES } from '../../engine/filters/lists.js';
import { startWebServer } from '../support/actions.js';
import { button, inspect, pick, type, useBrowser } from '../support/browser.js';
import { sharedAdmin } from '../support/client.js';
import * as d from '../support/diagram.js';

const visit = useBrowser();
const PHONE = { width: 390, height: 800 };
let admin, worker, web, projectId;

const region = (page, name) => page.getByRole('region', { name, exact: true });
const link = (scope, name) => scope.getByRole('link', { name, exact: true });
const unique = () => `Sample ${crypto.randomUUID().slice(0, 8)}`;

beforeAll(async () => {
  admin = await sharedAdmin();
  [worker, web] = await Promise.all([admin.hire('Sample worker'), startWebServer()]);
  const assignees = { Sand: [worker.id], 'Project manager': [worker.id] };
  projectId = await admin.launch(d.sequence('Sand'), { name: 'Sample desk', assignees });
});
afterAll(() => web.close());

async function addWidget(page, kind, settings) {
  await button(page, 'Add a widget').click();
  await page.getByLabel('Widget', { exact: true }).selectOption({ label: kind });
  await settings?.(page.getByRole('dialog'));
  await button(page, 'Add').click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
}

async function save(page) {
  await button(page, 'Save').click();
  await button(page, 'Arrange').waitFor();
}

async function drag(page, from, across, down) {
  const { x, y } = await from.boundingBox();
  await page.mouse.move(x + 8, y + 8);
  await page.mouse.down();
  await page.mouse.move(x + 12, y + 12);
  await page.mouse.move(x + 8 + across, y + 8 + down, { steps: 6 });
  await page.mouse.up();
}

test('a worker arranges a shipped page by mouse, by keys and on a phone, and resets it', async () => {
  const { taskId } = await worker.step(projectId, 'Sand');
  const day = new Date().toISOString().slice(0, 10);
  await worker.create(`/tasks/${taskId}/worklogs`, { day, minutes: 90 });
  await worker.create('/issues', { taskId, title: 'Scratched top', assigneeId: worker.id });
  await worker.create('/issues', { title: 'Buy sandpaper' });
  const page = await visit(worker, '/dashboards');
  for (const name of ['My steps', 'My assignments', 'Today’s time'])
    await link(region(page, name), 'Sand').waitFor();
  await region(page, 'Issues assigned to me').getByText('Scratched top').waitFor();
  await region(page, 'My to-dos').getByText('Buy sandpaper').waitFor();
  expect(await inspect(page, 'dashboard')).toEqual([]);
  expect(await page.getByRole('alert').count()).toBe(0);

  const stored = async () =>
    Object.fromEntries((await worker.read('/dashboards/worker')).widgets.map((w) => [w.id, w]));
  await button(page, 'Arrange').click();
  await button(page, 'Remove Today’s time').click();
  await button(page, 'Remove Agenda').click();
  await button(page, 'Remove Most used').click();
  await drag(page, button(page, 'Move My assignments'), 410, 0);
  await drag(page, page.locator('[data-widget=assignments] .ui-resizable-se'), 0, 120);
  await button(page, 'Move My steps').focus();
  await type(page, 'ArrowDown Shift+ArrowLeft ArrowRight');
  expect(await inspect(page, 'dashboard-arranging')).toEqual([]);
  await save(page);
  expect(await stored()).toMatchObject({
    assignments: { x: 8, y: 0, h: 7 },
    issues: { x: 0, y: 0 },
    steps: { x: 1, y: 5, w: 3 },
  });

  await page.setViewportSize(PHONE);
  expect(await inspect(page, 'dashboard-phone')).toEqual([]);
  await button(page, 'Arrange').click();
  await button(page, 'Move My to-dos up').click();
  expect(await inspect(page, 'dashboard-phone-arranging')).toEqual([]);
  await save(page);
  expect((await stored())['to-dos']).toMatchObject({ x: 0, y: 0 });
  await button(page, 'Reset').click();
  await button(page.getByRole('dialog'), 'Reset').click();
  await region(page, 'Today’s time').waitFor();
});

test('a page of one’s own shows a project, filters, a feed and another site, and becomes the home page', async () => {
  const site = `localhost:${web.port}`;
  const feed =
    '<rss><channel><title>Timber</title><item><title>Oak &lt;3</title></item></channel></rss>';
  const board = { 'content-type': 'text/html', body: '<title>Board</title><p>All is well' };
  web.answer = ({ url }) => (url === '/feed' ? { body: feed } : board);
  const allowed = await admin.create('/allowed-hosts', { host: web.host, isPrivate: true });
  await admin.create('/embed-hosts', { host: site });
  const lists = ['tasks', 'projects', 'issues', 'people', 'worklogs', 'documents'];
  const widgets = [];
  for (const list of lists) {
    const { id } = await worker.create('/filters', { name: list, list, query: { q: 'desk' } });
    widgets.push({
      id,
      type: 'filter',
      filterId: id,
      x: 4 * (widgets.length % 3),
      y: 0,
      w: 4,
      h: 2,
    });
  }
  const { id } = await worker.create('/dashboards', { name: 'Filters', widgets });

  // A second tab, since the first may ask no other host for anything.
  const page = await (await visit(worker, '/steps')).context().newPage();
  await page.goto(`/dashboards/${id}`);
  await link(region(page, 'projects'), 'Sample desk').waitFor();
  await region(page, 'people').getByText('Nothing fits').waitFor();
  await button(page, 'New page').click();
  await page.getByLabel('Name').fill('Workshop');
  await page.getByLabel('Start with the widgets').check();
  await button(page, 'Add').click();
  await page.getByRole('heading', { name: 'Workshop' }).waitFor();
  await button(page, 'Arrange').click();
  await addWidget(page, 'Project summary', () => pick(page, 'Project', 'Sample desk'));
  await addWidget(page, 'Feed', (dialog) => dialog.getByLabel('Address').fill(`${web.url}/feed`));
  await addWidget(page, 'Embedded page', async (dialog) => {
    await dialog.getByLabel('Address').fill('other.invalid');
    await button(dialog, 'Add').click();
    await dialog.getByText('may not be embedded').waitFor();
    await dialog.getByLabel('Address').fill(`http://${site}/`);
  });
  await save(page);
  await region(page, 'Sample desk').getByText('0 of 1 task done').waitFor();
  await region(page, 'Timber').getByText('Oak <3').waitFor();
  await page.frameLocator('iframe').frameLocator('iframe').getByText('All is well').waitFor();
  expect(await inspect(page, 'dashboard-own')).toEqual([]);
  expect(await page.getByRole('alert').allTextContents()).toEqual([]);
  await admin.remove(`/allowed-hosts/${allowed.id}`);

  await link(page, 'Sample worker').click();
  const saved = page.waitForResponse(/session\/options/);
  await page.getByLabel('Home page').selectOption({ label: 'Dashboard: Workshop' });
  await saved;
  await page.goto('/');
  await page.getByRole('heading', { name: 'Workshop' }).waitFor();
});

test('an administrator finds the checklist, fixes a widget, and designs a form that two fill in', async () => {
  const page = await visit(admin, '/steps');
  await link(page, 'See the checklist').click();
  await link(page, 'Connect a mail server').waitFor();
  expect(await inspect(page, 'dashboard-checklist')).toEqual([]);

  const name = unique();
  await page.goto('/settings/dashboards');
  await button(page, 'New page').click();
  await page.getByLabel('Name').fill(name);
  await button(page, 'Add').click();
  await page.waitForURL(/dashboards\/./);
  const path = new URL(page.url()).pathname.replace('/settings', '');
  await addWidget(page, 'News', (dialog) => dialog.getByLabel('Fixed').check());
  await button(page, 'Save').click();
  await link(page, 'Fields and forms').click();
  await button(page, 'Add a form').click();
  expect((await worker.read(path)).widgets).toMatchObject([{ type: 'news', isFixed: true }]);
  await admin.remove(path);

  await page.getByLabel('Name').fill(name);
  await page.getByLabel('Condition').fill('title = "x"');
  await button(page, 'Design the fields').click();
  await page.locator('.fjs-palette-field[data-field-type="textfield"]').click();
  await page.getByLabel('Key', { exact: true }).fill('contact');
  await page.getByLabel('Field label').fill('Contact');
  await page.locator('.fjs-form-field-label', { hasText: 'Contact' }).waitFor();
  await button(page, 'Save the form').click();
  await button(page, 'Save').click();
  await page.getByText('A task has no fact “title”').waitFor();
  expect(await inspect(page, 'custom-form-settings')).toEqual([]);
  await page.getByLabel('Condition').fill(`name = "${name}"`);
  await button(page, 'Save').click();
  await button(page, `Edit ${name}`).click();
  await button(page, 'Design the fields').click();
  await page.locator('.fjs-form-field-label', { hasText: 'Contact' }).waitFor();

  const { id } = await admin.create('/projects', { name });
  await page.goto(`/tasks/${id}`);
  const card = region(page, name);
  await button(card, 'Fill in').click();
  await card.getByLabel('Contact').fill('Mine');
  const form = (await admin.read(`/tasks/${id}/forms`)).items.find((each) => each.name === name);
  await admin.patch(`/tasks/${id}/forms/${form.id}`, { values: { contact: 'Theirs' } });
  await button(card, 'Save').click();
  await card.getByText('Theirs').waitFor();
  expect(await inspect(page, 'custom-form-contested')).toEqual([]);
  await button(card, 'Save').click();
  await card.getByRole('definition').getByText('Mine').waitFor();
  await admin.edit(id, { name: 'Renamed' });
  await card.getByText('No longer applies').waitFor();
  await admin.remove(`/custom-forms/${form.id}?withAnswers=true`);
});

test('a fixed widget doesn’t give way, and a person fills in a form on their own page by phone', async () => {
  const news = { id: 'news', type: 'news', x: 0, y: 0, w: 4, h: 3, isFixed: true };
  const widgets = [news, { ...news, id: 'time', type: 'time', x: 4, isFixed: false }];
  const ours = await admin.create('/dashboards', { name: unique(), isShared: true, widgets });
  const page = await visit(worker, `/dashboards/${ours.id}`);
  await button(page, 'Arrange').click();
  await drag(page, button(page, 'Move Today’s time'), -410, 200);
  expect(await region(page, 'News').getByRole('button').count()).toBe(0);
  await save(page);
  const path = `/dashboards/${ours.id}`;
  expect((await worker.read(path)).widgets).toMatchObject([news, { id: 'time', x: 0, y: 3 }]);
  await admin.remove(path);

  const [jobTitle, validate] = [unique(), { required: true }];
  await admin.patch(`/people/${worker.id}`, { jobTitle });
  const { id } = await admin.create('/custom-forms', {
    ...{ name: 'Workwear', subject: 'resource', condition: `jobTitle = "${jobTitle}"` },
    form: { components: [{ type: 'number', key: 'size', label: 'Shoe size', validate }] },
  });
  await page.setViewportSize(PHONE);
  await page.goto(`/people/${worker.id}`);
  const card = region(page, 'Workwear');
  await button(card, 'Fill in').click();
  await button(card, 'Save').click();
  await card.getByText('“Shoe size”: Required').waitFor();
  await card.getByLabel('Shoe size').fill('42');
  expect(await inspect(page, 'custom-form-phone')).toEqual([]);
  await button(card, 'Save').click();
  await card.getByRole('definition').getByText('42').waitFor();
  await admin.remove(`/custom-forms/${id}?withAnswers=true`);
});

test('a saved filter of any list fills a widget, which leads to its screen', async () => {
  const reader = await admin.hire('Sample reader');
  const page = await visit(reader, '/steps');
  await admin.promote(reader);
  const counter = await admin.create('/protocols', { name: unique() });
  await admin.create(`/protocols/${counter.id}/numbers`, { subject: 'Sample letter' });
  const queries = {
    steps: { show: 'all', where: JSON.stringify({ project: '"Sample desk"' }) },
    processes: { q: 'Sample desk' },
    'protocol-numbers': { counter: counter.id },
    audit: { subject: reader.id },
  };
  const widgets = [];
  for (const [y, list] of LIST_NAMES.entries()) {
    const filter = { name: `Of ${list}`, list, query: queries[list] ?? { q: 'desk' } };
    const { id } = await reader.create('/filters', filter);
    widgets.push({ id, type: 'filter', filterId: id, x: 0, y: 2 * y, w: 12, h: 2 });
  }
  const { id } = await reader.create('/dashboards', { name: 'Every list', widgets });
  await page.goto(`/dashboards/${id}`);
  for (const list of LIST_NAMES) await link(region(page, `Of ${list}`), `Of ${list}`).waitFor();
  await link(region(page, 'Of steps'), 'Sand').first().waitFor();
  await region(page, 'Of protocol-numbers').getByText('Sample letter').waitFor();
  await region(page, 'Of audit').getByText('Sample reader').first().waitFor();
  await link(region(page, 'Of processes'), 'Sample desk').first().waitFor();
  expect(await inspect(page, 'dashboard-filters')).toEqual([]);
  await link(page, 'Of processes').click();
  await page.waitForURL(/\/instances\?q=Sample/);
});
