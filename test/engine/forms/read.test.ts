import { fieldsOf, valuesFor } from '../../../engine/forms/form.js';
import { LIMITS } from '../../../engine/limits.js';
import { field, read } from './sample-form.js';

const text = (key, more) => field('textfield', key, more);
const many = (count) => Array.from({ length: count }, (_, index) => text(`f${index}`));
const nested = (depth) => (depth ? [{ type: 'group', components: nested(depth - 1) }] : []);
const list = (components, more) => ({ type: 'dynamiclist', path: 'rows', components, ...more });

test.each([
  ['{"components": [', /isn’t valid JSON/],
  ['[]', /no list of components/],
  [[text(undefined, { label: 'Name' })], /“Name” that has no key/],
  [[text('__proto__.x')], /can’t name a variable/],
  [[text('a..b')], /can’t name a variable/],
  [[text('a'), text('a', { label: 'Twin' })], /“Twin” that fills the same variable/],
  [[text('a.b'), { type: 'group', components: [text('a')] }], /“a” that fills the same/],
  [[list([]), text('rows.x')], /“rows.x” that fills the same/],
  [[text('a', { validate: { pattern: '(' } })], /no regular expression/],
  [[text('a', { validate: { minLength: 5, maxLength: 2 } })], /minimum of 5/],
  [[text('a', { validate: { required: 'yes' } })], /“a” with a wrong value for validate.required/],
  [[text('a', { conditional: { hide: '=b >' } })], /“a” that has an expression that isn’t FEEL/],
  [[text('a', { label: '\0' })], /NUL/],
  [nested(10), /nested more than 20/],
  [many(LIMITS.formFields + 1), /more than 200 fields/],
  [[list(many(3), { defaultRepetitions: 100 })], /more than 200 fields/],
  [[text('a', { label: 'x'.repeat(LIMITS.formCharacters) })], /longer than 100,000/],
])('bad form %# is refused, naming the element', (given, message) => {
  expect(read(given).problems).toMatchObject([
    { elementId: 'Ask', message: expect.stringMatching(message) },
  ]);
});

test('a form at the limit, with cleared properties and repeated ids, is taken', () => {
  const cleared = { id: 'same', conditional: { hide: '=' }, layout: { columns: null }, path: [0] };
  const { form, problems } = read(many(LIMITS.formFields).map((f) => ({ ...f, ...cleared })));
  expect(problems).toEqual([]);
  expect(new Set(form.components.map(({ id }) => id)).size).toBe(LIMITS.formFields);
});

test.each(['iframe', 'image', 'html', 'filepicker', 'documentPreview', 'button', 'novel'])(
  'a component of the type %s is left out with a warning, also in a group',
  (type) => {
    const components = [{ type, label: 'Odd', url: 'https://example.com' }, text('a')];
    const { form, problems, warnings } = read([{ type: 'group', components }]);
    expect(problems).toEqual([]);
    expect(warnings).toMatchObject([
      { message: expect.stringContaining(`${type} component “Odd”`) },
    ]);
    expect(form.components[0].components).toMatchObject([{ key: 'a' }]);
  },
);

test('HTML in a text view becomes Markdown, and expressions stay', () => {
  const { form, warnings } = read([
    {
      type: 'text',
      text: '<img src="x.png"><h2>Read</h2><p>This <b>now</b>: {{a <b and c> d}}</p>',
    },
    { type: 'text', text: 'If 1 < 2, write to <sample@example.com>' },
  ]);
  expect(form.components.map((each) => each.text)).toEqual([
    '## Read\n\nThis **now**: {{a <b and c> d}}',
    'If 1 < 2, write to <sample@example.com>',
  ]);
  expect(warnings).toMatchObject([{ code: 'form_html_dropped' }]);
});

test('a form supplies the variables that it can change, and sees only those that it names', () => {
  const { form } = read([
    text('customer.name', { conditional: { hide: '=order total > 5' } }),
    text('shown', { readonly: true }),
    { type: 'group', components: [field('select', 'kind', { valuesKey: 'kinds' })] },
    list([text('inner')]),
    { type: 'text', text: 'The salary of {{who}}' },
  ]);
  expect(fieldsOf(form)).toEqual(['customer', 'kind', 'rows']);
  const seen = { shown: 1, kinds: [], who: 'x', 'order total': 9 };
  expect(valuesFor(form, { ...seen, salary: 1, inner: 1, tot: 1 })).toEqual(seen);
});
