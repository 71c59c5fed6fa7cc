import { closure, graphOf } from './graph.js';
import type { ProcessModel, ProcessNode, TaskTemplate } from './model.js';

export type TaskNode = ProcessNode & { task: TaskTemplate };

export interface Outline {
  /** In the order of the tree: parents before their children, upstream first. */
  tasks: TaskNode[];
  /** Finish-to-start, between element ids. */
  links: { from: string; to: string }[];
}

/** Straightens a process into the tasks of a tree and the dependencies between them. */
export function linearise(model: ProcessModel): Outline {
  const graph = graphOf(model);
  const tasks = graph.order.filter((node): node is TaskNode => !!node.task);
  const links = tasks.flatMap(({ id: from }) => {
    const reached = closure(from, (id) =>
      id === from || !graph.node(id).task ? graph.next(id) : [],
    );
    return [...reached]
      .filter((to) => to !== from && graph.node(to).task)
      .map((to) => ({ from, to }));
  });
  return { tasks, links };
}

/** The working days that one run of an activity (null: of the process) is planned to take. */
export function plannedDays(model: ProcessModel, activity: ProcessNode | null): number {
  if (activity && activity.kind !== 'subProcess') return activity.task?.duration ?? 0;
  const graph = graphOf(model);
  const starts = new Map<string, number>();
  let longest = 1;
  for (const node of graph.order.filter(({ scope }) => scope === (activity?.id ?? null))) {
    const end = (starts.get(node.id) ?? 0) + plannedDays(model, node);
    for (const next of graph.next(node.id)) starts.set(next, Math.max(starts.get(next) ?? 0, end));
    longest = Math.max(longest, end);
  }
  return longest;
}
