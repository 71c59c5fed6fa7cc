/**
 * Statuses of the tasks that people drive. Changes flow down and forward. They reach a process as a
 * whole, and pass by its steps.
 */
import { conflict } from '../refusal.js';
import { hasBegun, isOpen, type Plan, type PlanTask, type Status } from './plan.js';

export const SETTABLE_STATUSES = ['active', 'done', 'suspended', 'failed', 'undefined'] as const;
export type SettableStatus = (typeof SETTABLE_STATUSES)[number];

const predecessors = (plan: Plan, task: PlanTask) =>
  plan.linksTo(task.id).flatMap((link) => (link.type === 'FS' ? plan.task(link.from) : []));

const successors = (plan: Plan, task: PlanTask) =>
  plan.linksFrom(task.id).flatMap((link) => (link.type === 'FS' ? plan.task(link.to) : []));

const isBehindUs = (task: PlanTask) => task.status === 'done' || task.status === 'skipped';
const isOneOf = (task: PlanTask, ...statuses: Status[]) => statuses.includes(task.status);

const takesPart = (task: PlanTask) => task.kind === 'task' || task.kind === 'process';

function isHeld(plan: Plan, task: PlanTask): boolean {
  if (hasBegun(task)) return false;
  const parent = plan.parent(task);
  return (!!parent && parent.status !== 'active') || !predecessors(plan, task).every(isBehindUs);
}

function set(task: PlanTask, status: Status, suspendedWith: string | null = null): void {
  Object.assign(task, { status, suspendedWith });
}

/** The nearest tasks below that take part, which in a process are those under its steps. */
const partsOf = (plan: Plan, task: PlanTask): PlanTask[] =>
  plan.children(task.id).flatMap((child) => (takesPart(child) ? child : partsOf(plan, child)));

/** `first`, and the children and successors that a change reaches through tasks that take it. */
function reached(plan: Plan, first: PlanTask, takes: (task: PlanTask) => boolean): PlanTask[] {
  const found = new Set([first]);
  for (const task of found) {
    for (const next of [...partsOf(plan, task), ...successors(plan, task)]) {
      if (takesPart(next) && takes(next)) found.add(next);
    }
  }
  return [...found];
}

/** Activates those of `tasks`, and of their descendants, that nothing holds any more. */
export function activateIfFree(draft: Plan, tasks: PlanTask[]): void {
  const candidates = new Set(tasks);
  for (const task of candidates) {
    if (!takesPart(task) || !isOneOf(task, 'waiting', 'undefined') || isHeld(draft, task)) continue;
    set(task, 'active');
    for (const child of draft.children(task.id)) {
      candidates.delete(child);
      candidates.add(child);
    }
  }
}

function sendBackToWaiting(draft: Plan, task: PlanTask): void {
  if (!takesPart(task) || hasBegun(task)) return;
  if (task.status === 'active') set(task, 'waiting');
  for (const child of draft.children(task.id)) sendBackToWaiting(draft, child);
}

/** For tasks with a new parent or predecessor: an active one may be held now, a waiting one free. */
export function holdOrFree(draft: Plan, tasks: PlanTask[]): void {
  for (const task of tasks) {
    const { suspendedWith } = task;
    if (suspendedWith && draft.find(suspendedWith)?.status !== 'suspended') set(task, 'waiting');
    if (task.status === 'active' && isHeld(draft, task)) sendBackToWaiting(draft, task);
  }
  activateIfFree(
    draft,
    tasks.filter((task) => task.status === 'waiting'),
  );
}

/** What people's tasks do when the process has changed the status of `steps`. */
export function followSteps(draft: Plan, steps: PlanTask[]): void {
  for (const step of steps) {
    const dependants = [...draft.children(step.id), ...successors(draft, step)];
    activateIfFree(
      draft,
      dependants.filter((task) => task.status === 'waiting'),
    );
    if (!isOneOf(step, 'waiting', 'active')) continue;
    for (const task of dependants) {
      if (task.status === 'active' && isHeld(draft, task)) sendBackToWaiting(draft, task);
    }
  }
}

function refuseIfWaitingFor(task: PlanTask, others: PlanTask[]): void {
  const open = others.find((other) => !isBehindUs(other));
  if (open) {
    const detail = `“${task.name}” follows “${open.name}”, which isn’t done. Finish that first.`;
    throw conflict('predecessor_not_done', detail, { taskId: open.id });
  }
}

function parentRefusal(parent: PlanTask, task: PlanTask) {
  const detail = `“${task.name}” is part of “${parent.name}”, which is ${parent.status}. Make that active first.`;
  return conflict('parent_not_active', detail, { taskId: parent.id });
}

function finish(draft: Plan, task: PlanTask): void {
  const branch = new Set(draft.branch(task.id));
  const stays = (child: PlanTask) =>
    child.status === 'failed' || (child.kind !== 'task' && !isOpen(child));
  const closingUnder = (parent: PlanTask): PlanTask[] => [
    parent,
    ...draft.children(parent.id).flatMap((child) => (stays(child) ? [] : closingUnder(child))),
  ];
  const closing = closingUnder(task).filter((each) => each.status !== 'done');
  const running = closing.find((each) => each.kind !== 'task');
  if (running) {
    const detail = `“${task.name}” holds the process “${running.name}”, which isn’t over. Finish or stop that first.`;
    throw conflict('process_running', detail, { taskId: running.id });
  }
  for (const each of closing) {
    refuseIfWaitingFor(
      each,
      predecessors(draft, each).filter((other) => !branch.has(other)),
    );
  }
  for (const each of closing) set(each, 'done');
  resumeWith(draft, closing);
  activateIfFree(
    draft,
    closing.flatMap((each) => successors(draft, each)),
  );
}

function resumeWith(draft: Plan, causes: PlanTask[]): void {
  const ids = new Set<string | null>(causes.map((task) => task.id));
  const resuming = draft.tasks.filter((task) => ids.has(task.suspendedWith));
  for (const task of resuming) set(task, 'waiting');
  // What another suspension holds as well stays suspended, with that one.
  const freed = new Set(resuming);
  for (const task of resuming) {
    const neighbours = [draft.parent(task), ...predecessors(draft, task)];
    const other =
      task.status === 'waiting' && neighbours.find((each) => each?.status === 'suspended');
    if (!other) continue;
    const isFreed = (each: PlanTask) => freed.has(each) && each.status === 'waiting';
    for (const each of reached(draft, task, isFreed))
      set(each, 'suspended', other.suspendedWith ?? other.id);
  }
  activateIfFree(draft, resuming);
}

function activate(draft: Plan, task: PlanTask): void {
  refuseIfWaitingFor(task, predecessors(draft, task));
  const parent = draft.parent(task);
  if (parent && parent.status !== 'active') throw parentRefusal(parent, task);
  if (task.status === 'done') {
    const goesBack = (other: PlanTask) => other.kind === 'task' && other.status !== 'failed';
    for (const successor of successors(draft, task).filter(goesBack)) {
      for (const each of reached(draft, successor, goesBack)) set(each, 'waiting');
    }
  }
  set(task, 'active');
  resumeWith(draft, [task]);
  activateIfFree(draft, draft.children(task.id));
}

function suspend(draft: Plan, task: PlanTask): void {
  const parent = draft.parent(task);
  if (parent && isOneOf(parent, 'done', 'failed', 'undefined')) throw parentRefusal(parent, task);
  for (const each of reached(draft, task, (other) => isOneOf(other, 'active', 'waiting'))) {
    set(each, 'suspended', each === task ? null : task.id);
  }
}

function fail(draft: Plan, task: PlanTask): void {
  const takes = (other: PlanTask) => isOneOf(other, 'active', 'waiting', 'suspended');
  for (const each of reached(draft, task, takes)) {
    set(each, 'failed');
    // A process that has begun is stopped by its engine, which then says what became of its steps.
    if (each.kind !== 'process' || hasBegun(each)) continue;
    for (const step of draft.branch(each.id)) if (!takesPart(step)) set(step, 'skipped');
  }
}

export function setStatus<T extends PlanTask>(
  plan: Plan<T>,
  id: string,
  status: SettableStatus,
): Plan<T> {
  const draft = plan.draft();
  const task = draft.task(id);
  if (task.status === status) return draft;
  if (status === 'done') finish(draft, task);
  else if (status === 'active') activate(draft, task);
  else if (status === 'suspended') suspend(draft, task);
  else if (status === 'failed') fail(draft, task);
  else for (const each of reached(draft, task, ({ kind }) => kind === 'task')) set(each, status);
  return draft;
}
