import { known } from '../collections.js';
import { type Progressing, progressOf, type Work } from '../planning/progress.js';
import type { Db } from '../store/connection.js';

/** A task's estimate is that of its enabled assignments or, if they have none, its own. */
const WORK = `
  with recursive branch as (
    select id as top, id, estimate_minutes from tasks where id = any(?)
    union all
    select top, t.id, t.estimate_minutes from branch join tasks t on t.parent_id = branch.id
  )
  select top as id,
         coalesce(sum((select sum(minutes) from worklogs where task_id = branch.id)), 0) as done,
         coalesce(sum(coalesce(
           (select sum(estimate_minutes) from assignments where task_id = branch.id and is_enabled),
           estimate_minutes)), 0) as estimated
    from branch group by top`;

export async function workOf(db: Db, ids: string[]): Promise<Map<string, Work>> {
  const rows: (Work & { id: string })[] = ids.length ? (await db.raw(WORK, [ids])).rows : [];
  return new Map(rows.map(({ id, ...work }) => [id, work]));
}

/** Gives a function from any of `tasks` to its progress. */
export async function progressFinder<T extends Progressing & { id: string }>(db: Db, tasks: T[]) {
  const work = await workOf(
    db,
    tasks.filter((task) => task.progressByWorklog).map(({ id }) => id),
  );
  return (task: T) => progressOf(task, work.get(task.id));
}

const ESTIMATED = `id in (
  with recursive lineage as (
    select id, parent_id from tasks where id = any(?)
    union
    select t.id, t.parent_id from lineage join tasks t on t.id = lineage.parent_id
  )
  select id from lineage
) and coalesce(
  (select sum(estimate_minutes) from assignments where task_id = tasks.id and is_enabled),
  estimate_minutes) > 0`;

/** Of these tasks and those above them, the ones with an estimate of their own that work has passed. */
export async function exceededEstimates(db: Db, ids: string[]) {
  const tasks: { id: string; projectId: string }[] = await db('tasks')
    .select('id', 'projectId')
    .whereRaw(ESTIMATED, [ids]);
  const work = await workOf(
    db,
    tasks.map(({ id }) => id),
  );
  return tasks.filter(({ id }) => known(work, id).done > known(work, id).estimated);
}
