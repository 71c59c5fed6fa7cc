import { button, inspect, pick, useBrowser } from '../support/browser.js';
import { eventually, sharedAdmin } from '../support/client.js';

const visit = useBrowser();
const link = (page, name) => page.getByRole('link', { name, exact: true });

let admin;
beforeAll(async () => (admin = await sharedAdmin()));

const hire = (name) => admin.hire(`Sample ${name} ${crypto.randomUUID().slice(0, 4)}`);

test('somebody follows a task, hears of it at once, and clears their subscriptions', async () => {
  const reader = await hire('reader');
  const { id, Frame } = await admin.plan('Frame:3 Top Finish', 'Frame>Top', 'Top>Finish');
  await admin.create(`/tasks/${id}/assignments`, { resourceId: reader.id, role: 'Stakeholder' });
  const page = await visit(reader, `/tasks/${id}`);
  await button(page, 'Follow').click();
  expect(await inspect(page, 'follow')).toEqual([]);
  await button(page.getByRole('dialog'), 'Save').click();
  await button(page, 'Stop following').waitFor();

  await page.getByRole('link', { name: 'Inbox' }).click();
  await admin.edit(Frame, { duration: 5 });
  await admin.create(`/tasks/${Frame}/posts`, { text: 'The oak is <b>late</b>, by **two** days' });
  await page.getByText('The oak is <b>late</b>').waitFor();
  await page.getByTitle('3 unread').waitFor();
  await page.getByText('And 3 more').click();
  expect(await inspect(page, 'inbox')).toEqual([]);
  await button(page, 'Mark all read').click();
  await page.getByTitle('3 unread').waitFor({ state: 'detached' });

  await link(page, 'Subscriptions and mail').click();
  await page.getByRole('link', { name: /^P\d+ Plan$/ }).waitFor();
  expect(await inspect(page, 'subscriptions')).toEqual([]);
  await button(page, 'End all…').click();
  await button(page.getByRole('dialog'), 'End them all').click();
  await eventually(async () => expect((await reader.read('/subscriptions')).items).toEqual([]));
});

test('two people exchange messages and a sticky note, and sort a board together', async () => {
  const [ann, bob] = [await hire('Ann'), await hire('Bob')];
  const [hers, his] = [await visit(ann, '/talk/messages'), await visit(bob, '/steps')];
  const dialog = hers.getByRole('dialog');
  await button(hers, 'New message').click();
  await pick(hers, 'To', bob.name);
  await hers.getByLabel('Subject').fill('Oak');
  await hers.getByLabel('Message', { exact: true }).fill('Is it *dry*?');
  expect(await inspect(hers, 'new-message')).toEqual([]);
  await button(dialog, 'Send').click();
  await hers.waitForURL(/messages\/./);
  await bob.create(`/conversations/${hers.url().split('/').pop()}/messages`, { text: 'Nearly' });
  await hers.getByText('Nearly').waitFor();
  expect(await inspect(hers, 'conversation')).toEqual([]);

  await hers.goto('/talk/sticky-notes');
  await button(hers, 'New sticky note').click();
  await hers.getByLabel('Note', { exact: true }).fill('The mill called');
  await pick(hers, 'To', bob.name);
  await button(dialog, 'Send').click();
  await his.getByText('The mill called').waitFor();
  expect(await inspect(his, 'sticky-note')).toEqual([]);
  await button(his, 'Take down').click();
  await his.getByText('The mill called').waitFor({ state: 'detached' });

  await link(hers, 'Boards').click();
  await button(hers, 'New board').click();
  await hers.getByLabel('Name', { exact: true }).fill('Ideas');
  await pick(hers, 'Shared with', bob.name);
  await button(dialog, 'Add').click();
  await hers.waitForURL(/boards\/./);
  await his.goto(hers.url());
  for (const text of ['Oil finish', 'Brass feet']) {
    await button(hers, 'New note').click();
    await hers.getByLabel('Note', { exact: true }).fill(text);
    await button(dialog, 'Add').click();
    await hers.getByRole('article').getByText(text).waitFor();
  }
  const noteOn = (page) => page.getByRole('article').filter({ hasText: 'Oil finish' });
  const { x, y } = await noteOn(his).boundingBox();
  await his.mouse.move(x + 10, y + 10);
  await his.mouse.down();
  await his.mouse.move(x + 310, y + 210, { steps: 3 });
  await his.mouse.up();
  await noteOn(his).press('ArrowRight');
  await eventually(async () =>
    expect(await noteOn(hers).getAttribute('style')).toContain('left: 340px; top: 220px'),
  );
  expect(await inspect(hers, 'board')).toEqual([]);
});

test('an administrator publishes news', async () => {
  const page = await visit(admin, '/talk');
  await button(page, 'Publish news').click();
  await page.getByLabel('Title').fill('Sample: closed on Friday');
  await page.getByLabel('Text', { exact: true }).fill('We take **stock**.');
  expect(await inspect(page, 'news-form')).toEqual([]);
  await button(page, 'Publish').click();
  await page.getByRole('heading', { name: 'Sample: closed on Friday' }).waitFor();
  expect(await inspect(page, 'news')).toEqual([]);
});

test('the lists of news, messages and boards are exported', async () => {
  const page = await visit(admin, '/talk');
  for (const [path, list] of [
    ['', 'news'],
    ['/messages', 'conversations'],
    ['/boards', 'boards'],
  ]) {
    await page.goto(`/talk${path}`);
    await button(page, 'Export').click();
    const saving = page.waitForEvent('download');
    await page.getByText('CSV with commas').click();
    expect((await saving).suggestedFilename()).toMatch(new RegExp(`^${list}-.*csv$`));
  }
});
