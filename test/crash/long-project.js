import { Client, Connection } from '@temporalio/client';
import * as d from '../support/diagram.js';
import { IS_FULL, report } from './size.js';

const COMMANDS = IS_FULL ? 5_000 : 44;
/** One short of where a workflow begins afresh, so that there is the most to replay. */
const RESTART_AFTER = IS_FULL ? 2_498 : 18;
/** Temporal warns at 10,240 events, and replay is too slow long before. */
const MOST_EVENTS = 200;
const SAMPLE = 200;

const LOOP = d.diagram(
  [d.start(), d.and('fork'), d.steps('A', 'B'), d.xor('x'), d.timer('later', 'P30D'), d.end()],
  [...d.path('start', 'fork', 'A', 'B', 'x', 'end'), d.flow('x', 'A'), d.flow('fork', 'later')],
);

/** The events of each run of a project's workflow, the newest run first. */
async function runsOf(address, id) {
  const connection = await Connection.connect({ address });
  const { workflow } = new Client({ connection });
  const runs = [];
  try {
    for (let runId; runId !== '';) {
      const { events } = await workflow.getHandle(`project/${id}`, runId).fetchHistory();
      runs.push(events);
      runId = events[0].workflowExecutionStartedEventAttributes.continuedExecutionRunId;
    }
    return runs;
  } finally {
    await connection.close();
  }
}

const median = (times) => Math.round(times.toSorted((a, b) => a - b)[times.length >> 1]);

export function testLongProject(cluster) {
  test(`one project takes ${COMMANDS} presses across a restart of its workers, and its history stays short`, async () => {
    const { admin, workers } = cluster;
    const id = await admin.launch(LOOP);
    const { waits } = await admin.read(`/projects/${id}`);
    const times = [];
    while (times.length < COMMANDS) {
      if (times.length === RESTART_AFTER) {
        await Promise.all(workers.map((worker) => cluster.kill(worker)));
        await Promise.all(workers.map((worker) => cluster.revive(worker)));
      }
      const [name, outcome] = times.length % 2 ? ['B', 'x_A'] : ['A'];
      const step = await admin.step(id, name);
      const began = performance.now();
      await admin.create(`/steps/${step.id}/complete`, { outcome });
      times.push(performance.now() - began);
    }

    const rounds = COMMANDS / 2;
    expect(await admin.statuses(id)).toEqual({ A: `active/${rounds + 1}`, B: `waiting/${rounds}` });
    expect((await admin.read(`/projects/${id}`)).waits).toEqual(waits);
    const runs = await runsOf(cluster.temporal.address, id);
    const longest = Math.max(...runs.map((events) => events.length));
    report(
      `${COMMANDS} presses in ${runs.length} runs of the workflow, the longest with ${longest} events`,
      `Median of the first ${SAMPLE}: ${median(times.slice(0, SAMPLE))} ms; of the last: ${median(times.slice(-SAMPLE))} ms. The first after the restart: ${Math.round(times[RESTART_AFTER])} ms`,
    );
    expect(longest).toBeLessThan(MOST_EVENTS);
    expect(runs.length).toBeGreaterThan(COMMANDS / 25);
    expect(runs[0].some((event) => event.timerStartedEventAttributes)).toBe(true);
  });
}
