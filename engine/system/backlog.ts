import { OF_RUNNING_PROCESS } from '../projects/schedule.js';
import type { Db } from '../store/connection.js';

/** Upkeep comes every minute, so what is this late has been missed several times. */
export const LATE_MS = 5 * 60_000;

export interface Backlog {
  lateTimers: number;
  pendingActions: number;
  incidents: number;
  /** By a system job's key: when it last ended well. */
  doneAt: Record<string, string | undefined>;
}

/** What the background owes, for the checks and the metrics. */
export async function backlogOf(db: Db, now: Date): Promise<Backlog> {
  const { rows } = await db.raw<{ rows: [Backlog] }>(
    `select (select count(*)::int from projects where due_at < ?) as "lateTimers",
            (select count(*)::int ${OF_RUNNING_PROCESS} and jobs.state = 'pending') as "pendingActions",
            (select count(*)::int ${OF_RUNNING_PROCESS} and jobs.state = 'incident') as incidents,
            (select coalesce(json_object_agg(key, at), '{}') from (
               select key, max(ended_at) as at from scheduled_runs join scheduled_jobs j on j.id = job_id
                where key is not null and state = 'done' group by key) done) as "doneAt"`,
    [new Date(now.getTime() - LATE_MS)],
  );
  return rows[0];
}
