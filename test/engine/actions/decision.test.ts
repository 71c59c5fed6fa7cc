import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { decision } from '../../../engine/actions/decision/action.js';
import { readDmn } from '../../../engine/actions/decision/dmn.js';
import { perform } from '../../../engine/actions/perform.js';
import { LIMITS } from '../../../engine/limits.js';
import { dmnOf } from '../../../ui/actions/decision/write-dmn.js';
import { attemptWith } from '../../support/actions.js';

const discount = readFileSync('test/fixtures/dmn/discount.dmn', 'utf8');
const decided = async (table, variables, more) =>
  (await perform({ type: 'decision', inputs: { table, ...more } }, attemptWith(variables)))
    .variables;

/** One input `x` and one output `y`. */
function tableOf(policy, rules, output = {}) {
  const [hitPolicy, aggregation = null] = policy.split(':');
  return dmnOf({
    ...{ id: 'sample', name: 'Sample', hitPolicy, aggregation },
    inputs: [{ label: '', expression: 'x' }],
    outputs: [{ name: 'y', ranking: '', otherwise: '', ...output }],
    rules: rules.map(([when, then]) => ({ when: [when], then: [then], note: '' })),
  });
}

test.each([
  'http://www.omg.org/spec/DMN/20151101/dmn.xsd',
  'http://www.omg.org/spec/DMN/20180521/MODEL/',
  'https://www.omg.org/spec/DMN/20230324/MODEL/',
])('a table of %s sets a variable for each output, or one for all', async (namespace) => {
  const table = discount.replace(/xmlns="[^"]*"/, `xmlns="${namespace}"`);
  expect(await decided(table, { customer: 'café', amount: 2000 })).toEqual({
    discount: 200,
    approver: 'Zoë',
  });
  expect(await decided(table, {}, { result: 'terms' })).toEqual({
    terms: { discount: 0, approver: null },
  });
});

test('what the grid writes is read back the same', () => {
  const [table] = readDmn(discount);
  expect(readDmn(dmnOf(table))).toEqual([table]);
});

test.each([
  ['[1..5)', 1, 5],
  ['< 10, > 20', '7', 15],
  ['not("a", "b")', 'c', 'b'],
  ['false', false, true],
  ['null', null, 0],
  ['0', 0, null],
  ['> limit', 4, 3],
  ['starts with(?, "A")', 'Ab', 'b'],
  ['cellInput > 3', 4, 3],
  ['== "a"', 'a', 'b'],
  ['!= "a"', 'b', 'a'],
  ['"007"', '007', '7'],
  ['< date("2027-03-01")', '2027-02-28', '2027-03-01T08:00:00Z'],
  ['< today()', '2027-02-28', '2027-03-02'],
  ['>= date and time("2027-03-01T00:00:00Z")', '2027-03-01T08:00:00Z', 'soon'],
  ['> duration("P1D")', 'P2D', 'PT2H'],
])('the cell %s matches %j and not %j', async (cell, yes, no) => {
  const table = tableOf('UNIQUE', [[cell, 'true']]);
  expect(decision.faultsOf({ table })).toEqual([]);
  const results = await Promise.all([yes, no].map((x) => decided(table, { x, limit: 3 })));
  expect(results).toEqual([{ y: true }, { y: null }]);
});

test('a default output stands in when no rule matches', async () => {
  expect(
    await decided(tableOf('FIRST', [['1', '"one"']], { otherwise: '"many"' }), { x: 2 }),
  ).toEqual({ y: 'many' });
});

const RANKING = [3, 1, 4, 2];
const ranked = (hits) => RANKING.flatMap((value) => hits.filter((hit) => hit === value));
const orNull = (work) => (hits) => (hits.length ? work(hits) : null);
const POLICIES = {
  UNIQUE: orNull((hits) => (hits.length > 1 ? 'decision_ambiguous' : hits[0])),
  ANY: orNull((hits) => (new Set(hits).size > 1 ? 'decision_ambiguous' : hits[0])),
  FIRST: orNull((hits) => hits[0]),
  PRIORITY: orNull((hits) => ranked(hits)[0]),
  'RULE ORDER': (hits) => hits,
  'OUTPUT ORDER': ranked,
  COLLECT: (hits) => hits,
  'COLLECT:SUM': orNull((hits) => hits.reduce((a, b) => a + b)),
  'COLLECT:MIN': orNull((hits) => Math.min(...hits)),
  'COLLECT:MAX': orNull((hits) => Math.max(...hits)),
  'COLLECT:COUNT': (hits) => hits.length,
};

test.each(Object.keys(POLICIES))(
  'random tables under %s give what the policy says',
  async (policy) => {
    const rules = fc.array(fc.tuple(fc.nat(4), fc.nat(5), fc.constantFrom(...RANKING)), {
      maxLength: 6,
    });
    const property = fc.asyncProperty(rules, fc.nat(6), async (all, x) => {
      const cells = all.map(([from, span, y]) => [`[${from}..${from + span}]`, `${y}`]);
      const hits = all.filter(([from, span]) => x >= from && x <= from + span).map(([, , y]) => y);
      const given = await decided(tableOf(policy, cells, { ranking: RANKING.join() }), { x }).then(
        ({ y }) => y,
        ({ code }) => code,
      );
      expect(given).toEqual(POLICIES[policy](hits));
    });
    await fc.assert(property, {
      seed: Number(process.env.SEED ?? 1),
      numRuns: Number(process.env.RUNS ?? 25),
    });
  },
);

test.each([
  [
    'in rule 2, “> >”',
    tableOf('FIRST', [
      ['1', '1'],
      ['> >', '1'],
    ]),
  ],
  ['in rule 1, “"open”', tableOf('FIRST', [['1', '"open']])],
  ['must list its values', tableOf('PRIORITY', [])],
  ['only one output column', discount.replace('"FIRST"', '"COLLECT" aggregation="SUM"')],
  ['unknown hit policy', discount.replace('FIRST', 'LAST')],
  [
    'number 2, without one cell for each column',
    discount.replace('<outputEntry><text/></outputEntry>', ''),
  ],
  [
    'must name one of discount, other',
    discount.replace(
      /<decision .*<\/decision>/s,
      (one) => one + one.replace('"discount"', '"other"'),
    ),
  ],
  ['more than 1000 rules', tableOf('FIRST', Array(LIMITS.decisionRules + 1).fill(['1', '1']))],
])('the problem “%s” is found', (words, table) => {
  expect(decision.faultsOf({ table })).toEqual([expect.stringContaining(words)]);
});

test('a bare word in a cell gets a warning, unless it is one of the table’s inputs', () => {
  const table = tableOf('FIRST', [
    ['bob', 'high'],
    ['"ann"', 'x'],
    ['-', 'true'],
  ]);
  expect(decision.doubtsOf({ table })).toEqual([
    expect.stringContaining('write "bob"'),
    expect.stringContaining('write "high"'),
  ]);
});
