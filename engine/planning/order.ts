import { known } from '../collections.js';
import { conflict } from '../refusal.js';
import { type Plan, type PlanTask, type Shape, spelledOut } from './plan.js';

export interface Moment<T> {
  task: T;
  edge: 'start' | 'end';
}

/** A start waits for the parent's start and the predecessors; an end for the children's ends. */
function prerequisites<T extends PlanTask>(plan: Plan<T>, { task, edge }: Moment<T>): Moment<T>[] {
  const endOf = (other: T): Moment<T> => ({ task: other, edge: 'end' });
  if (edge === 'end') return [{ task, edge: 'start' }, ...plan.children(task.id).map(endOf)];
  const parent = plan.parent(task);
  const predecessors = plan.linksTo(task.id).map((link) => endOf(plan.task(link.from)));
  return parent ? [{ task: parent, edge: 'start' }, ...predecessors] : predecessors;
}

function cycleRefusal(moments: Moment<PlanTask>[]) {
  const tasks = moments.map((moment) => moment.task).reverse();
  const chain = tasks.filter((task, index) => task !== tasks[index - 1]);
  return conflict('dependency_cycle', `That would make a cycle: ${spelledOut(chain)}.`, {
    chain: chain.map((task) => task.id),
  });
}

/** It keeps its own stack, so that a chain of any length fits. */
function sorted<T extends PlanTask>(plan: Plan<T>): Moment<T>[] {
  const order: Moment<T>[] = [];
  const finished = { start: new Map<T, boolean>(), end: new Map<T, boolean>() };
  const path: { moment: Moment<T>; pending: Moment<T>[] }[] = [];
  const visit = (moment: Moment<T>) => {
    const state = finished[moment.edge].get(moment.task);
    if (state === false) {
      const moments = path.map((entry) => entry.moment);
      const first = moments.findIndex((m) => m.task === moment.task && m.edge === moment.edge);
      throw cycleRefusal([...moments.slice(first), moment]);
    }
    if (state) return;
    finished[moment.edge].set(moment.task, false);
    path.push({ moment, pending: prerequisites(plan, moment) });
  };
  for (const task of plan.tasks) {
    visit({ task, edge: 'end' });
    for (let top; (top = path.at(-1));) {
      const next = top.pending.pop();
      if (next) {
        visit(next);
      } else {
        finished[top.moment.edge].set(top.moment.task, true);
        order.push(top.moment);
        path.pop();
      }
    }
  }
  return order;
}

const orders = new WeakMap<Shape, { index: number; edge: Moment<PlanTask>['edge'] }[]>();

/**
 * Every task's start and end, each after all that it depends on. Refuses a cycle, also one through
 * parents.
 */
export function schedulingOrder<T extends PlanTask>(plan: Plan<T>): Moment<T>[] {
  const { shape } = plan;
  const order =
    orders.get(shape) ??
    sorted(plan).map(({ task, edge }) => ({ index: known(shape.indexOf, task.id), edge }));
  orders.set(shape, order);
  return order.map(({ index, edge }) => ({ task: plan.at(index), edge }));
}
