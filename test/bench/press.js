// Times a press through HTTP beside the floor. The two take turns, so that both meet the same noise.
import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { sequence } from '../support/diagram.js';
import { startFloor } from './floor.js';
import { percentile, rounded, timed } from './measure.js';

const PRESSES = 300;
const WARM_UP = 100;
const CLIENTS = 16;
/** A press is answered before Temporal has noted it down. That mustn't slow the floor's turn. */
const REST_MS = 30;

const stepIds = (count) => Array.from({ length: count }, (_, index) => `S${index}`);

/** Not by `fetch`, whose own work would take processor time from the servers. */
function presserFor({ url, headers }) {
  const options = { method: 'POST', headers, agent: new Agent({ keepAlive: true }) };
  return async (stepId) => {
    const sent = request(`${url}/api/v1/steps/${stepId}/complete`, options).end('{}');
    const [response] = await once(sent, 'response');
    const body = await text(response);
    if (response.statusCode !== 200) throw new Error(body);
  };
}

export async function press(admin, espalier) {
  const floor = await startFloor(espalier.services);
  const worker = await admin.hire('Sample presser');
  const complete = presserFor(worker);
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

  /** With `isNew`, no project has gone this way before, so the engine's memory is of no help. */
  async function latency(steps, count, isNew = false) {
    const definition = await publish(steps);
    const [presses, floors] = [[], []];
    while (presses.length < count) {
      const id = await start(isNew ? await publish(steps) : definition);
      for (let index = 0; index < steps; index++) {
        const [step] = await worker.steps(id);
        presses.push(await timed(() => complete(step.id)));
        await sleep(REST_MS);
        floors.push(await timed(() => floor.command(id)));
        await sleep(REST_MS);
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

  /** Each client presses through a project of its own, as fast as it is answered. */
  async function throughput(rounds) {
    const definition = await publish(10);
    const spent = { press: 0, floor: 0 };
    const eachStep = (ids, work) =>
      timed(() =>
        Promise.all(
          ids.map(async (id) => {
            for (let index = 0; index < 10; index++) await work(id);
          }),
        ),
      );
    // Read from the table, so that finding the next step adds next to nothing to the load.
    async function pressNext(id) {
      await complete(await floor.openStepOf(id));
    }
    for (let round = 0; round < rounds; round++) {
      const ids = await Promise.all(Array.from({ length: CLIENTS }, () => start(definition)));
      await floor.quiet();
      spent.press += await eachStep(ids, pressNext);
      await floor.quiet();
      spent.floor += await eachStep(ids, floor.command);
    }
    const rate = (ms) => rounded((rounds * CLIENTS * 10_000) / ms);
    return {
      'presses a second': rate(spent.press),
      'floor a second': rate(spent.floor),
      'share of the floor': rounded(spent.floor / spent.press, 2),
    };
  }

  await latency(10, WARM_UP, true);
  console.table({
    '10 steps': await latency(10, PRESSES),
    '100 steps': await latency(100, PRESSES),
    '10 steps, a new version': await latency(10, PRESSES, true),
    '100 steps, a new version': await latency(100, PRESSES, true),
  });
  console.table({ [`${CLIENTS} clients, 10 steps`]: await throughput(5) });
  await floor.stop();
}
