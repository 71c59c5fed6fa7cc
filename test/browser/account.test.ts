import { button, inspect, pick, signIn, useBrowser } from '../support/browser.js';
import { sharedAdmin } from '../support/client.js';
import * as d from '../support/diagram.js';

const visit = useBrowser();
const tag = crypto.randomUUID().slice(0, 6);
let admin, ann, cy;
beforeAll(async () => {
  admin = await sharedAdmin();
  [ann, cy] = await Promise.all(['Ann', 'Cy'].map((name) => admin.hire(`Sample ${name} ${tag}`)));
});

const inReview = (signer, more) =>
  admin.launch(d.diagram(d.start(), d.step('Review', more), d.path('start', 'Review')), {
    assignees: { Review: [signer.id] },
  });
const shows = (scope, text) => scope.getByText(text).first().waitFor();
const link = (page, name) => page.getByRole('link', { name, exact: true });

test('somebody records an absence, and their deputy presses for them', async () => {
  const id = await inReview(ann);
  const page = await visit(ann, '/account');
  await button(page, 'Add an absence').click();
  await page.getByLabel('First day').fill('t');
  await page.getByLabel('Last day').fill('-7d');
  await pick(page, 'Deputy', cy.name);
  await page.getByLabel('Note (optional)').fill('Keys are in the drawer');
  await button(page, 'Save').click();
  await shows(page, 'The last day is before the first.');
  await page.getByLabel('Last day').fill('2w');
  expect(await inspect(page, 'absence-dialog')).toEqual([]);
  await button(page, 'Save').click();
  await shows(page, `Deputy: ${cy.name}`);
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  expect(await inspect(page, 'account')).toEqual([]);

  const deputy = await visit(cy, '/', { viewport: { width: 390, height: 720 } });
  const card = deputy.getByRole('article', { name: 'Review' });
  await shows(card, `For ${ann.name}`);
  await shows(card, /is away until .* You stand in\./);
  expect(await card.getByRole('link').count()).toBe(0);
  expect(await inspect(deputy, 'deputy-step')).toEqual([]);
  await card.getByRole('button', { name: 'Done' }).click();
  await shows(deputy, 'Nothing waits for you');
  expect((await admin.passes(id, 'Review'))[0].presses).toMatchObject([
    { person: { id: cy.id }, onBehalfOf: [{ id: ann.id }] },
  ]);
  await button(deputy, 'Menu').click();
  await link(deputy, cy.name).click();
  await shows(deputy, 'Keys are in the drawer');

  await inReview(cy);
  await button(deputy, 'Menu').click();
  await link(deputy, 'My steps').click();
  await button(deputy, 'Delegate').click();
  await pick(deputy, 'To', ann.name);
  await shows(deputy, 'They are away until');

  await page.getByRole('button', { name: /^Edit the absence/ }).click();
  await shows(page.getByRole('dialog'), cy.name);
  await page.getByLabel('Note (optional)').fill('Keys are at the desk');
  await button(page, 'Save').click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await shows(page, 'Keys are at the desk');
  await page.getByRole('button', { name: /^Remove the absence/ }).click();
  await button(page.getByRole('dialog'), 'Remove').click();
  await shows(page, 'None is planned.');
});

test('time zone, theme and language apply at once, and from the first paint on', async () => {
  const own = await admin.hire('Sample chooser');
  const id = await inReview(own, { 'espalier:due': '2077-05-03T23:30:00Z' });
  const page = await visit(own, '/account');
  const background = () => page.evaluate('getComputedStyle(document.body).backgroundColor');
  const fetched =
    "performance.getEntriesByType('resource').some(({ name }) => /languages.it.words/.test(name))";
  await pick(page, 'Time zone', 'Tokyo');
  await page.getByLabel('Theme').selectOption('Dark');
  expect(await page.evaluate(fetched)).toBe(false);
  await page.getByLabel('Language').selectOption('Italiano');
  await page.getByRole('heading', { name: 'Il mio account' }).waitFor();
  expect(await page.evaluate(fetched)).toBe(true);
  expect(await page.getAttribute('html', 'lang')).toBe('it');
  expect(await background()).toBe('rgb(21, 25, 26)');
  expect(await inspect(page, 'account-italian')).toEqual([]);

  await link(page, 'I miei passi').click();
  await shows(page, 'Scadenza 4 mag 2077, 08:30');
  await page.goto(`/projects/${id}`);
  await shows(page.getByRole('region', { name: 'Albero e Gantt' }), 'In corso');
  expect(await inspect(page, 'project-italian')).toEqual([]);
  await button(page, 'Esci').click();
  await page.getByRole('heading', { name: 'Accedi a Espalier' }).waitFor();

  await page.route(/assets\/index-.*\.js$/, (route) => route.abort());
  await page.reload();
  expect(await page.innerHTML('#app')).toBe('');
  expect(await background()).toBe('rgb(21, 25, 26)');
});

test('the home page is where signing in leads, for as long as it can be opened', async () => {
  const own = await admin.hire('Sample homebody');
  const id = await inReview(own);
  const page = await visit(own, '/account');
  await page.getByLabel('Home page', { exact: true }).selectOption('Another address…');
  const address = page.getByLabel('Address of the home page');
  for (const wrong of ['https://other.invalid/steps', '/settings', '/nowhere']) {
    await address.fill(wrong);
    await button(page, 'Save').click();
    await shows(page, 'That is no screen of this Espalier');
  }
  await address.fill(`${own.url}/projects/${id}?zoom=weeks`);
  await button(page, 'Save').click();
  await shows(page, 'Your home page is saved.');
  await button(page, 'Sign out').click();
  await signIn(page, own.login);
  await page.waitForURL(`/projects/${id}?zoom=weeks`);

  await admin.remove(`/tasks/${id}`);
  await page.goto('/');
  await shows(page, 'Your home page is gone');
  await page.waitForURL('/steps');
});
