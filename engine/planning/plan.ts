import type { Day } from '../calendar/days.js';
import { byId, groupBy, known } from '../collections.js';

export const STATUSES = [
  'waiting',
  'active',
  'done',
  'skipped',
  'failed',
  'suspended',
  'undefined',
] as const;
export type Status = (typeof STATUSES)[number];

export const LINK_TYPES = ['FS', 'SS', 'FF', 'SF'] as const;
export type LinkType = (typeof LINK_TYPES)[number];

/** People drive a `task`. The process drives a `step`, and a `group`: its root or a sub-process. */
export const TASK_KINDS = ['task', 'step', 'group'] as const;
export type TaskKind = (typeof TASK_KINDS)[number];

export interface PlanTask {
  id: string;
  parentId: string | null;
  kind: TaskKind;
  name: string;
  status: Status;
  start: Day;
  end: Day;
  duration: number;
  notBefore: Day | null;
  startIsMilestone: boolean;
  endIsMilestone: boolean;
  /** The process has run past the task's milestone. */
  atRisk: boolean;
  /** The task whose suspension suspended this one. */
  suspendedWith: string | null;
}

export interface Link {
  from: string;
  to: string;
  type: LinkType;
  lag: number;
}

/** A project's tasks and links. Rules never change a plan; they change a `draft()` of it. */
export class Plan<T extends PlanTask = PlanTask> {
  private readonly byId;
  private readonly byParent;
  private readonly byTo;
  private readonly byFrom;

  constructor(
    readonly tasks: T[],
    readonly links: Link[],
  ) {
    this.byId = byId(tasks);
    this.byParent = groupBy(tasks, (task) => task.parentId);
    this.byTo = groupBy(links, (link) => link.to);
    this.byFrom = groupBy(links, (link) => link.from);
  }

  find = (id: string): T | undefined => this.byId.get(id);
  task = (id: string): T => known(this.byId, id);
  parent = (task: PlanTask): T | undefined =>
    task.parentId ? this.task(task.parentId) : undefined;
  children = (id: string | null): T[] => this.byParent.get(id) ?? [];
  linksTo = (id: string): Link[] => this.byTo.get(id) ?? [];
  linksFrom = (id: string): Link[] => this.byFrom.get(id) ?? [];

  /** The task, its parent, and so on up to the root. */
  lineage(id: string): T[] {
    const lineage = [];
    for (let task = this.find(id); task; task = this.parent(task)) lineage.push(task);
    return lineage;
  }

  /** The task and its descendants, in the order of the tree. */
  branch(id: string): T[] {
    return [this.task(id), ...this.children(id).flatMap((child) => this.branch(child.id))];
  }

  draft({ tasks = this.tasks, links = this.links } = {}): Plan<T> {
    return new Plan(
      tasks.map((task) => ({ ...task })),
      links,
    );
  }
}

/** A step that has begun has dates that happened; propagation leaves them alone. */
export const hasBegun = (task: PlanTask): boolean =>
  task.kind !== 'task' && task.status !== 'waiting' && task.status !== 'skipped';

export const spelledOut = (tasks: PlanTask[]): string =>
  tasks.map((task) => `“${task.name}”`).join(' → ');
