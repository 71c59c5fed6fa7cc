import { readFileSync } from 'node:fs';
import { button, inspect, pick, useBrowser } from '../support/browser.js';
import { sharedAdmin } from '../support/client.js';
import * as d from '../support/diagram.js';
import { roster } from '../support/organisation.js';

const visit = useBrowser();
const field = (scope, label) => scope.getByLabel(label, { exact: true });
const link = (scope, name) => scope.getByRole('link', { name, exact: true });

let admin, r, firm, paint, ann, ben;
beforeAll(async () => {
  admin = await sharedAdmin();
  r = roster(admin);
  firm = await r.add('Firm', { kind: 'company' });
  ann = await r.hire('Ann', { parentId: firm, jobTitle: 'Director', tags: [r.mark] });
  paint = await r.unit('Paint', firm, { managerId: ann.id });
  ben = await r.add('Ben', { parentId: paint, managerId: ann.id, jobTitle: 'Sprayer' });
});

test('a person keeps their own photo and contact records, and finds a colleague', async () => {
  const page = await visit(ann, `/people/${ann.id}`);
  await button(page, 'Change photo').click();
  const choose = (name, buffer) =>
    field(page, 'Picture').setInputFiles({ name, mimeType: 'image/png', buffer });
  await choose('notes.png', Buffer.from('text'));
  await page.getByText('can’t be read as a picture').waitFor();
  await choose('sample.png', await page.screenshot());
  await field(page, 'Zoom').fill('2');
  expect(await inspect(page, 'person-photo')).toEqual([]);
  await button(page, 'Save').click();
  const width = (image) => image.decode().then(() => image.naturalWidth);
  expect(await page.locator('.avatar img').evaluate(width)).toBe(320);

  await button(page, 'Edit the contact records').click();
  await button(page, 'Add a contact record').click();
  await field(page, 'Phone').fill('+44 20 7946 0000');
  await field(page, 'Address').fill('1 Sample Road\n<b>Town</b>');
  await button(page, 'Save').click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await page.getByText('<b>Town</b>').waitFor();
  expect(await button(page, 'Edit').count()).toBe(0);
  expect(await inspect(page, 'person-own')).toEqual([]);

  await link(page, 'Show in the chart').click();
  await page.locator('.found', { hasText: 'Director' }).waitFor();
  await page.goto('/people/chart');
  await pick(page, 'Find in the chart', r.named('Ben'));
  await page.locator('.found', { hasText: 'Sprayer' }).waitFor();
  expect(await inspect(page, 'chart')).toEqual([]);
  await link(page, 'By manager').click();
  await button(page, `1 person under ${ann.name}`).waitFor();

  await page.goto(`/people?tag=${r.mark}`);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    link(page, 'Export vCards').click(),
  ]);
  expect(readFileSync(await download.path(), 'utf8').match(/^(FN|PHOTO)[^:]*/gm)).toEqual([
    'FN',
    'PHOTO;ENCODING=b;TYPE=JPEG',
  ]);
});

test('a department is staffed and assigned as a workgroup, and a leaver’s steps move on', async () => {
  const page = await visit(admin, `/people/${paint}`);
  await button(page, 'Add a person').click();
  await field(page, 'Name').fill(r.named('Cy'));
  await field(page, 'Working hours per day').fill('30');
  await button(page, 'Save').click();
  await page.getByRole('alert').getByText('24').waitFor();
  await field(page, 'Working hours per day').fill('6.5');
  expect(await inspect(page, 'department')).toEqual([]);
  await button(page, 'Save').click();
  await link(page, r.named('Cy')).waitFor();

  const { A } = await admin.plan('A');
  await admin.create(`/tasks/${A}/assignments`, { resourceId: ben, role: 'Worker' });
  await page.goto(`/tasks/${A}`);
  await pick(page, 'Assign people', r.named('Paint'));
  await button(page, 'Assign').click();
  await button(page, `Remove ${r.named('Cy')}`).waitFor();
  expect(r.short(await admin.read(`/tasks/${A}/workgroup`))).toBe('Ben Cy');

  const leaver = await r.hire('Dee');
  const own = await admin.launch(d.sequence('Sign'), { assignees: { Sign: [leaver.id] } });
  const lent = await admin.launch(d.sequence('Check'), { assignees: { Check: [ben] } });
  await admin.create(`/steps/${(await admin.step(lent, 'Check')).id}/delegate`, { to: leaver.id });
  await page.goto(`/people/${leaver.id}`);
  await button(page, 'Remove…').click();
  await button(page, 'Remove').click();
  await page.getByText('Hide or disable them instead').waitFor();
  await button(page, 'Disable…').click();
  await button(page, 'Disable').click();
  await button(page, 'Reassign all').waitFor();
  expect(await inspect(page, 'person-disabled')).toEqual([]);
  await button(page, 'Reassign all').click();
  await pick(page, 'To', ann.name);
  await button(page, 'Reassign').click();
  await page.getByText('No step waits for').waitFor();
  expect([await ann.step(own, 'Sign'), await ann.step(lent, 'Check')]).toMatchObject([
    { actsAs: 'signer' },
    { actsAs: 'delegate', signers: [{ id: ben }] },
  ]);

  await page.goto(`/people?q=${r.mark}`);
  await link(page, ann.name).waitFor();
  expect(await inspect(page, 'people-list')).toEqual([]);
  await field(page, 'Standing').selectOption('Disabled');
  await link(page, ann.name).waitFor({ state: 'detached' });
  await page.reload();
  await link(page, leaver.name).waitFor();
  expect(await page.getByRole('row').count()).toBe(2);
});
