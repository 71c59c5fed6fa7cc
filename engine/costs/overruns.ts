/** Raises `budget.exceeded` once for each time that a branch's costs pass its budget. */
import type { Changes } from '../projects/changes.js';
import { Writes } from '../store/bulk.js';
import type { Db } from '../store/connection.js';
import { announcement } from '../store/outbox.js';
import { ownFigures } from './own-figures.js';
import { isOver, rollUp } from './roll-up.js';

/** A project's living tasks, parents first; or none, if it has no budget and had no overrun. */
const WATCHED = `
  with recursive tree as (
    select id, parent_id, 0 as depth from tasks
     where id = :projectId and deletion_id is null and exists (
       select from (select task_id from budgets union all select task_id from overruns) marked
         join tasks t on t.id = marked.task_id
        where t.project_id = :projectId)
    union all
    select t.id, t.parent_id, depth + 1 from tree join tasks t on t.parent_id = tree.id
  )
  select id, parent_id as "parentId", id in (select task_id from overruns) as "wasOver"
    from tree order by depth`;

type Watched = { id: string; parentId: string | null; wasOver: boolean };

async function watchProject(trx: Db, projectId: string, at: Date): Promise<void> {
  // Or else two costs that pass the budget only together would each miss the other.
  await trx.raw("select pg_advisory_xact_lock(hashtext('espalier budgets'), hashtext(?))", [
    projectId,
  ]);
  const { rows: tasks } = await trx.raw<{ rows: Watched[] }>(WATCHED, { projectId });
  if (!tasks.length) return;
  const ids = tasks.map(({ id }) => id);
  const totals = rollUp(tasks, await ownFigures(trx, ids));
  const over = new Set([...totals].filter(([, total]) => isOver(total)).map(([id]) => id));
  const passed = tasks.filter(({ id, wasOver }) => !wasOver && over.has(id));
  const mended = tasks.filter(({ id, wasOver }) => wasOver && !over.has(id)).map(({ id }) => id);

  const writes = new Writes();
  const marks = passed.map(({ id }) => ({ taskId: id }));
  if (mended.length) writes.add('delete from overruns where task_id = any(?)', mended);
  writes.insert('overruns', marks, { skipConflicts: true });
  // In nobody's name, so that whoever caused it hears of it too.
  const event = { type: 'budget.exceeded', projectId, personId: null, at };
  writes.insert(
    'outbox',
    marks.map((data) => ({ ...event, data })),
  );
  await writes.flush(trx, marks.length ? announcement(trx, projectId) : undefined);
}

export async function watchProjects(trx: Db, projectIds: string[], now: Date): Promise<void> {
  for (const id of [...new Set(projectIds)].sort()) await watchProject(trx, id, now);
}

/** The projects whose sums a command has changed by moving, deleting or restoring tasks. */
export function reshapedBy({ tasks }: Changes): string[] {
  return tasks.flatMap(({ was, now }) =>
    was && (was.parentId !== now.parentId || was.deletionId) ? [was.projectId, now.projectId] : [],
  );
}
