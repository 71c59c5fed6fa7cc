import fc from 'fast-check';
import { carry } from '../../../engine/migration/carry.js';
import { proposeMapping } from '../../../engine/migration/mapping.js';
import { outcomesOf } from '../../../engine/process/buttons.js';
import { graphOf } from '../../../engine/process/graph.js';
import { isTarget } from '../../../engine/process/turn/move.js';
import * as d from '../../support/diagram.js';
import { blueprintOf, compiled, Instance } from '../../support/instance.js';
import { blocks, build } from '../process/random-diagram.js';
import { edited, edits } from './random-edits.js';

const moves = fc.array(fc.tuple(fc.nat(11), fc.nat(11)), { maxLength: 8 });
const runs = (usual) => ({
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? usual),
});
const nodeIn = (instance, id) => graphOf(instance.model).node(id);
const copyOf = (instance) =>
  Object.assign(new Instance(instance.blueprint, {}), { state: instance.state });

async function play(instance, [which, button], { withBoundaries = true } = {}) {
  const isPlayable = (id) => {
    const { kind } = nodeIn(instance, id);
    return kind !== 'subProcess' && (withBoundaries || kind !== 'boundary');
  };
  const open = instance.waits.filter(isPlayable);
  if (!open.length) throw new Error(`It hangs, waiting at [${instance.waits}]`);
  const id = open[which % open.length];
  if (!nodeIn(instance, id).task) return instance.fire(id);
  const outcomes = outcomesOf(instance.model, id);
  return instance.press(id, outcomes[button % outcomes.length].id);
}

/** The first button of a random diagram always leads on. Gives whether a branch was given up on. */
async function finish(instance) {
  let hasStranded = false;
  for (let count = 0; !instance.ended; count++) {
    expect(count).toBeLessThan(300);
    const active = instance.state.marks
      .filter((mark) => mark.status === 'active')
      .map((mark) => mark.id);
    expect(active.sort()).toEqual(instance.waits.filter((id) => nodeIn(instance, id).task));
    await play(instance, [0, 0], { withBoundaries: false });
    hasStranded ||= instance.happened.some(({ type }) => type === 'stranded');
  }
  expect(instance.state.marks.filter(({ status }) => /active|waiting/.test(status))).toEqual([]);
  return hasStranded;
}

async function running(xml, played) {
  const instance = await Instance.start(xml);
  for (const move of played) if (!instance.ended) await play(instance, move);
  fc.pre(!instance.ended);
  return instance;
}

async function migrated(instance, to) {
  const from = instance.blueprint;
  const mapping = proposeMapping(from.model, to.model);
  const { state, model } = await carry(instance, { from, to, mapping }, instance.circumstances);
  return Object.assign(new Instance(to, {}), { model, state: JSON.parse(JSON.stringify(state)) });
}

test('a random instance migrated across random edits finishes, or is refused', async () => {
  const seen = { migrated: 0, refused: 0 };
  const property = fc.asyncProperty(blocks, moves, edits, async (block, played, chosen) => {
    const diagram = build(block);
    const xml = d.diagram(edited(diagram, chosen));
    fc.pre(!compiled(xml).problems.length);
    const instance = await running(diagram.xml, played);
    const result = await migrated(instance, blueprintOf(xml)).catch((error) => {
      expect(error).toMatchObject({ data: { code: 'migration_blocked' } });
    });
    seen[result ? 'migrated' : 'refused']++;
    // A branch may be given up on only where that would have happened without the migration.
    if (result && (await finish(result)))
      expect((await finish(instance)) || (await finish(await Instance.start(xml)))).toBe(true);
  });
  await fc.assert(property, runs(80));
  expect(Math.min(seen.migrated / 10, seen.refused)).toBeGreaterThan(3);
}, 600_000);

test('an instance whose tokens are placed afresh goes on exactly as it would have', async () => {
  const property = fc.asyncProperty(blocks, moves, moves, async (block, before, after) => {
    const instance = await running(build(block).xml, before);
    const twin = await migrated(instance, instance.blueprint);
    const waitsOf = ({ state }) => state.waits.map(({ id, dueAt }) => `${id} ${dueAt}`).sort();
    expect(waitsOf(twin)).toEqual(waitsOf(instance));
    for (const move of after) {
      if (instance.ended) break;
      for (const each of [instance, twin]) await play(each, move);
      expect([twin.statuses, twin.waits]).toEqual([instance.statuses, instance.waits]);
    }
  });
  await fc.assert(property, runs(15));
}, 600_000);

test('after any move of tokens that is accepted, the instance finishes', async () => {
  const picks = fc.tuple(fc.nat(99), fc.nat(99));
  const property = fc.asyncProperty(blocks, moves, picks, async (block, played, [a, b]) => {
    const instance = await running(build(block).xml, played);
    const graph = graphOf(instance.model);
    const tokens = instance.waits.filter((id) => graph.node(id).kind !== 'boundary');
    const targets = graph.order.filter((node) => isTarget(graph, [], node));
    const input = {
      type: 'move',
      from: [tokens[a % tokens.length]],
      to: [targets[b % targets.length].id],
    };
    const moved = await copyOf(instance)
      .apply(input)
      .catch((error) => {
        expect(error).toMatchObject({ data: { code: 'would_hang' } });
      });
    if (moved) await finish(moved);
  });
  await fc.assert(property, runs(15));
}, 600_000);
