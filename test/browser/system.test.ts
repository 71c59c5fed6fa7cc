import { button, inspect, useBrowser } from '../support/browser.js';
import { Client } from '../support/client.js';
import { outsideServices, sql } from '../support/databases.js';
import * as d from '../support/diagram.js';
import { Espalier } from '../support/espalier.js';

const visit = useBrowser();

// One of its own: the shared one has so much that checking and backing it up would take long.
let espalier;
beforeAll(async () => (espalier = await new Espalier(await outsideServices()).start()));
afterAll(() => espalier.dispose());

test('an administrator repairs a project and sets up backups on the System page', async () => {
  const admin = await Client.signIn(espalier.url);
  const id = await admin.launch(d.sequence('Sand', 'Oil'), { name: 'Sample <bench>' });
  await sql(espalier.settings.DATABASE_URL, "update tasks set status = 'done' where name = 'Sand'");
  const page = await visit(admin, '/settings');
  await page.getByRole('link', { name: 'System' }).click();
  await page.getByText('No backup is scheduled').waitFor();

  await button(page, 'Check the projects').click();
  await page.getByText('The status or pass of “Sand”').waitFor();
  expect(await inspect(page, 'system')).toEqual([]);
  await button(page, 'Repair Sample <bench>').click();
  await button(page.getByRole('dialog'), 'Repair').click();
  await page.getByText('All agree with their engines').waitFor();
  expect(await admin.statuses(id)).toMatchObject({ Sand: 'active/1' });

  await page.setViewportSize({ width: 390, height: 1_500 });
  const folder = page.getByLabel('Folder on the server');
  await folder.fill('backups');
  await button(page, 'Save').click();
  await page.getByRole('alert').getByText('Give a full path').waitFor();
  await folder.fill(`${espalier.folder}/backups`);
  await button(page, 'Save').click();
  await button(page, 'Back up now').click();
  await page.getByText('Backups are scheduled, and there is one').waitFor();
  await page.getByText(/^espalier-scheduled-/).waitFor();
  expect(await inspect(page, 'system-phone')).toEqual([]);

  const italian = await visit(admin, '/settings/system', { locale: 'it-IT' });
  await italian.getByText('Temporal e un worker rispondono.').waitFor();
});
