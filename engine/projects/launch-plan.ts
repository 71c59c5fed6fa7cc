import { randomUUID } from 'node:crypto';
import { WORKER_ROLE } from '../access/roles.js';
import { groupBy, known } from '../collections.js';
import { Plan } from '../planning/plan.js';
import { propagate, type Scheduling } from '../planning/propagate.js';
import { linearise } from '../process/linearise.js';
import { isStep, type ProcessModel } from '../process/model.js';
import type { Dependency, Task } from './models.js';
import { childOf, newTask } from './new-task.js';

/** The tree that a process makes under `root`, with every step still waiting. */
export function launchPlan(model: ProcessModel, root: Task, scheduling: Scheduling) {
  const outline = linearise(model);
  const byScope = groupBy(outline.tasks, (node) => node.scope);
  const tasks = new Map<string, Task>();
  const grow = (parent: Task, scope: string | null) => {
    for (const [index, node] of (byScope.get(scope) ?? []).entries()) {
      const task = newTask({
        ...childOf(parent),
        position: index + 1,
        kind: isStep(node) ? 'step' : 'group',
        status: 'waiting',
        name: node.name,
        processId: root.id,
        elementId: node.id,
        description: node.task.description,
        duration: isStep(node) ? node.task.duration : 1,
        estimateMinutes: node.task.estimateMinutes,
        role: isStep(node) ? (node.task.role ?? WORKER_ROLE) : null,
      });
      tasks.set(node.id, task);
      grow(task, node.id);
    }
  };
  grow(root, null);

  const dependencies = outline.links.map(({ from, to }): Dependency => ({
    id: randomUUID(),
    from: known(tasks, from).id,
    to: known(tasks, to).id,
    type: 'FS',
    lag: 0,
    fromProcess: true,
  }));
  const top: Task = {
    ...root,
    kind: 'process',
    processId: root.id,
    elementId: model.key,
    description: model.description,
  };
  const plan = new Plan([{ ...top, parentId: null }, ...tasks.values()], dependencies);
  const touched = [...tasks.values()].map((task) => task.id);
  propagate(plan, { touched, holdMilestones: true }, scheduling);
  return plan;
}
