// Records a backup of the present build, and what it answered: npm run record:release
import assert from 'node:assert/strict';
import { rmSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { openArchive } from '../../dist/engine/backup/archive.js';
import { knownMigrations } from '../../dist/engine/store/migrate.js';
import { Client, eventually } from '../support/client.js';
import { sql } from '../support/databases.js';
import { Espalier, scratchFolder } from '../support/espalier.js';
import { startFailing, startLooping, startTimed } from './instances.js';
import { SUBJECTS } from './subjects.js';

const secretKey = 'a sample key, which guards only sample data';
const folder = scratchFolder();

/** They hold passing state, or what only an outside server brings. Any other needs a row. */
const MAY_BE_EMPTY = `
  alerts basecamp_pages draft_editors forecasts mail_threads milestone_chances tickets ties
`.split(/\s+/);

async function use(admin, databaseUrl) {
  // They would change the data by the clock of whoever opens it, and call its servers.
  await sql(databaseUrl, "update scheduled_jobs set is_paused = true where key <> 'upkeep'");
  await admin.create('/roles', { name: 'Sample role' });
  const worker = await admin.hire('Sample worker', {
    roles: ['Operational'],
    email: 'sample@example.com',
  });
  const { token } = await worker.create('/tokens', { name: 'Sample script' });
  const [running, failing] = [await startLooping(admin, worker), await startFailing(admin)];
  const plan = await admin.plan('A:3 (a1 a2) B C', 'A>B');
  await admin.create(`/tasks/${plan.B}/assignments`, { resourceId: worker.id, role: 'Worker' });

  const paths = [`/steps?projectId=${running}`, `/tasks/${running}/history`];
  for (const id of [running, failing, plan.id])
    paths.push(`/projects/${id}`, `/projects/${id}/tasks`);
  for (const subject of SUBJECTS) paths.push(...(await subject({ admin, worker, plan, folder })));
  await eventually(async () =>
    assert.deepEqual(await sql(databaseUrl, "select kind from jobs where state <> 'incident'"), []),
  );
  // The upkeep arms it, within a minute.
  await eventually(
    async () => assert.ok((await sql(databaseUrl, 'select from start_timers')).length),
    90_000,
  );
  const timed = await startTimed(admin);
  const answers = {};
  for (const path of paths) answers[path] = await admin.read(path);
  return { secretKey, token, running, timed, answers };
}

const name = `test/fixtures/releases/${(await knownMigrations()).at(-1)}`;
const espalier = new Espalier({ ESPALIER_DEMO: '1', ESPALIER_SECRET_KEY: secretKey });
try {
  const admin = await Client.signIn((await espalier.start()).url);
  const used = await use(admin, espalier.services.databaseUrl);
  rmSync(`${name}.zip`, { force: true });
  const { code, output } = await espalier.run(['backup', `${name}.zip`]);
  assert.equal(code, 0, output);
  assert.deepEqual(await admin.steps(used.timed), [], 'The timer fired before the backup');
  writeFileSync(`${name}.json.gz`, gzipSync(JSON.stringify(used)));

  const { manifest, close } = await openArchive(`${name}.zip`);
  close();
  const empty = manifest.tables.filter((each) => !each.rows && !MAY_BE_EMPTY.includes(each.name));
  assert.deepEqual(
    empty.map((each) => each.name),
    [],
    'Give these tables a row in subjects.js',
  );
  console.log(`Recorded ${name}.zip and ${name}.json.gz`);
} finally {
  await espalier.dispose();
  rmSync(folder, { recursive: true });
}
