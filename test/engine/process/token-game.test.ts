import fc from 'fast-check';
import { blueprintOf, Instance } from '../../support/instance.js';
import { blocks, build } from './random-diagram.js';
import { TokenGame } from './token-game.js';

const choices = fc.array(fc.tuple(fc.nat(11), fc.nat(41)), { minLength: 30, maxLength: 30 });

function pick(game, id, number) {
  const gateway = game.choiceAt(id);
  if (!gateway) return [];
  const flows = game.out(gateway).map((flow) => flow.id);
  if (game.node(gateway).type === 'exclusive') return [flows[number % flows.length]];
  const mask = (number % (2 ** flows.length - 1)) + 1;
  return flows.filter((_, index) => mask & (1 << index));
}

async function playBoth({ nodes, flows }, blueprint, moves, seen) {
  const game = new TokenGame(nodes, flows);
  const instance = await new Instance(blueprint, {}).apply({ type: 'start' });
  for (const [which, number] of moves) {
    expect(instance.statuses).toEqual(game.statuses);
    expect(instance.waits).toEqual([...game.busy].sort());
    expect(instance.ended).toBe(!game.moves.length);
    if (instance.ended) return void seen.ended++;
    const id = game.moves[which % game.moves.length];
    const chosen = pick(game, id, number);
    await (game.isTask(id) ? instance.press(id, ...chosen) : instance.fire(id));
    game.play(id, chosen);
    for (const { how } of instance.happened) if (how in seen) seen[how]++;
  }
}

test('random nested diagrams, recovered at every step, agree with an independent token game', async () => {
  const seen = { rewound: 0, interrupted: 0, cancelled: 0, ended: 0 };
  const property = fc.asyncProperty(blocks, choices, async (block, moves) => {
    const diagram = build(block);
    const blueprint = blueprintOf(diagram.xml);
    // The second goes the same way from memory, and the third leaves that way at some choice.
    const straying = moves.slice(0, 8).map(([which, number], at) => [which, number + (at % 2)]);
    for (const each of [moves, moves, straying]) await playBoth(diagram, blueprint, each, seen);
  });
  await fc.assert(property, {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.RUNS ?? 80),
  });
  // Guards the generator: agreement on runs in which nothing happens would prove nothing.
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(10);
}, 600_000);
