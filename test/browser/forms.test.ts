import { field, REQUIRED, startWith, stepWith } from '../engine/forms/sample-form.js';
import { button, inspect, pick, useBrowser } from '../support/browser.js';
import { sharedAdmin } from '../support/client.js';
import * as d from '../support/diagram.js';

const visit = useBrowser();
const PHONE = { viewport: { width: 390, height: 1300 }, colorScheme: 'dark' };

let admin;
beforeAll(async () => (admin = await sharedAdmin()));

const values = ['Oak', 'Ash'].map((label) => ({ label, value: label.toLowerCase() }));
const ORDER = [
  { type: 'text', text: '## Order for {{customer}}\nCheck **each** item.' },
  field('textfield', 'customer', { label: 'Customer', readonly: true, layout: { row: 'a' } }),
  field('textfield', 'contact.mail', {
    ...{ label: 'Mail', layout: { row: 'a' } },
    validate: { required: true, validationType: 'email' },
  }),
  field('select', 'wood', { label: 'Wood', values }),
  field('datetime', 'day', { dateLabel: 'Delivery' }),
  field('checkbox', 'urgent', { label: 'Urgent' }),
  field('textarea', 'why', { label: 'Why', ...REQUIRED, conditional: { hide: '=not(urgent)' } }),
  field('textfield', 'note', { label: 'Note', conditional: { hide: '=neverSet' } }),
  {
    ...{ type: 'dynamiclist', path: 'items', label: 'Items' },
    components: [field('number', 'count', { label: 'Count', validate: { max: 9 } })],
  },
  field('expression', 'total', { expression: '=sum(items.count)' }),
];

test('a start form and a step’s form are filled in, refused, mended and kept', async () => {
  const { key } = await admin.create(
    '/definitions',
    d.diagram(
      startWith([field('textfield', 'customer', { label: 'Customer', ...REQUIRED })]),
      [stepWith('Order', ORDER), d.xor('x'), d.steps('Big', 'Small')],
      d.path('start', 'Order', 'x', 'Small'),
      d.flow('x', 'Big', { when: 'total > limit' }),
    ),
  );
  const customer = '<img src=x> [Sample](https://example.com)';
  const page = await visit(admin, `/projects/new?definition=${key}`);
  await page.getByLabel('Name', { exact: true }).fill('Sample order');
  await button(page, 'Start the project').click();
  await page.getByRole('alert').getByText('“Customer”: Required.').waitFor();
  expect(await inspect(page, 'form-start')).toEqual([]);
  await page.getByLabel('Customer').fill(customer);
  await button(page, 'Start the project').click();

  const card = page.getByRole('article', { name: 'Order' });
  await card.getByRole('heading', { name: `Order for ${customer}` }).waitFor();
  expect(await card.locator('img, a:text-is("Sample")').count()).toBe(0);
  const id = /projects\/([\w-]+)/.exec(page.url())[1];
  await card.getByLabel('Mail').fill('nobody');
  await card.getByLabel('Wood').focus();
  await card.getByText('Ash').click();
  await card.getByLabel('Delivery').pressSequentially('01/03/2077\n');
  await card.getByLabel('Urgent').check();
  await card.getByLabel('Count').fill('4');
  await card.getByRole('button', { name: /Add/ }).click();
  await card.getByLabel('Count').nth(1).fill('12');
  await card.getByLabel('Limit').fill('5');
  await button(card, 'Done').click();
  await card.getByRole('alert').getByText('“Items 2, Count”: Give at most 9.').waitFor();
  expect(await card.locator('.fjs-form-field-error').allInnerTexts()).toEqual([
    'Give a mail address, such as name@example.com.',
    'Required.',
    'Give at most 9.',
  ]);
  expect(await inspect(page, 'form-step')).toEqual([]);

  await page.getByRole('link', { name: /My steps/ }).click();
  await page.getByRole('heading', { name: 'My steps' }).waitFor();
  await page.goBack();
  expect(await card.getByLabel('Mail').inputValue()).toBe('nobody');
  await card.getByLabel('Mail').fill('sample@example.com');
  await card.getByLabel('Why').fill('A fair');
  await card.getByLabel('Count').nth(1).fill('3');
  await card.getByLabel('Note').waitFor();
  await button(card, 'Done').click();
  await page.getByRole('article', { name: 'Big' }).waitFor();
  expect((await admin.read(`/projects/${id}`)).variables).toEqual({
    ...{ customer, contact: { mail: 'sample@example.com' }, wood: 'ash', day: '2077-03-01' },
    ...{ urgent: true, why: 'A fair', note: '', items: [{ count: 4 }, { count: 3 }] },
    ...{ total: 7, limit: 5 },
  });

  await page.goto(`/tasks/${(await admin.tasks(id)).Order.id}`);
  const answers = page.getByRole('region', { name: 'Passes' }).locator('dl');
  expect(await answers.innerText()).toMatch(/Wood\sAsh\sDelivery\s1 Mar 2077\sUrgent\sYes/);
  expect(await inspect(page, 'form-answers')).toEqual([]);
});

test('on a phone, what is typed outlives another signer’s answers', async () => {
  const [ann, ben] = await Promise.all([admin.hire('Sample Ann'), admin.hire('Sample Ben')]);
  const id = await admin.launch(
    d.diagram(d.start(), stepWith('Order', ORDER), d.path('start', 'Order')),
    { assignees: { Order: [ann.id, ben.id] }, variables: { customer: 'Sample Ltd' } },
  );
  const page = await visit(ann, '/steps', PHONE);
  await page.getByLabel('Note').fill('Min');
  const variables = { contact: { mail: 'ben@example.com' }, note: 'His', day: '2077-03-02' };
  await ben.press(id, 'Order', { variables });
  await page.getByText('Sample Ben has signed').waitFor();
  await page.keyboard.type('e');
  expect(await page.getByLabel('Mail').inputValue()).toBe('ben@example.com');
  expect(await page.getByTitle('Powered by bpmn.io').isVisible()).toBe(true);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(390);
  await page.getByLabel('Delivery').click();
  expect(await inspect(page, 'form-phone')).toEqual([]);
  await page.keyboard.press('Escape');
  await button(page, 'Done').click();
  await page.getByText('Nothing waits for you').waitFor();
  expect((await admin.read(`/projects/${id}`)).variables).toMatchObject({
    ...variables,
    note: 'Mine',
  });
});

test('the page and the server agree on the other kinds of field', async () => {
  const form = [
    field('radio', 'one', { label: 'One', values, ...REQUIRED }),
    field('checklist', 'some', { label: 'Some', valuesKey: 'sizes' }),
    field('taglist', 'tags', { label: 'Tags', valuesExpression: '=[one, "pine"]' }),
    field('datetime', 'at', { subtype: 'datetime', dateLabel: 'Day', use24h: true }),
    field('number', 'price', { label: 'Price', serializeToString: true, decimalDigits: 2 }),
    field('number', 'fixed', { label: 'Fixed', disabled: true }),
    { type: 'table', label: 'Stock', dataSource: '=stock', columns: [{ key: 'id', label: 'Id' }] },
    {
      ...{ type: 'dynamiclist', path: 'stock', label: 'Rows' },
      components: [field('textfield', 'name', { label: 'Part', readonly: true })],
    },
  ];
  const stock = [1, 2].map((id) => ({ id, name: id * 100 }));
  const id = await admin.launch(
    d.diagram(d.start(), stepWith('Pick', form), d.path('start', 'Pick')),
    { variables: { sizes: ['Small', 'Large'], fixed: '5', stock } },
  );
  const page = await visit(admin, `/projects/${id}`, { viewport: { width: 1440, height: 1300 } });
  const card = page.getByRole('article', { name: 'Pick' });
  await card.getByLabel('Oak').check();
  await card.getByLabel('Large').check();
  await card.getByLabel('Tags').pressSequentially('oak');
  await card.locator('.fjs-dropdownlist-item', { hasText: 'oak' }).click();
  await card.getByLabel('Day').pressSequentially('01/03/2077\n');
  await card.getByLabel('Time').fill('14:30');
  await card.getByLabel('Price').fill('1.50');
  await card.getByRole('button', { name: /Remove list item 1/ }).click();
  expect(await inspect(page, 'form-kinds')).toEqual([]);
  await button(card, 'Done').click();
  await card.waitFor({ state: 'detached' });
  expect((await admin.read(`/projects/${id}`)).variables).toEqual({
    ...{ one: 'oak', some: ['Large'], tags: ['oak'], at: '2077-03-01T14:30', price: '1.50' },
    ...{ sizes: ['Small', 'Large'], fixed: '5', stock: [stock[1]] },
  });
});

test('a step is claimed, delegated, handed back and reassigned from its card', async () => {
  const tag = crypto.randomUUID().slice(0, 6);
  const [ann, ben] = await Promise.all(['Ann', 'Ben'].map((n) => admin.hire(`Sample ${n} ${tag}`)));
  const id = await admin.launch(
    d.diagram(
      d.start(),
      d.step('Check', { 'espalier:role': 'Customer' }),
      d.path('start', 'Check'),
    ),
  );
  await admin.create(`/tasks/${id}/assignments`, { resourceId: ann.id, role: 'Customer' });
  const offers = (page) =>
    page.getByRole('group', { name: 'Hand over' }).getByRole('button').allInnerTexts();

  const hers = await visit(ann, '/steps');
  await button(hers, 'Claim').click();
  await button(hers, 'Give back').waitFor();
  expect(await offers(hers)).toEqual(['Give back', 'Delegate']);
  await button(hers, 'Delegate').click();
  await pick(hers, 'To', ben.name);
  await hers.getByLabel('Note (optional)').fill('I am away');
  expect(await inspect(hers, 'step-delegate')).toEqual([]);
  await button(hers.getByRole('dialog'), 'Delegate').click();
  await hers.getByText('Nothing waits for you').waitFor();

  const his = await visit(ben, '/steps', PHONE);
  await his.getByText('I am away').waitFor();
  expect(await offers(his)).toEqual([`Hand back to ${ann.name}`]);
  expect(await inspect(his, 'step-delegated')).toEqual([]);
  await button(his, `Hand back to ${ann.name}`).click();
  await button(hers, 'Give back').waitFor();

  const managers = await visit(admin, `/projects/${id}`);
  await button(managers, 'Reassign').click();
  await pick(managers, 'To', ben.name);
  await button(managers.getByRole('dialog'), 'Reassign').click();
  await managers.getByText(`you act for ${ben.name}`).waitFor();
  await hers.getByText('Nothing waits for you').waitFor();

  await managers.goto(`/people?q=${tag}`);
  await button(managers, `Edit ${ann.name}`).click();
  await pick(managers, 'Manager', ben.name);
  expect(await inspect(managers, 'person-manager')).toEqual([]);
  await button(managers, 'Save').click();
  await managers.getByRole('row', { name: ann.name }).getByText(ben.name).waitFor();
});

test('a card shows its deadline, marks it once it is past, and asks for a list', async () => {
  const id = await admin.launch(
    d.diagram(
      [d.start(), d.step('Late', { 'espalier:due': '2020-03-02' }), d.xor('x'), d.end()],
      d.step('Early', { 'espalier:due': '2077-03-01T12:00Z' }),
      d.path('start', 'Late', 'x', 'end'),
      d.flow('x', 'Early', { when: '=list contains(woods, "ash")' }),
    ),
  );
  const page = await visit(admin, `/projects/${id}`, { timezoneId: 'UTC' });
  await page.getByText('Overdue since').waitFor();
  await page.getByLabel('Woods').fill('oak\nash');
  expect(await inspect(page, 'step-overdue')).toEqual([]);
  await button(page, 'Done').click();
  await page.getByText('Deadline 1 Mar 2077, 12:00').waitFor();
  expect((await admin.read(`/projects/${id}`)).variables).toEqual({ woods: ['oak', 'ash'] });
});
