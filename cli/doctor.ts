import { mkdirSync } from 'node:fs';
import { useFilesFolder } from '../engine/files/folder.js';
import { Refusal } from '../engine/refusal.js';
import { usePublicUrl } from '../engine/sign-in/public-url.js';
import type { Db } from '../engine/store/connection.js';
import { knownMigrations } from '../engine/store/migrate.js';
import { checkSystem } from '../engine/system/checks.js';
import { checkProjects } from '../engine/system/consistency.js';
import type { Check } from '../engine/system/schemas.js';
import { WorkflowClient } from '../workflows/client.js';
import { Dispatcher } from '../workflows/dispatcher.js';
import { setUpActions } from './actions.js';
import { openDatabase, runningServices } from './database.js';
import { Failure, say } from './failure.js';
import { filesFolder, publicUrlOf, type Settings, temporalTarget } from './settings.js';
import type { Shutdown } from './shutdown.js';

/** A name that somebody typed mustn't steer the terminal. */
const report = ({ state, name, text }: Omit<Check, 'key'>) =>
  say(`${state.padEnd(8)} ${name}: ${text}`.replace(/\p{Cc}/gu, ' '));

async function demandOwnSchema(db: Db): Promise<void> {
  const applied: string[] = await db('migrations').pluck('name');
  const known = await knownMigrations();
  if (applied.some((name) => !known.includes(name)))
    throw new Failure('A later release of Espalier has used this database. Run that one’s doctor.');
  if (applied.length < known.length)
    throw new Failure('The database is an earlier release’s. Back it up, and start Espalier once.');
}

async function repair(db: Db, workflows: WorkflowClient | undefined, projectId: string) {
  if (!workflows) return 'Start Espalier first: a repair goes through the project’s workflow.';
  const admin = await db('people').first('id').where({ isAdmin: true, isDisabled: false });
  if (!admin) return 'No administrator is enabled. Run “espalier admin reset-password” first.';
  const command = { type: 'repairProject', projectId, input: { byCommandLine: true } } as const;
  return new Dispatcher(db, workflows).submit(command, admin.id, null).then(
    () => undefined,
    (error: unknown) => (error instanceof Refusal ? error.message : 'The repair failed.'),
  );
}

/** Gives how many projects are still faulty. */
async function seeToProjects(db: Db, workflows: WorkflowClient | undefined, mayRepair: boolean) {
  let [left, checked] = [0, 0];
  let cursor: string | undefined;
  do {
    const batch = await checkProjects(db, { cursor }, new Date());
    for (const { id, name: title, faults } of batch.faulty) {
      const name = `“${title}” (${id})`;
      for (const { text } of faults) report({ state: 'problem', name, text });
      const obstacle = mayRepair && (await repair(db, workflows, id));
      if (mayRepair)
        report({ state: obstacle ? 'problem' : 'ok', name, text: obstacle || 'Repaired.' });
      if (!mayRepair || obstacle) left++;
    }
    checked += batch.checked;
    cursor = batch.next ?? undefined;
  } while (cursor);
  const advice = left && !mayRepair ? ' “espalier doctor --repair” mends them.' : '';
  const text = `${checked} checked against their engines, ${left || 'none'} faulty.${advice}`;
  report({ state: left ? 'problem' : 'ok', name: 'Projects', text });
  return left;
}

/** Fails if it finds a problem that is still there at its end. A warning is none. */
export async function doctor(mayRepair: boolean, settings: Settings, shutdown: Shutdown) {
  const address = settings.TEMPORAL_ADDRESS ?? runningServices(settings)?.temporalAddress;
  const db = await openDatabase(settings, shutdown);
  await demandOwnSchema(db);
  if (!(settings.DATABASE_URL && settings.TEMPORAL_ADDRESS))
    mkdirSync(settings.ESPALIER_DATA_DIR, { recursive: true, mode: 0o700 });
  setUpActions(settings);
  useFilesFolder(filesFolder(settings));
  usePublicUrl(publicUrlOf(settings, 'http://localhost'));
  const workflows = address ? new WorkflowClient(temporalTarget(settings, address)) : undefined;
  shutdown.defer(() => workflows?.close());

  const checks = await checkSystem({
    db,
    now: new Date(),
    ping: workflows && (() => workflows.ping()),
    isBehindProxy: settings.ESPALIER_BEHIND_PROXY,
  });
  checks.forEach(report);
  const faulty = await seeToProjects(db, workflows, mayRepair);
  const problems = checks.filter(({ state }) => state === 'problem').length + faulty;
  if (problems) throw new Failure(`Problems: ${problems}.`);
}
