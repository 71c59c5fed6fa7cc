import { readFileSync } from 'node:fs';
import { button, inspect, useBrowser } from '../support/browser.js';
import { sharedAdmin } from '../support/client.js';

const visit = useBrowser();
const PHONE = { width: 390, height: 800 };

let admin;
beforeAll(async () => {
  admin = await sharedAdmin();
});

test('an administrator adds a language and fills it in, and a person signs in with it', async () => {
  const page = await visit(admin, '/settings/languages');
  await button(page, 'Add a language').click();
  await page.getByLabel('Code', { exact: true }).fill('fi');
  await page.getByLabel('Its own name').fill('Sample suomi');
  await button(page, 'Add the language').click();
  await page.getByText('Missing', { exact: true }).first().waitFor();

  await page.getByLabel('Find a text or a key').fill('steps.pass');
  const field = page.getByLabel('Label steps.pass');
  await field.fill('Kierros');
  await page.getByText('The placeholder “pass” is missing.').waitFor();
  await field.fill('Kierros {pass}');
  await field.press('Enter');
  await page.getByText('Changed', { exact: true }).waitFor();

  const buffer = Buffer.from('Key;Label\nsession.login;<b>Tunnus</b>\nshell.steps;Omat vaiheet\n');
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'fi.csv', mimeType: 'text/csv', buffer });
  await page.getByText('To change: 2.').waitFor();
  expect(await inspect(page, 'labels-import')).toEqual([]);
  await button(page, 'Import 2 labels').click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await page.getByLabel('Find a text or a key').fill('');
  await page.getByLabel('Show', { exact: true }).selectOption('Only changed (3)');
  await button(page, 'Reset steps.pass').click();
  await page.getByText('Missing', { exact: true }).waitFor();
  expect(await inspect(page, 'labels')).toEqual([]);
  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Export' }).click();
  expect(readFileSync(await (await download).path(), 'utf8')).toContain(
    '"My steps"\t"Omat vaiheet"',
  );
  await page.setViewportSize(PHONE);
  expect(await inspect(page, 'labels-phone')).toEqual([]);

  const own = await visit(await admin.hire('Sample speaker'), '/account');
  await own.getByLabel('Language').selectOption('Sample suomi');
  await own.getByRole('link', { name: 'Omat vaiheet' }).waitFor();
  await button(own, 'Sign out').click();
  await own.getByLabel('<b>Tunnus</b>').waitFor();
  await own.reload();
  await own.getByLabel('<b>Tunnus</b>').waitFor();

  await button(page, 'Remove the language…').click();
  await page.getByText('Its 2 labels are gone for good').waitFor();
  await button(page, 'Remove').click();
  await button(page, 'Remove the language…').waitFor({ state: 'detached' });
  await own.reload();
  await own.getByLabel('Login', { exact: true }).waitFor();
});

test('Italian reaches tables that were loaded in English, the modeller and refusals', async () => {
  const own = await admin.hire('Sample lettrice', { roles: ['Process designer'] });
  const page = await visit(own, '/tasks');
  await page.getByRole('link', { name: 'Next milestones' }).waitFor();
  await page.getByRole('link', { name: 'Sample lettrice' }).click();
  await page.getByLabel('Language').selectOption('Italiano');
  await page.getByRole('link', { name: 'Attività', exact: true }).click();
  await page.getByRole('link', { name: 'Prossime milestone' }).waitFor();
  expect(await page.title()).toBe('Attività · Espalier');

  await page.goto(`/issues/${crypto.randomUUID()}`);
  await page.getByText('La segnalazione non esiste, o non puoi vederla.').waitFor();
  await page.goto('/modeller');
  await page.getByLabel('Crea un evento di inizio').waitFor();
  expect(await inspect(page, 'modeller-italian')).toEqual([]);
});
