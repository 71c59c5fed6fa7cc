import { readdirSync, readFileSync } from 'node:fs';
import { sharedAdmin } from '../support/client.js';

const FOLDER = new URL('../cases/rewinds/', import.meta.url);
const read = (file) => readFileSync(new URL(file, FOLDER), 'utf8');
const cases = readdirSync(FOLDER).flatMap((file) => /(.*)\.json$/.exec(file)?.[1] ?? []);

test.each(cases)('%s', async (name) => {
  const admin = await sharedAdmin();
  const id = await admin.launch(read(`${name}.bpmn`));
  const taskIds = async () => Object.values(await admin.tasks(id)).map((task) => task.id);
  const atLaunch = await taskIds();

  for (const row of JSON.parse(read(`${name}.json`))) {
    if (row.press) await admin.press(id, row.press, { outcome: row.outcome });
    expect(await admin.statuses(id)).toEqual(row.expect);
    const active = Object.keys(row.expect).filter((key) => row.expect[key].startsWith('active'));
    expect((await admin.steps(id)).map((step) => step.elementId).sort()).toEqual(active.sort());
  }
  expect((await admin.read(`/projects/${id}`)).status).toBe('done');
  expect(await taskIds()).toEqual(atLaunch);
});
