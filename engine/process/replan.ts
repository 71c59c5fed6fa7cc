import { type Day, laterDay } from '../calendar/days.js';
import type { WorkingDays } from '../calendar/working-days.js';
import { isOpen, type Plan, type PlanTask } from '../planning/plan.js';
import { propagate, type Scheduling } from '../planning/propagate.js';
import { followSteps } from '../planning/statuses.js';
import type { Advance } from './advance.js';
import type { Happening, StepStatus } from './state.js';

export interface ProcessTask extends PlanTask {
  elementId: string | null;
  progress: number;
  /** What a step is given each time it is planned; `duration` is what this pass takes. */
  plannedDuration: number;
  /** The days of its last completed pass. */
  doneStart: Day | null;
  doneEnd: Day | null;
}

export interface Replanning extends Scheduling {
  today: Day;
}

function setDays(task: PlanTask, start: Day, end: Day, calendar: WorkingDays): void {
  Object.assign(task, { start, end, duration: calendar.duration(start, end) });
}

/** The process that has moved. */
export interface Run {
  /** Of the task that holds its steps. */
  id: string;
  /** The day on which a step that opens now starts: today, or the process's start if later. */
  beginsOn: Day;
  /** That task's status if the process is over. */
  endsAs: 'done' | 'failed';
}

function begin(task: ProcessTask, { calendar, earliest: start }: Replanning): void {
  const planned = calendar.endOf(start, task.plannedDuration);
  const keepsEnd = task.endIsMilestone && task.end >= start;
  task.atRisk =
    (task.startIsMilestone && start > task.start) || (task.endIsMilestone && planned > task.end);
  setDays(task, start, keepsEnd ? task.end : planned, calendar);
}

function finish(task: ProcessTask, { calendar, today }: Replanning): void {
  task.atRisk = false;
  // Work done ahead of the project's start counts as done on that day.
  setDays(task, task.start, laterDay(today, task.start), calendar);
}

/** Carries people's sub-tasks along with a step whose start has changed. */
function carrySubTasks(draft: Plan, step: PlanTask, oldStart: Day, calendar: WorkingDays): void {
  const by = calendar.startIndex(step.start) - calendar.startIndex(oldStart);
  if (!by || step.kind !== 'step') return;
  for (const task of draft.branch(step.id).slice(1)) {
    if (task.startIsMilestone || task.endIsMilestone) continue;
    task.start = calendar.day(calendar.startIndex(task.start) + by);
    task.end = calendar.endOf(task.start, task.duration);
  }
}

function recordFact(draft: Plan, task: ProcessTask, happening: Happening, when: Replanning): void {
  if (happening.type === 'opened') {
    const oldStart = task.start;
    begin(task, when);
    carrySubTasks(draft, task, oldStart, when.calendar);
  } else if (happening.type === 'closed' && happening.how !== 'rewound') {
    finish(task, when);
    if (happening.how === 'completed')
      Object.assign(task, { doneStart: task.start, doneEnd: task.end });
  }
}

function takeStatus(task: ProcessTask, status: StepStatus, calendar: WorkingDays): void {
  task.status = status;
  if (status === 'waiting') {
    task.duration = task.plannedDuration;
    task.end = calendar.endOf(task.start, task.duration);
  }
  if (status === 'done' && task.doneStart && task.doneEnd) {
    setDays(task, task.doneStart, task.doneEnd, calendar);
  }
  if (status !== 'waiting' && status !== 'active') task.atRisk = false;
}

/** The percentage of its steps' planned days that are behind it. */
function shareDone(plan: Plan<ProcessTask>, { id }: PlanTask): number {
  const steps = plan.branch(id).filter((task) => task.kind === 'step' && task.status !== 'skipped');
  const daysOf = (tasks: ProcessTask[]) =>
    tasks.reduce((sum, task) => sum + task.plannedDuration, 0);
  return Math.floor((100 * daysOf(steps.filter((task) => !isOpen(task)))) / (daysOf(steps) || 1));
}

/**
 * Brings a tree into line with its process: statuses and passes, the days that are now facts, and
 * the waiting steps planned afresh behind them.
 */
export function replan<T extends ProcessTask>(
  plan: Plan<T>,
  run: Run,
  { state, happened }: Pick<Advance, 'state' | 'happened'>,
  when: Replanning,
): Plan<T> {
  const draft = plan.draft();
  const top = draft.task(run.id);
  const driven = draft.branch(run.id).filter((task) => task.kind !== 'task' && task !== top);
  const byElement = new Map(driven.map((task) => [task.elementId, task]));
  for (const happening of happened) {
    const task = byElement.get(happening.elementId);
    if (task) recordFact(draft, task, happening, { ...when, earliest: run.beginsOn });
  }
  const changed: T[] = [];
  for (const mark of state.marks) {
    const task = byElement.get(mark.id);
    if (!task || (task.status === mark.status && task.pass === mark.pass)) continue;
    task.pass = mark.pass;
    takeStatus(task, mark.status, when.calendar);
    changed.push(task);
  }
  top.pass = 1;
  if (!state.engine) {
    top.status = run.endsAs;
    finish(top, when);
    changed.push(top);
  }
  for (const task of [top, ...driven])
    if (task.kind !== 'step') task.progress = shareDone(draft, task);
  if (state.engine && state.progress !== undefined) top.progress = state.progress;
  followSteps(draft, changed);
  const opened = new Set(happened.map(({ type, elementId }) => type === 'opened' && elementId));
  const carried = driven
    .filter((task) => task.kind === 'step' && opened.has(task.elementId ?? ''))
    .flatMap(({ id }) => draft.branch(id));
  const touched = [top, ...driven, ...carried].map((task) => task.id);
  propagate(draft, { touched, holdMilestones: true }, when);
  return draft;
}
