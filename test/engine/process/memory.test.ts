import { keep, recalled } from '../../../engine/process/machine/memory.js';
import * as d from '../../support/diagram.js';
import { blueprintOf, Instance } from '../../support/instance.js';

const XML = d.diagram(
  ...[d.start(), d.step('Ask'), d.xor('size'), d.step('Check'), d.step('Buy')],
  d.path('start', 'Ask', 'size'),
  d.flow('size', 'Check', { when: '=amount > 100' }),
  d.flow('size', 'Buy', { when: '=amount <= 100' }),
);

async function asked(blueprint, amount) {
  const instance = await new Instance(blueprint, { amount }).apply({ type: 'start' });
  return instance.press('Ask');
}

test('a remembered move is still judged by each instance’s own variables', async () => {
  const blueprint = blueprintOf(XML);
  const all = [];
  for (const amount of [500, 5, 600, 6]) all.push(await asked(blueprint, amount));
  expect(all.map(({ waits }) => waits.join())).toEqual(['Check', 'Buy', 'Check', 'Buy']);
  await expect(asked(blueprint, null)).rejects.toThrow(/No condition holds/);

  // The engine would have drawn other ids. A wait's own id, which names its job, is never shared.
  const engines = all.map(({ state }) => state.engine);
  expect(engines.slice(2)).toEqual(engines.slice(0, 2));
  expect(new Set(all.map(({ state }) => state.waits[0].id)).size).toBe(all.length);
  expect((await asked(blueprintOf(XML), 500)).state.engine).not.toEqual(engines[0]);
});

test('a dialogue in which the engine drew other ids is not joined to the kept one', () => {
  const dialogue = (ids, last) => [
    ['open', 'done'],
    ['rests', ids],
    [last, ids],
  ];
  keep(dialogue('a', 'save'));
  keep(dialogue('b', 'signal'));
  keep(dialogue('a', 'discard'));
  const { next } = recalled('open').get('open').next.get('rests');
  expect([...next.keys()]).toEqual(['save', 'discard']);
});

test('the memory is bounded, and what is in use stays', () => {
  keep([['huge', 'x'.repeat(1_000_000)]]);
  for (let number = 0; number < 100; number++) {
    keep([[`first ${number}`, 'x'.repeat(200_000)]]);
    recalled('first 0');
  }
  const kept = ['huge', 'first 0', 'first 1', 'first 99'].filter(recalled);
  expect(kept).toEqual(['first 0', 'first 99']);
});
