import { type Actor, can, demand } from '../access/rule.js';
import type { Command } from '../commands/registry.js';
import { missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { tell } from '../store/signals.js';
import type { RunView, Work } from './schemas.js';
import { SYSTEM_JOBS, type SystemJob } from './system-jobs.js';
import type { Timing } from './timing.js';

export interface Job {
  id: string;
  key: string | null;
  system?: SystemJob;
  name: string;
  ownerId: string | null;
  work: Work | null;
  timing: Timing;
  makesUp: boolean;
  isPaused: boolean;
  settledUntil: string;
}

export interface Run extends RunView {
  jobId: string;
  errand: { personId: string; command: Command<'startOnSchedule' | 'copyOnSchedule'> } | null;
}

export async function addSystemJobs(db: Db, now: Date): Promise<void> {
  const rows = Object.entries(SYSTEM_JOBS).map(([key, { startsPaused = false }]) => ({
    key,
    isPaused: startsPaused,
    settledUntil: now,
  }));
  await db('scheduledJobs').insert(rows).onConflict('key').ignore();
}

/** With `isLocked`, until the transaction ends. */
export async function findJobs(db: Db, which: { id?: string; key?: string }, isLocked = false) {
  type Row = Omit<Job, 'timing'> & { timing: Timing | null; timeZone: string };
  const query = db('scheduledJobs')
    .select('*', db.raw('(select time_zone from company)'))
    .where(which);
  const rows: Row[] = await (isLocked ? query.forNoKeyUpdate() : query).orderBy(['name', 'id']);
  return rows.flatMap(({ timeZone, timing, ...row }): Job[] => {
    if (!row.key) return timing ? [{ ...row, timing }] : [];
    const system = SYSTEM_JOBS[row.key];
    if (!system) return [];
    const { name, recurrence } = system;
    return [{ ...row, system, name, timing: timing ?? { recurrence, timeZone } }];
  });
}

/** Whoever sees a job may change and run it. Somebody else's would lend them that person's rights. */
export const manages = (actor: Actor, { system, ownerId }: Job): boolean =>
  actor.isAdmin ||
  (can(actor, 'settings.manage') && (system ? !system.isAdminsOnly : ownerId === actor.id));

export async function demandJob(db: Db, actor: Actor, id: string, isLocked = false): Promise<Job> {
  demand(actor, 'settings.manage');
  const [job] = await findJobs(db, { id }, isLocked);
  if (job && manages(actor, job)) return job;
  throw missing('scheduled job');
}

/** Has the open pages of those who may see the scheduler read it again. */
export async function announce(trx: Db): Promise<void> {
  const managers = trx('grants')
    .join('roles', 'roles.id', 'grants.roleId')
    .select('personId')
    .whereRaw("'settings.manage' = any(roles.permissions)");
  const ids = await trx('people').where({ isAdmin: true }).orWhereIn('id', managers).pluck('id');
  await tell(trx, ids, 'scheduler');
}
