import { learn } from '../../../engine/forecast/learn.js';
import { graphOf } from '../../../engine/process/graph.js';
import * as d from '../../support/diagram.js';
import { always, forecastFrom, pass } from '../../support/forecasts.js';
import { compiled, modelOf } from '../../support/instance.js';

const model = (...content) => modelOf(d.diagram(d.start(), ...content));
const chance = (probability) => ({ 'espalier:probability': probability });
const loop = (more = {}, onward = {}) =>
  model(
    d.steps('Make', 'Check', 'Ship'),
    d.xor('G'),
    d.path('start', 'Make', 'Check', 'G'),
    d.flow('G', 'Ship', onward),
    d.flow('G', 'Make', more),
  );
const RUNS = 10_000;

test.each([0.1, 0.3, 0.6, 0.75])(
  'a loop that returns with a chance of %s matches the geometric distribution',
  async (p) => {
    const lessons = always({ Make: 3, Check: 1, Ship: 2 });
    const { days, passes } = await forecastFrom(loop(chance(`${p * 100}%`)), {
      open: { Make: {} },
      lessons,
      runs: RUNS,
    });
    const rounds = (share) => Math.ceil(Math.log(1 - share) / Math.log(p));
    expect(days).toEqual([0.5, 0.8, 0.95].map((share) => 4 * rounds(share) + 2));
    const standardError = Math.sqrt(p) / (1 - p) / Math.sqrt(RUNS);
    expect(Math.abs(passes.Make - 1 / (1 - p))).toBeLessThan(3 * standardError);
  },
);

test('the same state gives the same answer, and the steps in the loop drive its spread', async () => {
  const [one, same, other] = await Promise.all(
    ['a', 'a', 'b'].map((seed) => forecastFrom(loop(), { open: { Make: {} }, seed })),
  );
  expect(same).toEqual(one);
  expect(other.shares).not.toEqual(one.shares);
  expect(one.passes.Make).toBeCloseTo(1.25, 1);
  expect(one.shares.Ship).toBeLessThan(one.shares.Make / 2);
});

test('a condition’s way is learnt from what opened next, and outweighs the designer’s guess', async () => {
  const conditional = loop({ when: 'ok = false', ...chance('0.05') });
  const round = (number, from) => [
    pass('Make', from, from + 1, { number }),
    pass('Check', from + 1, from + 2, { number }),
  ];
  const once = { isOver: true, passes: [...round(1, 0), pass('Ship', 2, 3)] };
  const twice = { isOver: true, passes: [...round(1, 0), ...round(2, 2), pass('Ship', 4, 5)] };
  expect(learn(graphOf(conditional), [once, twice]).turns.get('G')).toEqual({
    first: [['G_Ship'], ['G_Make']],
    later: [['G_Ship']],
  });
  const cases = [...Array(80).fill(once), ...Array(120).fill(twice)];
  // What is known now can't settle a condition that a loop is there to change.
  const forecast = (pass) =>
    forecastFrom(conditional, {
      open: { Make: { pass } },
      passes: { Check: pass - 1 },
      cases,
      variables: { ok: false },
    });
  expect([(await forecast(1)).days, (await forecast(2)).days]).toEqual([
    [5, 5, 5],
    [3, 3, 3],
  ]);
});

test('a way that leads straight to the end is learnt too, once for all branches of a join', () => {
  const graph = graphOf(
    model(
      d.steps('A', 'B', 'C'),
      d.and('F'),
      d.and('J'),
      d.xor('G'),
      d.end(),
      d.path('start', 'F', 'A', 'J', 'G', 'end'),
      d.path('F', 'B', 'J'),
      d.flow('G', 'C', { when: 'big' }),
    ),
  );
  const both = [pass('A', 0, 1), pass('B', 0, 2)];
  const cases = [
    { isOver: true, passes: both },
    { isOver: true, passes: [...both, pass('C', 2, 3)] },
    { isOver: false, passes: both },
  ];
  expect(learn(graph, cases).turns.get('G').first).toEqual([['G_end'], ['G_C']]);
});

test('variables that are known settle a condition', async () => {
  const fork = model(
    d.steps('A', 'Long', 'Short'),
    d.xor('G'),
    d.path('start', 'A', 'G', 'Short'),
    d.flow('G', 'Long', { when: 'amount > 5' }),
  );
  const days = async (variables) =>
    (
      await forecastFrom(fork, {
        open: { A: {} },
        lessons: always({ A: 1, Long: 9, Short: 1 }),
        variables,
      })
    ).days[2];
  expect([await days({ amount: 1 }), await days({ amount: 7 }), await days({})]).toEqual([
    2, 10, 10,
  ]);
});

const forked = (join, ...more) =>
  model(
    d.steps('A', 'B', 'C'),
    d.and('F'),
    join('J'),
    d.path('start', 'F', 'A', 'J', 'C'),
    d.path('F', 'B', 'J'),
    ...more,
  );
const lessons = always({ A: 2, B: 10, C: 1, Late: 4 });
const timer = (id, host, days, cancelActivity) =>
  d.event(
    'boundaryEvent',
    id,
    'timer',
    {},
    { attachedToRef: host, cancelActivity, 'espalier:workingDays': true },
    `<timeDuration>P${days}D</timeDuration>`,
  );
const inside = (...more) => d.sub('S', d.start('s'), d.steps('B', 'C'), ...more);
const around = [d.steps('A', 'Late'), d.path('start', 'A', 'S')];

test.each([
  ['a join waits for the slower branch', forked(d.and), { open: { A: {}, B: {} } }, 11],
  ['an inclusive join too', forked(d.or), { open: { A: {}, B: {} } }, 11],
  ['a token that is at the join counts', forked(d.and), { open: { A: {} }, flows: ['B_J'] }, 3],
  ['a join that can’t fill ends the process', forked(d.and), { open: { A: {} } }, 2],
  ['time already spent counts', forked(d.and), { open: { B: { spent: 7 } }, flows: ['A_J'] }, 4],
  [
    'a sub-process lasts as long as its content',
    model(...around, inside(d.path('s', 'B', 'C')), d.path('S', 'Late')),
    { open: { A: {} } },
    17,
  ],
  [
    'a deadline interrupts',
    model(...around, inside(d.path('s', 'B', 'C')), timer('T', 'S', 3, true), d.path('T', 'Late')),
    { open: { A: {} } },
    9,
  ],
  [
    'a reminder doesn’t',
    model(...around, inside(d.path('s', 'B', 'C')), timer('T', 'S', 9, false), d.path('T', 'Late')),
    { open: { A: {} } },
    15,
  ],
  [
    'an error is caught at the boundary',
    model(
      ...around,
      inside(d.path('s', 'B'), d.path('s', 'C', 'oops'), d.event('endEvent', 'oops', 'error')),
      d.event('boundaryEvent', 'E', 'error', {}, { attachedToRef: 'S' }),
      d.path('E', 'Late'),
    ),
    { open: { A: {} } },
    7,
  ],
  [
    'a terminate event cuts the rest off',
    forked(d.and, d.terminate('stop'), d.path('A', 'stop')),
    { open: { A: {}, B: {} } },
    2,
  ],
  [
    'a timer’s calendar days are fewer working days',
    model(d.steps('A', 'C'), d.timer('T', 'P14D'), d.path('start', 'A', 'T', 'C')),
    { open: { A: {} } },
    13,
  ],
  [
    'a timer that is set keeps its time',
    model(d.steps('C'), d.timer('T', 'P14D'), d.path('start', 'T', 'C')),
    { open: { T: {} }, waits: [{ elementId: 'T', dueAt: '2027-03-03T10:00:00Z' }] },
    3,
  ],
])('%s', async (_, process, standing, days) => {
  expect((await forecastFrom(process, { ...standing, lessons, runs: 200 })).days).toEqual([
    days,
    days,
    days,
  ]);
});

test('a step that is long overdue isn’t expected to end today', async () => {
  const { days } = await forecastFrom(forked(d.and), { open: { C: { spent: 40 } }, lessons });
  expect(days[0]).toBeGreaterThan(3);
  expect(days[2]).toBeGreaterThan(days[0]);
});

test('a loop that is never left is given up, and said to be', async () => {
  expect(await forecastFrom(loop(chance('100')), { open: { Make: {} }, runs: 50 })).toMatchObject({
    isEndless: true,
  });
});

test.each([
  ['30', 0.3],
  ['30 %', 0.3],
  ['0,3', 0.3],
  ['0.5%', 0.005],
  ['0', 0],
  ['often', undefined],
  ['130', undefined],
])('the probability “%s”', (text, read) => {
  const { models, warnings } = compiled(
    d.diagram(
      d.start(),
      d.steps('A'),
      d.end(),
      d.path('start', 'A'),
      d.flow('A', 'end', chance(text)),
    ),
  );
  expect(models[0].flows[1].probability).toBe(read);
  expect(warnings.some(({ code }) => code === 'bad_probability')).toBe(read === undefined);
});
