import type { CalendarPattern } from '../calendar/working-days.js';
import { groupBy } from '../collections.js';
import type { Plan } from '../planning/plan.js';
import type { Task } from '../projects/models.js';
import type { Outline, Row } from './outline.js';

export interface Staffing {
  taskId: string;
  resourceId: string;
  name: string;
  minutes: number | null;
}

/**
 * `tasks` are a branch in the order of the tree, with gaps. What is below a gap moves up, and no
 * link leads into one. Keys count from 0, the top's.
 */
export function fromPlan(
  plan: Plan<Task>,
  tasks: Task[],
  staffing: Staffing[],
  calendar: CalendarPattern,
): Outline {
  const keys = new Map(tasks.map((task, at) => [task.id, String(at)]));
  const resources = new Map<string, { key: string; name: string }>();
  const byTask = groupBy(staffing, (each) => each.taskId);
  const assignmentOf = ({ resourceId, name, minutes }: Staffing) => {
    const resource = resources.get(resourceId) ?? { key: String(resources.size + 1), name };
    resources.set(resourceId, resource);
    return { resource: resource.key, minutes };
  };
  const [top, ...rows] = tasks.map((task, at): Row => {
    const { name, start, end, progress, startIsMilestone, endIsMilestone } = task;
    const assignments = (byTask.get(task.id) ?? []).map(assignmentOf);
    const assigned = assignments.reduce((sum, each) => sum + (each.minutes ?? 0), 0);
    const isLinked = plan.linksTo(task.id).some((link) => keys.has(link.from));
    // MS Project would pull a task that nothing holds to the start of the project.
    const heldAt = at && !plan.isParent(task.id) ? start : null;
    return {
      ...{ key: String(at), name, start, end, progress, startIsMilestone, endIsMilestone },
      level: plan.lineage(task.id).filter(({ id }) => keys.has(id)).length - 1,
      notes: task.description,
      days: Math.max(1, task.duration),
      notBefore: isLinked ? task.notBefore : heldAt,
      minutes: assigned || task.estimateMinutes,
      assignments,
    };
  });
  const links = plan.links.flatMap(({ type, lag, ...ids }) => {
    const [from, to] = [keys.get(ids.from), keys.get(ids.to)];
    return from && to ? [{ from, to, type, lag }] : [];
  });
  return {
    top: top as Row,
    rows,
    links,
    resources: [...resources.values()],
    calendar,
    warnings: [],
  };
}
