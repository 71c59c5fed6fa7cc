// Times a press through HTTP beside the floor. The two take turns, so that both meet the same noise.
import { sequence } from '../support/diagram.js';
import { startFloor } from './floor.js';
import { percentile, rounded, timed } from './measure.js';

const PRESSES = 300;
const WARM_UP = 100;
const CLIENTS = 16;

const stepIds = (count) => Array.from({ length: count }, (_, index) => `S${index}`);

export async function press(admin, espalier) {
  const floor = await startFloor(espalier.services);
  const worker = await admin.hire('Sample presser');
  const publish = async (steps) =>
    (await admin.create('/definitions', sequence(...stepIds(steps)))).key;

  /** A project, and a floor workflow that has likewise had its first command. */
  async function start(definition) {
    const { id } = await admin.create('/projects', {
      name: 'Bench',
      definition,
      assignees: { Worker: [worker.id] },
    });
    await floor.command(id);
    return id;
  }

  async function latency(steps, count) {
    const definition = await publish(steps);
    const [presses, floors] = [[], []];
    while (presses.length < count) {
      const id = await start(definition);
      for (let index = 0; index < steps; index++) {
        const [step] = await worker.steps(id);
        presses.push(await timed(() => worker.create(`/steps/${step.id}/complete`)));
        floors.push(await timed(() => floor.command(id)));
      }
    }
    const [press, base] = [percentile(presses, 0.5), percentile(floors, 0.5)];
    return {
      'press median ms': rounded(press),
      'press p95 ms': rounded(percentile(presses, 0.95)),
      'floor median ms': rounded(base),
      'times the floor': rounded(press / base, 2),
    };
  }

  async function throughput(rounds) {
    const definition = await publish(10);
    const spent = { press: 0, floor: 0 };
    let ids;
    for (let round = 0; round < rounds; round++) {
      if (round % 10 === 0)
        ids = await Promise.all(Array.from({ length: CLIENTS }, () => start(definition)));
      const steps = (await Promise.all(ids.map((id) => worker.steps(id)))).flat();
      spent.press += await timed(() =>
        Promise.all(steps.map(({ id }) => worker.create(`/steps/${id}/complete`))),
      );
      spent.floor += await timed(() => Promise.all(ids.map((id) => floor.command(id))));
    }
    return {
      'presses a second': rounded((rounds * CLIENTS * 1000) / spent.press),
      'floor a second': rounded((rounds * CLIENTS * 1000) / spent.floor),
      'share of the floor': rounded(spent.floor / spent.press, 2),
    };
  }

  await latency(10, WARM_UP);
  console.table({
    '10 steps': await latency(10, PRESSES),
    '100 steps': await latency(100, PRESSES),
  });
  console.table({ [`${CLIENTS} clients, 10 steps`]: await throughput(30) });
  await floor.stop();
}
