import { type Actor, can } from '../access/rule.js';
import { listAssignments } from '../assignments/queries.js';
import { variancesOf } from '../baselines/queries.js';
import type { CompanyTime } from '../calendar/company.js';
import { progressOf } from '../planning/progress.js';
import type { Task } from '../projects/models.js';
import { readPlan } from '../projects/read-plan.js';
import { projectIdOf, type Tree } from '../projects/tree.js';
import type { Db } from '../store/connection.js';
import { TaskType } from '../task-types/types.js';
import { workOf } from '../worklogs/work.js';
import { reportableStatuses, statusesOnOffer } from './change-status.js';
import { maySwitchPassing } from './set-access.js';

function milestonesOf(tree: Tree, id: string) {
  const pinned = tree.plan
    .branch(id)
    .filter((task) => task.startIsMilestone || task.endIsMilestone);
  return tree
    .readable(pinned)
    .flatMap((task) =>
      (['start', 'end'] as const)
        .filter((edge) => task[`${edge}IsMilestone`])
        .map((edge) => ({ ...task, edge, day: task[edge] })),
    )
    .sort((a, b) => a.day.localeCompare(b.day));
}

function elapsedOf({ start, duration }: Task, { calendar, today }: CompanyTime): number {
  const days = calendar.startIndex(today) - calendar.startIndex(start);
  return Math.min(100, Math.max(0, Math.round((100 * days) / Math.max(1, duration))));
}

function abilities(tree: Tree, actor: Actor, task: Task) {
  const { id, kind, parentId } = task;
  const isWhole = kind === 'task' || kind === 'process';
  const isPlain = tree.plan.lineage(id).every((each) => each.kind === 'task');
  return {
    edit: tree.can('task.edit', id),
    report: !!parentId && tree.can('task.report', id),
    add: tree.can('task.add', id),
    assign: tree.can('task.assign', id),
    move: isWhole && !!parentId && tree.can('task.edit', id),
    delete: isWhole && tree.can('task.delete', id),
    comment: tree.can('task.comment', id),
    writeDocuments: tree.can('document.write', id),
    logWork: tree.can('work.log', id),
    switchPassing: maySwitchPassing(tree, task),
    seeCosts: tree.can('cost.read', id),
    startProcess: isPlain && tree.can('process.manage', id) && can(actor, 'definition.read'),
  };
}

function statusesFor(task: Task, may: { edit: boolean; report: boolean }) {
  return statusesOnOffer(task).filter((status) => {
    // What waits becomes active by itself, once nothing holds it.
    if (status === 'active' && task.status === 'waiting') return false;
    return may.edit || (may.report && reportableStatuses(task).includes(status));
  });
}

export async function readTask(db: Db, actor: Actor, id: string, now: Date) {
  const { tree, time, slack } = await readPlan(db, actor, await projectIdOf(db, 'tasks', id), now);
  const { plan } = tree;
  const task = tree.demand('task.read', id);
  const may = abilities(tree, actor, task);
  const work = (await workOf(db, [id])).get(id) ?? { done: 0, estimated: 0 };
  const linked = (end: 'from' | 'to') =>
    (end === 'from' ? plan.linksTo(id) : plan.linksFrom(id))
      .filter((link) => tree.can('task.read', link[end]))
      .map((link) => ({ ...link, task: plan.task(link[end]) }));
  return {
    ...task,
    type: (task.typeId && (await TaskType.query(db).findById(task.typeId))) || null,
    progress: progressOf(task, work),
    typedProgress: task.progress,
    elapsed: elapsedOf(task, time),
    work,
    slack: slack(id),
    path: tree.readable(plan.lineage(id).slice(1).reverse()),
    children: tree.readable(plan.children(id)).length,
    predecessors: linked('from'),
    successors: linked('to'),
    milestones: milestonesOf(tree, id),
    assignments: (await listAssignments(db, { taskId: id })).map((assignment) => ({
      ...assignment,
      hourlyCost: may.seeCosts ? assignment.hourlyCost : undefined,
    })),
    baselines: await variancesOf(db, task, time.calendar),
    canEdit: may.edit,
    can: may,
    statuses: statusesFor(task, may),
  };
}
