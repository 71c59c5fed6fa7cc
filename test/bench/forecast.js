// Times the forecast of a 100-step process that has ten loops and a history.
import pg from 'pg';
import * as d from '../support/diagram.js';
import { percentile, rounded, timed } from './measure.js';

const [STEPS, HISTORY, ROUNDS] = [100, 100, 20];

const ids = Array.from({ length: STEPS }, (_, index) => `S${index}`);
const gates = ids.filter((_, index) => index % 10 === 9).map((id) => `G${id}`);
const xml = d.diagram(
  ...[d.start(), d.steps(...ids), d.end(), gates.map((id) => d.xor(id))],
  d.path('start', ...ids.flatMap((id, index) => (index % 10 === 9 ? [id, `G${id}`] : id)), 'end'),
  gates.map((id, index) => d.flow(id, ids[index * 10 + 5])),
);

/** Pressing them all would take a quarter of an hour. */
const PASSES = `
  insert into passes (id, project_id, task_id, number, opened_at, closed_at, ended_as)
  select gen_random_uuid(), project_id, id, 1, at, at + random() * interval '3 days', 'completed'
    from tasks, lateral (select timestamptz '2020-01-06' + substr(element_id, 2)::int * interval '3 days' as at) day
   where project_id = any($1) and kind = 'step' and element_id <> 'S0' order by project_id, at`;

export async function forecast(admin, espalier) {
  const { key: definition } = await admin.create('/definitions', xml);
  const projects = [];
  while (projects.length <= HISTORY)
    projects.push(
      (await admin.create('/projects', { name: 'Bench', definition, start: '2020-01-06' })).id,
    );
  const database = new pg.Client(espalier.services.databaseUrl);
  await database.connect();
  await database.query(PASSES, [projects.slice(1)]);
  await database.query('analyze').finally(() => database.end());

  const [times, others] = [[], []];
  const ask = () => admin.read(`/projects/${projects[0]}/forecast`);
  const first = await timed(ask);
  while (times.length < ROUNDS) times.push(await timed(ask));
  for (let round = 0; round < ROUNDS; round++) {
    let isBusy = true;
    const asking = ask().finally(() => (isBusy = false));
    while (isBusy) others.push(await timed(() => admin.read('/session')));
    await asking;
  }
  console.table({
    [`A forecast of ${STEPS} steps`]: {
      runs: (await ask()).runs,
      'first ms': rounded(first),
      'median ms': rounded(percentile(times, 0.5)),
      'slowest ms': rounded(Math.max(...times)),
      'another request meanwhile, p95 ms': rounded(percentile(others, 0.95)),
    },
  });
}
