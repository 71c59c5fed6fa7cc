import * as d from '../../support/diagram.js';
import { Instance } from '../../support/instance.js';

const forked = (fork, join, ...more) =>
  d.diagram(
    d.start(),
    fork,
    d.steps('A', 'B', 'After'),
    join,
    d.path('start', 'fork'),
    d.path('join', 'After'),
    ...more,
  );

test('a choice inside one branch doesn’t fire the join early', async () => {
  const run = await Instance.start(
    forked(
      d.and('fork'),
      d.and('join'),
      d.steps('Left', 'Right'),
      d.xor('x'),
      d.xor('merge'),
      d.path('fork', 'A', 'x', 'Left', 'merge', 'join'),
      d.path('x', 'Right', 'merge'),
      d.path('fork', 'B', 'join'),
    ),
  );
  await run.press('B');
  await run.press('A', 'x_Left');
  expect(run.waits).toEqual(['Left']);
  expect((await run.press('Left')).waits).toEqual(['After']);
});

test('two tokens on one flow still wait for the other flow, and the spare one is dropped at the end', async () => {
  const run = await Instance.start(
    forked(
      d.and('fork'),
      d.and('join'),
      d.step('C'),
      d.xor('merge'),
      d.path('fork', 'A', 'merge', 'join'),
      d.path('fork', 'B', 'merge'),
      d.path('fork', 'C', 'join'),
    ),
  );
  await run.press('A');
  expect((await run.press('B')).waits).toEqual(['C']);
  expect((await run.press('C')).waits).toEqual(['After']);
  await run.press('After');
  expect(run.ended).toBe(true);
  expect(run.happened).toContainEqual({ type: 'stranded', elementId: 'join' });
});

describe('an inclusive join', () => {
  const xml = forked(
    d.or('fork'),
    d.or('join'),
    d.deadline('late', 'B', 'PT1H'),
    d.end(),
    d.path('late', 'end'),
    d.flow('fork', 'A', { when: 'a' }),
    d.flow('fork', 'B', { when: 'b' }),
    d.path('A', 'join'),
    d.path('B', 'join'),
  );

  test('waits for the branches that were taken, and only for those', async () => {
    const both = await Instance.start(xml, { a: true, b: true });
    expect((await both.press('A')).statuses.After).toBe('waiting/0');
    expect((await both.press('B')).waits).toEqual(['After']);
    const one = await Instance.start(xml, { a: true });
    expect((await one.press('A')).waits).toEqual(['After']);
  });

  test('fires when the other branch leaves through a boundary event', async () => {
    const run = await Instance.start(xml, { a: true, b: true });
    await run.press('A');
    expect((await run.fire('late')).statuses).toEqual({
      A: 'done/1',
      B: 'failed/1',
      After: 'active/1',
    });
  });
});

test('two flows between the same gateways both carry a token', async () => {
  const run = await Instance.start(
    d.diagram(
      d.start(),
      d.and('fork'),
      d.and('join'),
      d.step('A'),
      d.path('start', 'fork', 'join', 'A'),
      d.flow('fork', 'join', { id: 'again' }),
    ),
  );
  expect(run.waits).toEqual(['A']);
});

test('a token queued at a step outlives the interruption of the one before it', async () => {
  const run = await Instance.start(
    d.diagram(
      d.start(),
      d.and('fork'),
      d.step('A'),
      d.deadline('late', 'A', 'PT1H'),
      d.path('start', 'fork', 'A'),
      d.flow('fork', 'A', { id: 'again' }),
    ),
  );
  expect((await run.fire('late')).statuses).toEqual({ A: 'active/2' });
  expect(run.waits).toEqual(['A', 'late']);
});

test('the stored state doesn’t grow with the turns of a loop inside a branch', async () => {
  const run = await Instance.start(
    forked(
      d.and('fork'),
      d.and('join'),
      d.xor('x'),
      d.path('fork', 'A', 'x', 'join'),
      d.path('x', 'A'),
      d.path('fork', 'B', 'join'),
    ),
  );
  const sizeAfter = async (turns) => {
    for (let turn = 0; turn < turns; turn++) await run.press('A', 'x_A');
    return JSON.stringify(run.state).length;
  };
  const early = await sizeAfter(5);
  expect(await sizeAfter(60)).toBeLessThan(early * 1.05);
});
