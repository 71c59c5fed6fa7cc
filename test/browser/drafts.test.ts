import { button, inspect, useBrowser } from '../support/browser.js';
import { eventually, sharedAdmin } from '../support/client.js';
import * as d from '../support/diagram.js';
import { shape, upload } from './modelling.js';

const visit = useBrowser();
let admin, ann, bob;
beforeAll(async () => {
  admin = await sharedAdmin();
  const hire = (name) => admin.hire(name, { roles: ['Process designer'] });
  [ann, bob] = [await hire('Sample Ann'), await hire('Sample Bob')];
});

const name = (page) => page.getByLabel('Name', { exact: true });
async function rename(page, text) {
  await shape(page, 'A').click();
  await name(page).fill(text);
}
const stepsInDrafts = async (key) => {
  const { items } = await admin.read(`/drafts?key=${key}`);
  const drafts = await Promise.all(items.map(({ id }) => admin.read(`/drafts/${id}`)));
  return drafts.map(({ xml }) => /id="A" name="([^"]*)"/.exec(xml)[1]).sort();
};

test('a draft outlives a reload, an outage and a hasty exit, until it is discarded', async () => {
  const { key } = await admin.create('/definitions', d.sequence('A'));
  const page = await visit(ann, `/modeller?key=${key}&version=1`);
  await rename(page, 'First');
  await page.getByRole('link', { name: 'Definitions' }).click();
  await page.getByRole('table', { name: 'Drafts' }).getByRole('link', { name: key }).click();
  await shape(page, 'A').getByText('First').waitFor();

  await page.route('**/drafts/**', (route) => route.abort());
  await rename(page, 'Second');
  await page.getByText('The draft isn’t saved.').waitFor();
  await page.getByRole('link', { name: 'Projects' }).click();
  await button(page.getByRole('dialog'), 'Cancel').click();
  await page.unroute('**/drafts/**');
  await page.getByText('Draft saved').waitFor();
  await page.reload();
  await shape(page, 'A').getByText('Second').waitFor();

  await upload(page, d.sequence('Other'));
  await shape(page, 'Other').waitFor();
  await button(page, 'Discard draft').click();
  await button(page.getByRole('dialog'), 'Discard').click();
  await button(page, `Discard ${key}`).waitFor();
  expect(await stepsInDrafts(key)).toEqual(['Second']);
  expect(await inspect(page, 'drafts')).toEqual([]);
  await button(page, `Discard ${key}`).click();
  await button(page.getByRole('dialog'), 'Discard').click();
  await eventually(async () => expect(await stepsInDrafts(key)).toEqual([]), 5000);
});

test('two designers in one draft hear of each other, and neither loses any work', async () => {
  const { key } = await admin.create('/definitions', d.sequence('A'));
  const hers = await visit(ann, `/modeller?key=${key}&version=1`);
  await rename(hers, 'Ann 1');
  await hers.waitForURL(/draft=/);
  const his = await visit(bob, `/modeller?key=${key}&version=1`);
  await his.getByRole('link', { name: 'Open that draft' }).click();
  await his.getByText('Also editing this draft: Sample Ann.').waitFor();

  await rename(his, 'Bob 1');
  await hers.getByText('Sample Bob has saved changes to this draft.').waitFor();
  await button(hers, 'Load theirs').click();
  await shape(hers, 'A').getByText('Bob 1').waitFor();

  await rename(hers, 'Ann 2');
  await hers.getByText('Draft saved').waitFor();
  await name(his).fill('Bob 2');
  await button(his, 'Publish').click();
  await his.getByText('First choose whose changes to go on with.').waitFor();
  expect(await inspect(his, 'draft-clash')).toEqual([]);
  await button(his, 'Keep mine as a copy').click();
  await his.getByText('Draft saved').waitFor();
  expect(await stepsInDrafts(key)).toEqual(['Ann 2', 'Bob 2']);

  await button(hers, 'Publish').click();
  await hers.getByRole('link', { name: 'Version 2' }).waitFor();
  await button(his, 'Publish').click();
  await his.getByRole('dialog').getByText('lacks what version 2 has changed').waitFor();
  expect(await stepsInDrafts(key)).toEqual(['Bob 2']);
});
