import type { Db } from '../store/connection.js';
import { PREPARED } from '../store/prepared.js';

export interface Schedule {
  /** When the project next has something to do, in milliseconds since 1970. */
  dueAt: number | null;
  /** It is closed or deleted, or never existed. */
  isOver: boolean;
}

/** The jobs of processes that run, for a query that has `jobs`. */
export const OF_RUNNING_PROCESS = `
  from jobs join processes p on p.id = jobs.process_id join tasks top on top.id = p.id
 where top.status = 'active' and top.deletion_id is null`;

/** `hasJobs` tells whether some job, of any project, has no workflow yet. */
export async function scheduleOf(db: Db, projectId: string, now: Date) {
  type Row = { dueAt: string | null; status: string; hasOutcome: boolean; hasJobs: boolean };
  const row: Row | undefined = await db('projects')
    .join('tasks', 'tasks.id', 'projects.id')
    .first('dueAt', 'status')
    .select(
      db.raw(`exists (select ${OF_RUNNING_PROCESS}
                         and p.project_id = projects.id and jobs.state = 'finished') as has_outcome`),
      db.raw(
        "exists (select from jobs where state = 'pending' and started_at is null) as has_jobs",
      ),
    )
    .where({ 'projects.id': projectId, deletionId: null })
    .options(PREPARED);
  const dueAt = row?.dueAt ? Date.parse(row.dueAt) : null;
  const schedule: Schedule = {
    dueAt: row?.hasOutcome ? now.getTime() : dueAt,
    isOver: !row || (!row.dueAt && (row.status === 'done' || row.status === 'failed')),
  };
  return { schedule, hasJobs: !!row?.hasJobs };
}

export async function projectsDueBy(db: Db, time: Date): Promise<string[]> {
  const due: string[] = await db('projects')
    .where('dueAt', '<=', time)
    .orderBy('dueAt')
    .pluck('id');
  const { rows } = await db.raw<{ rows: { id: string }[] }>(
    `select distinct p.project_id as id ${OF_RUNNING_PROCESS} and jobs.state = 'finished'`,
  );
  return [...new Set([...due, ...rows.map((row) => row.id)])];
}
