/** The checks of services and settings, for the System page and `espalier doctor` alike. */
import { backupsIn, demandFit } from '../backup/folder.js';
import { hasMailServer } from '../mail/send.js';
import { Refusal } from '../refusal.js';
import { addSystemJobs, findJobs } from '../scheduler/model.js';
import { BACKUP, UPKEEP } from '../scheduler/system-jobs.js';
import { publicUrl } from '../sign-in/public-url.js';
import { type Db, serverVersion } from '../store/connection.js';
import { backlogOf, LATE_MS } from './backlog.js';
import { checkFiles } from './files.js';
import { type Check, fine, problem, type Verdict, warning } from './schemas.js';
import { checkSecrets } from './secrets.js';

export interface Surroundings {
  db: Db;
  now: Date;
  /** Resolves if Temporal and a worker answer. Without it, Espalier is known to be stopped. */
  ping?(): Promise<void>;
  isBehindProxy: boolean;
}

async function checkWorkflows({ ping }: Surroundings): Promise<Verdict> {
  if (!ping) return warning('Espalier isn’t running, so no timer fires and no project changes.');
  return ping().then(
    () => fine('Temporal and a worker answer.'),
    () => problem('Temporal or every worker is down, so no project can change. See the log.'),
  );
}

async function checkUpkeep({ db, now, ping }: Surroundings): Promise<Verdict> {
  if (!ping) return fine('What is due is made up at the next start.');
  const [job] = await findJobs(db, { key: UPKEEP });
  const { lateTimers } = await backlogOf(db, now);
  const more = { jobId: job?.id };
  if (job && now.getTime() - Date.parse(job.settledUntil) > LATE_MS)
    return problem('Upkeep hasn’t run for over five minutes.', more);
  if (lateTimers)
    return problem(`Projects whose timer is over five minutes late: ${lateTimers}.`, more);
  return fine('Upkeep runs, and no timer is late.');
}

async function checkJobs({ db }: Surroundings): Promise<Verdict> {
  const lastRuns: { jobId: string; state: string }[] = await db('scheduledRuns')
    .distinctOn('jobId')
    .select('jobId', 'state')
    .whereNotNull('endedAt')
    .orderByRaw('job_id, sequence desc');
  const failed = (await findJobs(db, {})).filter(
    ({ id, isPaused }) =>
      !isPaused && lastRuns.some((run) => run.jobId === id && run.state === 'failed'),
  );
  if (!failed.length) return fine('No job failed at its last run.');
  const names = failed.map((job) => job.name).join(', ');
  return warning(`These failed at their last run: ${names}`, { path: '/settings/scheduler' });
}

function checkAddress({ isBehindProxy }: Surroundings): Verdict {
  const url = publicUrl();
  if (!url) return warning('ESPALIER_PUBLIC_URL isn’t set, so mail has no links.');
  const { protocol, hostname } = new URL(url);
  if (protocol === 'https:' && !isBehindProxy)
    return warning('ESPALIER_PUBLIC_URL says HTTPS, but ESPALIER_BEHIND_PROXY isn’t 1.');
  if (['127.0.0.1', 'localhost', '[::1]'].includes(hostname))
    return fine('Only this machine can open Espalier.');
  if (protocol === 'https:') return fine(`People open Espalier at ${url}`);
  return warning('Passwords cross the network unencrypted. Put an HTTPS proxy in front.');
}

async function checkMail({ db }: Surroundings): Promise<Verdict> {
  const more = { path: '/settings/mail' };
  if (await hasMailServer(db)) return fine('A mail server is set.');
  return warning('No mail server is set, so mail is kept and not sent.', more);
}

async function checkBackups({ db }: Surroundings): Promise<Verdict> {
  const { folder } = await db('backupSettings').first();
  const [job] = await findJobs(db, { key: BACKUP });
  if (!folder || !job) return warning('No backup is scheduled. Set a folder on the System page.');
  await demandFit(db, folder);
  const path = `/settings/scheduler/${job.id}`;
  if (job.isPaused) return warning('The backup job is paused.', { path });
  if ((await backupsIn(folder)).length) return fine('Backups are scheduled, and there is one.');
  return warning('The folder holds no backup yet.', { jobId: job.id });
}

const CHECKS: [key: string, name: string, (of: Surroundings) => Verdict | Promise<Verdict>][] = [
  [
    'database',
    'Database',
    async ({ db }) => fine(`PostgreSQL ${await serverVersion(db)} answers.`),
  ],
  ['workflows', 'Workflows', checkWorkflows],
  ['upkeep', 'Timers', checkUpkeep],
  ['jobs', 'Scheduled jobs', checkJobs],
  ['files', 'Files', ({ db }) => checkFiles(db)],
  ['secrets', 'Secret key', ({ db }) => checkSecrets(db)],
  ['address', 'Address', checkAddress],
  ['mail', 'Mail out', checkMail],
  ['backups', 'Backups', checkBackups],
];

/** The caller authorises. */
export async function checkSystem(surroundings: Surroundings): Promise<Check[]> {
  await addSystemJobs(surroundings.db, surroundings.now);
  return Promise.all(
    CHECKS.map(async ([key, name, check]) => {
      try {
        return { key, name, ...(await check(surroundings)) };
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        return { key, name, ...problem(error.message) };
      }
    }),
  );
}
