import fc from 'fast-check';
import { readCondition, readExpression } from '../../../engine/definitions/read/condition.js';
import { holds, valueOf } from '../../../engine/process/feel.js';

const facts = (variables) => ({
  variables,
  now: new Date('2027-03-01T09:00:00Z'),
  today: '2027-03-01',
});
const isTrue = (text, variables) => holds(readCondition(text, '').feel, facts(variables));
const typesOf = (text) =>
  readCondition(text, '')
    .variables.map(({ name, type }) => `${name}: ${type}`)
    .join(', ');

test.each([
  ['${approved}', { approved: true }, { approved: false }],
  ['#{ approved }', { approved: 'true' }, {}],
  ['${!ok && amount > 500}', { amount: '600' }, { ok: true, amount: 600 }],
  ['${not ok and amount ge 500}', { ok: false, amount: 500 }, { amount: 499 }],
  ["${x == 'no'}", { x: 'no' }, { x: 'yes' }],
  ["${x == 'true'}", { x: true }, { x: false }],
  ['${x == false}', { x: false }, {}],
  ['${x ne 1}', { x: 'one' }, { x: '1' }],
  ['${x != null}', { x: false }, {}],
  ["${x == 'it\\'s \"}\"'}", { x: 'it\'s "}"' }, { x: 'its' }],
  ['${empty x}', { x: [] }, { x: 0 }],
  ['${not empty x}', { x: ['a', 'b'] }, { x: '' }],
  ['${a ? b : c}', { a: true, b: true }, { b: true }],
  ["${execution.getVariable('x') > 1}", { x: 2 }, { x: 1 }],
  ["${execution.hasVariable('x')}", { x: 0 }, {}],
  ["${vars:equals(x, 'a')}", { x: 'a' }, {}],
  ['${variables:getOrDefault(x, 5) > 1}', {}, { x: 0 }],
  ['${"a".equals(x)}', { x: 'a' }, {}],
  ["${x.equalsIgnoreCase('Yes')}", { x: 'YES' }, { x: 'no' }],
  ['${x.size() > 1}', { x: [1, 2] }, { x: [1] }],
  ["${x.contains('b')}", { x: 'abc' }, { x: ['abc'] }],
  ["${!x.contains('b')}", {}, { x: ['a', 'b'] }],
  ["${order.lines[0]['unit price'] > 5}", { order: { lines: [{ 'unit price': 6 }] } }, {}],
  ["${order.prop('paid').boolValue()}", { order: { paid: true } }, { order: {} }],
  ['${trip.days >= 3}', { 'trip.days': 3 }, { trip: { days: 2 } }],
  ['${loopCounter == 0}', { loopCounter: 1 }, { loopCounter: 2 }],
  ['${now() > until}', { until: '2027-02-01T00:00:00Z' }, { until: '2027-04-01T00:00:00Z' }],
  ['= amount > 500', { amount: 501 }, { amount: 500 }],
  ["not(bpmn:getDataObject('approved'))", {}, { approved: true }],
  ["bpmn:getDataObject('clear') = 'yes'", { clear: 'yes' }, { clear: 'no' }],
])('%s holds for %j and not for %j', (text, yes, no) => {
  expect([isTrue(text, yes), isTrue(text, no)]).toEqual([true, false]);
});

test.each(
  [
    '${service.isLarge(order)}',
    '${execution.businessKey == 1}',
    '${execution.getVariable(name)}',
    "${execution.getVariable('a or true')}",
    '${x.equals()}',
    '${x.constructor()}',
    '${a} && ${b}',
    '${a &&}',
    '${a b}',
    '${a',
    '${a + 1}',
    '${}',
    `\${${'('.repeat(20_000)}a}`,
    `\${${'empty '.repeat(40)}a}`,
  ].map((text) => [text.slice(0, 40), text]),
)('%s can’t be read', (_, text) => {
  expect(readCondition(text, '')).toBeNull();
});

test.each([
  ['${!ok && amount > 500}', 'ok: boolean, amount: number'],
  ["${kind == 'a' || done == 'true'}", 'kind: text, done: boolean'],
  ['${not empty x && x.size() > 2}', 'x: list'],
  ['${trip.cost.total >= 3 && trip.abroad}', 'trip.cost.total: number, trip.abroad: boolean'],
  ['${empty note}', 'note: text'],
  ["${tags.contains('a')}", 'tags: list'],
  ['${a > b}', 'a: number, b: number'],
  ['= some risk in risks satisfies risk = "red"', 'risks: list'],
  ['= count(sizes[item > least]) > 1', 'sizes: list, least: number'],
  ['= kind in kinds', 'kind: text, kinds: list'],
  ['= date(due) < today() and (late)', 'due: text, late: boolean'],
])('%s asks for %s', (text, types) => expect(typesOf(text)).toBe(types));

test.each([
  ['${people}', ['a', 'b']],
  ['PT${hours * 2}H', 'PT6H'],
  ["${hours > 2 ? 'long' : 'short'}", 'long'],
  ['${missing > 2}', false],
  ['${dateTime().plusDays(2).minusHours(hours).toDate()}', '2027-03-03T06:00:00Z'],
  ['${dateTime().plusMonths(1).plusWeeks(1).toDate()}', '2027-04-08T09:00:00Z'],
  ['="${hours}"', '${hours}'],
])('the expression %s gives %j', (text, value) => {
  expect(valueOf(readExpression(text).feel, facts({ people: ['a', 'b'], hours: 3 }))).toEqual(
    value,
  );
});

// Each generated expression carries its text, its precedence, and its value as Java would work it out.
const leaf = (text, value) => ({ text, value, rank: 9 });
const variable = (name, read = (value) => value) =>
  fc
    .constantFrom(name, `execution.getVariable('${name}')`)
    .map((text) => leaf(text, (all) => read(all[name])));
const operand = (of, rank) => (of.rank < rank ? `(${of.text})` : of.text);
const infix = (side, rank, spellings, apply) =>
  fc.tuple(side, fc.constantFrom(...spellings), side).map(([a, sign, b]) => ({
    text: `${operand(a, rank)} ${sign} ${operand(b, rank + 1)}`,
    value: (all) => apply(a.value(all), b.value(all)),
    rank,
  }));
const prefix = (side, spellings, apply) =>
  fc.tuple(fc.constantFrom(...spellings), side).map(([sign, of]) => ({
    text: sign + operand(of, 7),
    value: (all) => apply(of.value(all)),
    rank: 7,
  }));
const ternary = (test, side) =>
  fc.tuple(test, side, side).map(([when, a, b]) => ({
    text: `${operand(when, 1)} ? ${a.text} : ${b.text}`,
    value: (all) => (when.value(all) ? a : b).value(all),
    rank: 0,
  }));
const WORDS = ['', 'no', 'a"b', 'c\\d', '}'];
const word = fc.oneof(
  variable('word'),
  fc.constantFrom(...WORDS).map((text) => leaf(`'${text.replace('\\', '\\\\')}'`, () => text)),
);
const limited = { maxDepth: 3, depthIdentifier: 'juel' };
const { condition } = fc.letrec((tie) => ({
  number: fc.oneof(
    limited,
    fc.oneof(
      variable('n', Number),
      fc.nat(9).map((n) => leaf(`${n}`, () => n)),
    ),
    fc.constant(leaf('list.size()', (all) => all.list.length)),
    infix(tie('number'), 5, ['+'], (a, b) => a + b),
    infix(tie('number'), 5, ['-'], (a, b) => a - b),
    infix(tie('number'), 6, ['*'], (a, b) => a * b),
    tie('number').map((of) => ({
      text: `${operand(of, 6)} mod 3`,
      value: (all) => of.value(all) % 3,
      rank: 6,
    })),
    prefix(tie('number'), ['-'], (a) => -a),
    ternary(tie('condition'), tie('number')),
  ),
  condition: fc.oneof(
    limited,
    fc.oneof(...['a', 'b'].map((name) => variable(name, (value) => `${value}` === 'true'))),
    infix(tie('condition'), 1, ['||', 'or'], (a, b) => a || b),
    infix(tie('condition'), 2, ['&&', 'and'], (a, b) => a && b),
    infix(tie('number'), 3, ['==', 'eq'], (a, b) => a === b),
    infix(word, 3, ['!=', 'ne'], (a, b) => a !== b),
    infix(tie('number'), 4, ['<', 'lt'], (a, b) => a < b),
    infix(tie('number'), 4, ['>=', 'ge'], (a, b) => a >= b),
    prefix(tie('condition'), ['!', 'not '], (a) => !a),
    prefix(fc.oneof(word, variable('list')), ['empty '], (a) => !a?.length),
    ternary(tie('condition'), tie('condition')),
  ),
}));
const answer = fc.constantFrom(true, false, 'true', 'false', null);
const variables = fc.record({
  a: answer,
  b: answer,
  n: fc.constantFrom(-4, 0, 2, 7, '7', '-1'),
  word: fc.constantFrom(null, ...WORDS),
  list: fc.array(fc.nat(3), { maxLength: 3 }),
});

test('random JUEL agrees with a direct evaluation, and its negation with the opposite', () => {
  const seen = new Set();
  const property = fc.property(condition, variables, ({ text, value }, all) => {
    const expected = value(all);
    seen.add(expected);
    expect([isTrue(`\${${text}}`, all), isTrue(`\${!(${text})}`, all)]).toEqual([
      expected,
      !expected,
    ]);
  });
  fc.assert(property, {
    seed: Number(process.env.SEED ?? 5),
    numRuns: Number(process.env.RUNS ?? 300),
  });
  expect(seen.size).toBe(2);
});
