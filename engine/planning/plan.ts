import type { Day } from '../calendar/days.js';
import { groupBy, known } from '../collections.js';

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

export const CLOSED_STATUSES: Status[] = ['done', 'failed', 'skipped'];

export const isOpen = ({ status }: { status: Status }) => !CLOSED_STATUSES.includes(status);

export const LINK_TYPES = ['FS', 'SS', 'FF', 'SF'] as const;
export type LinkType = (typeof LINK_TYPES)[number];

/** People drive a `task`. A `process` drives its `step`s, and a `group` for each sub-process. */
export const TASK_KINDS = ['task', 'process', 'step', 'group'] as const;
export type TaskKind = (typeof TASK_KINDS)[number];

export interface PlanTask {
  id: string;
  parentId: string | null;
  /** Orders siblings. It needn't be whole. */
  position: number;
  kind: TaskKind;
  name: string;
  status: Status;
  /** How often a process has made it active. */
  pass: number;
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
  id: string;
  from: string;
  to: string;
  type: LinkType;
  lag: number;
  /** It is a flow of a process. */
  fromProcess: boolean;
}

/** What is under what, and what is linked. Drafts that change neither share it with their plan. */
export class Shape {
  readonly indexOf = new Map<string, number>();
  readonly children;
  readonly linksTo;
  readonly linksFrom;

  constructor(tasks: PlanTask[], links: Link[]) {
    tasks.forEach((task, index) => this.indexOf.set(task.id, index));
    this.children = groupBy(tasks.keys(), (index) => tasks[index]?.parentId);
    this.linksTo = groupBy(links, (link) => link.to);
    this.linksFrom = groupBy(links, (link) => link.from);
  }
}

/** A project's tasks and links. Rules never change a plan; they change a `draft()` of it. */
export class Plan<T extends PlanTask = PlanTask> {
  constructor(
    /** Siblings come in their order. */
    readonly tasks: T[],
    readonly links: Link[],
    readonly shape = new Shape(tasks, links),
  ) {}

  at = (index: number): T => this.tasks[index] as T;
  find = (id: string): T | undefined => this.tasks[this.shape.indexOf.get(id) ?? -1];
  task = (id: string): T => this.at(known(this.shape.indexOf, id));
  parent = (task: PlanTask): T | undefined =>
    task.parentId ? this.task(task.parentId) : undefined;
  children = (id: string | null): T[] => this.shape.children.get(id)?.map(this.at) ?? [];
  isParent = (id: string): boolean => this.shape.children.has(id);
  linksTo = (id: string): Link[] => this.shape.linksTo.get(id) ?? [];
  linksFrom = (id: string): Link[] => this.shape.linksFrom.get(id) ?? [];

  /** The task, its parent, and so on up to the root. */
  lineage(id: string): T[] {
    const lineage = [];
    for (let task = this.find(id); task; task = this.parent(task)) lineage.push(task);
    return lineage;
  }

  /** The task and its descendants, in the order of the tree. */
  branch(id: string): T[] {
    const branch: T[] = [];
    const visit = (task: T) => {
      branch.push(task);
      this.children(task.id).forEach(visit);
    };
    visit(this.task(id));
    return branch;
  }

  draft({ tasks = this.tasks, links = this.links } = {}): Plan<T> {
    const copies = tasks.map((task) => ({ ...task }));
    const isSame = tasks === this.tasks && links === this.links;
    return new Plan(copies, links, isSame ? this.shape : undefined);
  }
}

/** What a process has begun has dates that happened; propagation leaves them alone. */
export function hasBegun({ kind, status, pass }: PlanTask): boolean {
  if (kind === 'process') return pass > 0;
  return kind !== 'task' && status !== 'waiting' && status !== 'skipped';
}

const NAMED_AT_EACH_END = 5;

export function spelledOut(tasks: PlanTask[]): string {
  const names = tasks.map((task) => `“${task.name}”`);
  const between = names.length - 2 * NAMED_AT_EACH_END;
  if (between > 1) names.splice(NAMED_AT_EACH_END, between, `${between} more tasks`);
  return names.join(' → ');
}

/** The ids of the tasks above a process that has begun. Its facts hold their starts in place too. */
export function anchoredIn(plan: Plan): Set<string> {
  const begun = plan.tasks.filter((task) => task.kind === 'process' && hasBegun(task));
  return new Set(begun.flatMap(({ id }) => plan.lineage(id).map((task) => task.id)));
}
