import fc from 'fast-check';
import { checkAnswers, readAnswers } from '../../../engine/forms/answers.js';
import { Refusal } from '../../../engine/refusal.js';
import { field, read, REQUIRED } from './sample-form.js';

const TERMS = { now: new Date('2027-03-01T10:00Z'), today: '2027-03-01' };

function formOf(components) {
  const { form, problems } = read(components);
  expect(problems).toEqual([]);
  return form;
}

/** The variables, or the faults as `field: message`. */
function outcome(components, sent, known = {}, terms = {}) {
  try {
    return checkAnswers(formOf(components), sent, known, { ...TERMS, ...terms });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return error.data.extra?.errors.map((e) => `${e.field}: ${e.message}`) ?? error.data.code;
  }
}

const values = [{ value: 'a', label: 'Ash' }, { value: 'b' }];
const known = { woods: ['oak', { value: 7, label: 'Seven' }], budget: 10 };

describe.each([
  ['textfield', REQUIRED, ['x'], [undefined, null, '', '  ', 5, ['x'], {}]],
  ['textarea', { validate: { minLength: 2, maxLength: 3 } }, ['', 'ab', '😀😀😀'], ['a ', 'abcd']],
  ['textfield', { validate: { pattern: '^\\d+$' } }, ['', '12'], ['1a']],
  ['textfield', { validate: { validationType: 'email' } }, ['é@example.com'], ['a@', 'a b@c.de']],
  ['textfield', { validate: { validationType: 'phone' } }, ['+44 20 7946 0000'], ['12', 'call']],
  ['number', REQUIRED, [0, -1.5], [null, '', '1', 'NaN', true]],
  ['number', { validate: { min: 0, max: '=budget' } }, [0, 10, null], [-1, 10.5]],
  ['number', { decimalDigits: 2 }, [1.25, 1e21], [1.255, 1e-7]],
  ['number', { increment: '0.1' }, [0.3, 7], [0.35]],
  ['number', { serializeToString: true, validate: { max: 5 } }, ['4.5'], ['6', '0x1', 'NaN']],
  ['checkbox', {}, [true, false], ['true', 1]],
  ['checkbox', REQUIRED, [true], [false, undefined]],
  ['radio', { values }, ['a', 'b', null], ['Ash', ['a'], false]],
  ['select', { valuesKey: 'woods' }, ['oak', 7], ['7', 'a']],
  ['select', { valuesExpression: '=[budget, budget * 2]' }, [20], [30]],
  ['checklist', { values, ...REQUIRED }, [['b', 'a']], [[], 'b', ['a', 'c'], ['a', 'a']]],
  ['taglist', { valuesKey: 'missing' }, [[]], [['a']]],
  ['datetime', {}, ['2028-02-29'], ['2027-02-29', '1.3.2027', '2027-03-01T10:00', 5]],
  ['datetime', { disallowPassedDates: true }, ['2027-03-01'], ['2027-02-28']],
  ['datetime', { subtype: 'time' }, ['09:30', '23:59+01:00'], ['24:00', '9']],
  ['datetime', { subtype: 'datetime' }, ['2027-03-01T10:00Z'], ['2027-03-01', '2027-03-01T25:00']],
])('a %s with %j', (type, more, good, bad) => {
  const form = [field(type, 'v', more)];
  test('takes what fits, and refuses the rest', () => {
    for (const v of good) expect(outcome(form, { v }, known)).toEqual({ v });
    for (const v of bad)
      expect([v, outcome(form, { v }, known)]).toEqual([v, [expect.stringMatching(/^v: ./)]]);
  });
});

test('a field that isn’t sent keeps its variable, else its default, else is empty', () => {
  const form = [
    field('textfield', 'kept', REQUIRED),
    field('number', 'preset', { defaultValue: 3 }),
    field('checkbox', 'ticked'),
  ];
  for (const sent of [{}, { kept: '5' }])
    expect(outcome(form, sent, { kept: 5 })).toEqual({ kept: 5, preset: 3, ticked: false });
});

test.each([{ readonly: true }, { disabled: true }, { readonly: '=budget > 5' }])(
  'a field with %j can be sent back but not changed, and is never required',
  (lock) => {
    const form = [field('textfield', 'v', { ...lock, ...REQUIRED })];
    expect(outcome(form, { v: '1' }, { ...known, v: 1 })).toEqual({});
    expect(outcome(form, { v: '' }, known)).toEqual({});
    for (const v of ['2', null])
      expect(outcome(form, { v }, { ...known, v: 1 })).toEqual(['v: This can’t be changed here']);
  },
);

test('a hidden field is neither required nor stored, and can’t hide another', () => {
  const form = [
    field('checkbox', 'abroad'),
    {
      type: 'group',
      conditional: { hide: '=not(abroad)' },
      components: [field('textfield', 'country', REQUIRED)],
    },
    field('textfield', 'reason', { ...REQUIRED, conditional: { hide: '=country = "CH"' } }),
  ];
  expect(outcome(form, { country: 'CH' })).toEqual(['reason: Required']);
  expect(outcome(form, { country: 5, reason: 'x' })).toEqual({ abroad: false, reason: 'x' });
  expect(outcome(form, { abroad: true, reason: 'x' })).toEqual(['country: Required']);
  expect(outcome(form, { abroad: true, country: 'CH' })).toEqual({ abroad: true, country: 'CH' });
});

test('dotted keys and groups change their own part of an object only', () => {
  const address = { type: 'group', path: 'c.address', components: [field('textfield', 'city')] };
  const form = [field('textfield', 'c.name', REQUIRED), address];
  const sent = { c: { name: 'Sample', limit: 99, address: { city: 'Bern' } } };
  expect(outcome(form, sent, { c: { limit: 5 } })).toEqual({ c: { ...sent.c, limit: 5 } });
  expect(outcome(form, { c: 'Sample' })).toEqual(['c: Expected an object', 'c.name: Required']);
});

test('an expression field is worked out here, whatever is sent', () => {
  const form = [
    field('expression', 'gross', { expression: '=net * 2' }),
    field('expression', 'net', { expression: '=count * 10' }),
    field('number', 'count'),
  ];
  expect(outcome(form, { count: 3, net: 1, gross: 1 })).toEqual({ count: 3, net: 30, gross: 60 });
});

describe('a dynamic list', () => {
  const list = (more) => [
    {
      ...{ type: 'dynamiclist', path: 'rows', label: 'Items', ...more },
      components: [
        field('number', 'count', { label: 'Count', ...REQUIRED }),
        field('number', 'price', { readonly: true }),
        field('textfield', 'why', { ...REQUIRED, conditional: { hide: '=this.count < 10' } }),
      ],
    },
  ];
  const rows = [1, 2].map((n) => ({ id: n, count: n, price: n * 5 }));

  test('checks each row by its own values', () => {
    expect(outcome(list(), { rows: [{ count: 1 }, { count: 10 }, { why: 'x' }] })).toEqual([
      'rows.1.why: Required',
      'rows.2.count: Required',
    ]);
    expect(outcome(list(), { rows: [1] })).toEqual(['rows: Expected a list of objects']);
    expect(outcome(list(), { rows: Array(201).fill({}) })).toEqual(['rows: Use at most 200 rows']);
  });

  test('keeps what can’t be changed with its row, when rows come and go', () => {
    const sent = [{ ...rows[1], count: 7 }, { count: 3 }];
    expect(outcome(list(), { rows: sent }, { rows })).toEqual({ rows: sent });
    expect(outcome(list(), { rows: [{ ...rows[0], price: 1 }] }, { rows })).toEqual([
      'rows.0.price: This can’t be changed here',
    ]);
  });

  test('has a fixed number of rows if it says so', () => {
    const fixed = list({ allowAddRemove: false });
    expect(outcome(fixed, { rows: [{ count: 4 }, {}] }, { rows })).toEqual({
      rows: [{ ...rows[0], count: 4 }, rows[1]],
    });
    expect(outcome(fixed, { rows: [] }, { rows })).toEqual([
      'rows: Rows can’t be added or removed',
    ]);
  });

  test('gives its answers under labels that name the row', () => {
    const form = formOf([...list(), field('radio', 'wood', { label: 'For {{budget}}', values })]);
    expect(readAnswers(form, { rows: [{ count: 1 }], wood: 'a' }, known).answers).toEqual([
      { field: 'rows.0.count', label: 'Items 1, Count', value: 1 },
      { field: 'wood', label: 'For 10', value: 'a', chosen: ['Ash'] },
    ]);
  });
});

test('a pattern or an expression that would run on and on is cut short', () => {
  const pattern = [field('textfield', 'v', { validate: { pattern: '^(a+)+$' } })];
  expect(outcome(pattern, { v: `${'a'.repeat(60)}!` })).toBe('form_too_slow');
  const expression = '=count(for a in 1..9999, b in 1..9999 return 1)';
  expect(outcome([field('expression', 'v', { expression })], {})).toBe('form_too_slow');
});

test('a list that is too long to match is cut short too', () => {
  const rows = Array.from({ length: 20_000 }, (_, id) => ({ id }));
  const form = [{ type: 'dynamiclist', path: 'rows', components: [field('number', 'n')] }];
  expect(outcome(form, { rows }, { rows })).toBe('form_too_slow');
});

test('whatever is sent is refused or stored, and what is stored passes again unchanged', () => {
  const form = [
    field('textfield', 'a.a', { conditional: { hide: '=b = true' } }),
    field('checkbox', 'b'),
    field('number', 'a.b', { readonly: true }),
    { type: 'dynamiclist', path: 'c', components: [field('taglist', 'a', { values })] },
  ];
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(null, true, false, '', 'a', 1),
      fc.array(tie('value'), { maxLength: 2 }),
      fc.dictionary(fc.constantFrom('a', 'b', '__proto__'), tie('value')),
    ),
  }));
  const before = { a: { b: 1 } };
  let stored = 0;
  fc.assert(
    fc.property(fc.record({ a: value, b: value, c: value }, { requiredKeys: [] }), (sent) => {
      const result = outcome(form, JSON.parse(JSON.stringify(sent)), before);
      if (Array.isArray(result)) return;
      stored++;
      const after = { ...before, ...result };
      expect(after.a.b).toBe(1);
      expect({ ...after, ...outcome(form, after, after) }).toEqual(after);
    }),
    { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 300) },
  );
  expect(stored).toBeGreaterThan(0);
});
