import { jest } from '@jest/globals';
import { LIMITS } from '../../../engine/limits.js';
import { dueTime } from '../../../engine/process/timers.js';
import * as d from '../../support/diagram.js';
import { blueprintOf, Instance } from '../../support/instance.js';
import { refusal } from '../../support/plans.js';

const guarded = (when) =>
  d.diagram(
    d.start(),
    d.xor('x'),
    d.steps('Yes', 'No'),
    d.path('start', 'x', 'No'),
    d.flow('x', 'Yes', { when }),
  );

afterEach(() => jest.restoreAllMocks());

describe('conditions', () => {
  test.each([
    ['amount > 500', { amount: 501 }, 'Yes'],
    ['amount < 500', { amount: null }, 'No'],
    ['amount > 500', {}, 'No'],
    ['approved', { approved: 'false' }, 'No'],
    ['= order total > 5', { 'order total': 6 }, 'Yes'],
    ['some risk in risks satisfies risk = "red"', { risks: ['green', 'red'] }, 'Yes'],
    ['today() = date("2027-03-01") and now() < date and time("2027-03-01T09:01:00Z")', {}, 'Yes'],
    ['name = "${environment}"', { name: '${environment}' }, 'Yes'],
    ['order.constructor != null', { order: {} }, 'No'],
  ])('%s with %j goes to %s', async (when, variables, expected) => {
    expect((await Instance.start(guarded(when), variables)).waits).toEqual([expected]);
  });

  test('one that takes too long is stopped', async () => {
    const slow = guarded('every i in 1..n satisfies (every j in 1..n satisfies i + j > 0)');
    await expect(Instance.start(slow, { n: 100_000 })).rejects.toThrow(
      refusal('condition_too_slow'),
    );
    const brief = new Instance(blueprintOf(slow), { n: 60 });
    jest.replaceProperty(LIMITS, 'conditionMilliseconds', 1);
    await expect(brief.apply({ type: 'start' })).rejects.toThrow(refusal('condition_too_slow'));
  });

  test('a process that takes more flows than one command may is stopped', async () => {
    const ids = Array.from({ length: 20 }, (_, at) => `x${at}`);
    const xml = d.diagram(
      d.start(),
      ids.map((id) => d.xor(id)),
      d.step('A'),
      d.path('start', ...ids, 'A'),
    );
    expect((await Instance.start(xml)).waits).toEqual(['A']);
    jest.replaceProperty(LIMITS, 'movesPerCommand', 10);
    await expect(Instance.start(xml)).rejects.toThrow(refusal('endless_loop'));
  });

  test('a loop that goes round without waiting is stopped', async () => {
    const xml = d.diagram(
      d.start(),
      d.xor('a'),
      d.xor('b'),
      d.step('A'),
      d.end(),
      d.path('start', 'a', 'A', 'b', 'end'),
      d.flow('a', 'b', { when: 'skip' }),
      d.flow('b', 'a', { when: 'again' }),
    );
    await expect(Instance.start(xml, { skip: true, again: true })).rejects.toThrow(
      refusal('endless_loop'),
    );
  });
});

test('a terminate event ends only its own sub-process, and cuts off what was still to come', async () => {
  const run = await Instance.start(
    d.diagram(
      d.start(),
      d.step('After'),
      d.path('start', 'Sub', 'After'),
      d.sub(
        'Sub',
        d.steps('A', 'B', 'C'),
        d.terminate('stop'),
        d.path('A', 'stop'),
        d.path('B', 'C'),
      ),
    ),
  );
  expect((await run.press('A')).statuses).toEqual({
    Sub: 'done/1',
    A: 'done/1',
    B: 'skipped/1',
    C: 'skipped/0',
    After: 'active/1',
  });
});

test('a rewind withdraws timers, and arms them afresh', async () => {
  const run = await Instance.start(
    d.diagram(
      d.start(),
      d.step('A'),
      d.xor('x'),
      d.end(),
      d.deadline('late', 'A', 'PT1H'),
      d.path('start', 'A', 'x', 'end'),
      d.path('x', 'A'),
    ),
  );
  run.now = new Date('2027-03-01T09:30:00Z');
  await run.press('A', 'x_A');
  expect(run.state.waits.map((wait) => wait.dueAt)).toEqual([null, '2027-03-01T10:30:00.000Z']);
});

test('the longest way that publishing allows, in the deepest sub-process, fits the stack', async () => {
  const gateways = Array.from(
    { length: LIMITS.elementsWithoutWait - 1 },
    (_, index) => `g${index}`,
  );
  let content = [d.step('A'), gateways.map((id) => d.xor(id)), d.path('A', ...gateways)].flat();
  for (let depth = 0; depth < LIMITS.subProcessDepth; depth++)
    content = [d.sub(`s${depth}`, content)];
  const run = await Instance.start(
    d.diagram(d.start(), content, d.path('start', `s${LIMITS.subProcessDepth - 1}`)),
  );
  expect((await run.press('A')).ended).toBe(true);
});

test.each([
  ['duration', 'PT90M', '2027-03-27T12:30:00.000Z'],
  ['duration', 'P1D', '2027-03-28T10:00:00.000Z'],
  ['date', '2027-07-01', '2027-06-30T22:00:00.000Z'],
  ['date', '2027-07-01T09:00-03:00', '2027-07-01T12:00:00.000Z'],
  ['date', '2020-01-01T00:00Z', '2020-01-01T00:00:00.000Z'],
])(
  'a timer’s %s %s, armed at noon in Rome before the clocks change, is due at %s',
  (type, value, due) => {
    expect(
      dueTime(
        { type, value },
        { now: new Date('2027-03-27T11:00:00Z'), timeZone: 'Europe/Rome' },
      ).toISOString(),
    ).toBe(due);
  },
);
