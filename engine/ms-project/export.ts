import type { Actor } from '../access/rule.js';
import { fromPlan, type Staffing } from '../exchange/from-plan.js';
import { readPlan } from '../projects/read-plan.js';
import type { Db } from '../store/connection.js';
import { demandTask } from '../tasks/queries.js';
import { progressFinder } from '../worklogs/work.js';
import { writeMpx } from './mpx/write.js';
import type { Format } from './schemas.js';
import { writeMspdi } from './xml/write.js';

/** Those who only follow a task are no resources of it. */
const staffingOf = (db: Db, taskIds: string[]): Promise<Staffing[]> =>
  db('assignments')
    .join('people', 'people.id', 'resourceId')
    .join('roles', 'roles.id', 'roleId')
    .select('taskId', 'resourceId', 'people.name', db.raw('sum(estimate_minutes)::int as minutes'))
    .whereRaw("task_id = any(?) and is_enabled and 'work.log' = any(permissions)", [taskIds])
    .groupBy('taskId', 'resourceId', 'people.name')
    .orderBy('people.name');

/** As much of a project, or of any branch, as the actor may read. */
export async function exportPlan(db: Db, actor: Actor, id: string, format: Format, now: Date) {
  const { projectId } = await demandTask(db, actor, id, 'task.read', 'project');
  const { tree, time } = await readPlan(db, actor, projectId, now);
  const top = tree.demand('task.read', id, 'project');
  const readable = tree.readable(tree.plan.branch(id));
  const progress = await progressFinder(db, readable);
  const tasks = readable.map((task) => ({ ...task, progress: progress(task) }));
  const staffing = await staffingOf(
    db,
    tasks.map((task) => task.id),
  );
  const outline = fromPlan(tree.plan, tasks, staffing, time.pattern);
  const name = top.name.replace(/[\\/:*?"<>|\p{Cc}]+/gu, ' ').trim() || 'plan';
  return format === 'mpx'
    ? { name: `${name}.mpx`, type: 'application/x-project', bytes: writeMpx(outline) }
    : { name: `${name}.xml`, type: 'application/xml', bytes: writeMspdi(outline) };
}
