import { readFileSync } from 'node:fs';
import { button, inspect, pick, signIn, treeShows, useBrowser } from '../support/browser.js';
import { sharedAdmin } from '../support/client.js';
import * as d from '../support/diagram.js';

const PHONE = { viewport: { width: 375, height: 720 }, colorScheme: 'dark' };

const visit = useBrowser();
let admin;
beforeAll(async () => (admin = await sharedAdmin()));

const card = (page, name) => page.getByRole('article', { name });

test('one person rejects and another approves, while a manager watches the tree rewind', async () => {
  const [author, strict, kind] = await Promise.all(
    ['Sample author', 'Sample strict reviewer', 'Sample kind reviewer'].map((name) =>
      admin.hire(name),
    ),
  );
  const xml = readFileSync('test/cases/rewinds/send-back.bpmn', 'utf8')
    .replace(
      '<process id="send-back"',
      '<process xmlns:espalier="urn:espalier:bpmn:1" id="watched"',
    )
    .replace('name="Review"', 'name="Review" espalier:signers="any"');
  await admin.create('/definitions', xml);

  const watching = await visit(admin, '/projects/new?definition=watched');
  await watching.getByLabel('Name', { exact: true }).fill('Annual report');
  await pick(watching, 'Assignees of Draft', author.name);
  await pick(watching, 'Assignees of Review', strict.name);
  await pick(watching, 'Assignees of Review', kind.name);
  expect(await inspect(watching, 'start-a-project')).toEqual([]);
  await button(watching, 'Start the project').click();
  await treeShows(watching, 'Draft', 'Active');

  const [writing, rejecting, approving] = [
    await visit(author, '/', PHONE),
    await visit(strict, '/'),
    await visit(kind, '/'),
  ];
  await rejecting.getByText('Nothing waits for you').waitFor();
  await button(card(writing, 'Draft'), 'Done').click();
  await card(rejecting, 'Review').getByLabel('Comment').fill('The figures are last year’s.');
  await button(rejecting, 'Reject').click();

  await treeShows(watching, 'Draft', 'Active pass 2');
  await treeShows(watching, 'Review', 'Waiting');
  await watching.locator('.djs-shape.status-active[data-element-id="Draft"]').waitFor();
  await watching.locator('.gantt_task_line.status-waiting').nth(1).waitFor();
  await card(writing, 'Draft').getByText('The figures are last year’s.').waitFor();
  expect(await inspect(writing, 'my-steps-phone')).toEqual([]);
  expect(await writing.evaluate('document.documentElement.scrollWidth')).toBe(PHONE.viewport.width);

  await button(card(writing, 'Draft'), 'Done').click();
  await card(approving, 'Review').getByText('Pass 2').waitFor();
  await button(approving, 'Approve').click();
  await treeShows(watching, 'Ship', 'Active');
  await watching.locator('.djs-shape[data-element-id="Review"]').click();
  const passes = watching.getByRole('region', { name: 'Passes' }).getByRole('listitem');
  await passes.nth(1).waitFor();
  expect(await passes.allInnerTexts()).toEqual([
    expect.stringMatching(/Pass 1[^]*Sample strict reviewer pressed Reject[^]*last year’s/),
    expect.stringMatching(/Pass 2[^]*Sample kind reviewer pressed Approve/),
  ]);
  expect(await inspect(watching, 'project')).toEqual([]);
});

test('a refused press, and a sign-in that runs out, lose nothing that was typed', async () => {
  const person = await admin.hire('Sample typist');
  const xml = d.diagram(
    d.start(),
    d.steps('Ask', 'Big'),
    d.xor('x'),
    d.path('start', 'Ask', 'x'),
    d.flow('x', 'Big', { when: 'amount > 500' }),
  );
  const id = await admin.launch(xml, { assignees: { Ask: [person.id] } });
  const page = await visit(person, '/steps');
  await page.getByLabel('Comment').fill('A long thought');
  await button(page, 'Done').click();
  await page
    .getByRole('alert')
    .getByText(/No condition holds.*amount/)
    .waitFor();

  await page.getByLabel('Amount').fill('500.5');
  // Only as the press is sent, or a reload in the background could meet the refusal first.
  const runOut = async (route) => {
    await page.context().clearCookies();
    await route.fulfill({ response: await page.request.post(route.request().url()) });
  };
  await page.route('**/complete', runOut, { times: 1 });
  await button(page, 'Done').click();
  await signIn(page, person.login);
  await button(page, 'Done').click();
  await page.getByText('Nothing waits for you').waitFor();
  expect((await admin.step(id, 'Big')).handover.comment).toBe('A long thought');
});

test('what users type stays text, in the tree, the Gantt, the diagram and the steps', async () => {
  const markup = '<img src=x onerror="throw 1"><b class="planted">\'"&';
  const { id: personId } = await admin.create('/people', { name: markup });
  const xml = d.diagram(
    d.start(),
    d.step('A', { name: markup }),
    d.step('B', { name: markup }),
    d.path('start', 'A', 'B'),
  );
  const id = await admin.launch(xml, { name: markup, assignees: { Worker: [personId] } });
  await admin.press(id, 'A', { comment: markup });
  const page = await visit(admin, `/projects/${id}`);
  await page.locator('.djs-shape.status-done').waitFor();
  expect(await page.locator('.task-name').allInnerTexts()).toEqual([markup, markup, markup]);
  expect(await page.locator('.planted, img[src=x]').count()).toBe(0);
});
