import { randomUUID } from 'node:crypto';
import { WORKER_ROLE } from '../access/roles.js';
import { groupBy, known } from '../collections.js';
import { Plan } from '../planning/plan.js';
import { propagate, type Scheduling } from '../planning/propagate.js';
import { linearise, type TaskNode } from '../process/linearise.js';
import { isStep, type ProcessModel } from '../process/model.js';
import type { Dependency, Task } from './models.js';
import { childOf, newTask } from './new-task.js';

/** What a task takes from its element. */
export function fieldsFrom(node: TaskNode) {
  const { description, duration, estimateMinutes, role } = node.task;
  return {
    kind: isStep(node) ? ('step' as const) : ('group' as const),
    name: node.name,
    description,
    // A group fits its children, but a multi-instance activity has none until it begins.
    plannedDuration: isStep(node) || node.multi ? duration : 1,
    estimateMinutes,
    role: isStep(node) ? (role ?? WORKER_ROLE) : null,
  };
}

/** The tasks that a process has made, by element id. */
export const tasksByElement = (plan: Plan<Task>, processId: string) =>
  new Map(
    plan
      .branch(processId)
      .filter((task) => task.processId === processId && task.id !== processId)
      .map((task) => [task.elementId ?? '', task]),
  );

const pairOf = ({ from, to }: Pick<Dependency, 'from' | 'to'>) => `${from} ${to}`;

/**
 * Gives a process's branch the tasks, the nesting and the links that `model` makes. Tasks that it
 * has already are kept; new ones wait. It plans no dates.
 */
export function fitTree(plan: Plan<Task>, processId: string, model: ProcessModel): Plan<Task> {
  const outline = linearise(model);
  const byScope = groupBy(outline.tasks, (node) => node.scope);
  const existing = tasksByElement(plan, processId);
  const tasks = new Map<string, Task>();
  const grow = (parent: Task, scope: string | null) => {
    for (const [index, node] of (byScope.get(scope) ?? []).entries()) {
      const fields = fieldsFrom(node);
      const own = { processId, elementId: node.id, duration: fields.plannedDuration };
      const task =
        existing.get(node.id) ??
        newTask({ ...childOf(parent), ...fields, ...own, status: 'waiting' });
      tasks.set(node.id, { ...task, parentId: parent.id, position: index + 1 });
      grow(task, node.id);
    }
  };
  grow(plan.task(processId), null);

  const branch = new Set(plan.branch(processId).map((task) => task.id));
  const isFlow = (link: Dependency) => link.fromProcess && branch.has(link.to);
  const earlier = new Map(plan.links.filter(isFlow).map((link) => [pairOf(link), link]));
  const flows = outline.links.map((link): Dependency => {
    const ends = { from: known(tasks, link.from).id, to: known(tasks, link.to).id };
    const fresh = { id: randomUUID(), ...ends, type: 'FS', lag: 0, fromProcess: true } as const;
    return earlier.get(pairOf(ends)) ?? fresh;
  });
  const pairs = new Set(flows.map(pairOf));
  const links = plan.links.filter((link) => !isFlow(link) && !pairs.has(pairOf(link)));
  const others = plan.tasks.filter(
    (task) => !(branch.has(task.id) && task.id !== processId && tasks.has(task.elementId ?? '')),
  );
  const all = [...others.map((task) => ({ ...task })), ...tasks.values()];
  return new Plan(
    all.sort((a, b) => a.position - b.position),
    [...links, ...flows],
  );
}

/** The tree that a process makes under `root`, with every step still waiting. Its first task is that. */
export function launchPlan(model: ProcessModel, root: Task, scheduling: Scheduling) {
  const { key: elementId, description } = model;
  const top: Task = {
    ...root,
    parentId: null,
    kind: 'process',
    processId: root.id,
    elementId,
    description,
  };
  const fitted = fitTree(new Plan([top], []), top.id, model);
  const plan = new Plan(fitted.branch(top.id), fitted.links);
  const touched = plan.tasks.slice(1).map((task) => task.id);
  propagate(plan, { touched, holdMilestones: true }, scheduling);
  return plan;
}
