import { type Day, laterDay } from '../calendar/days.js';
import type { WorkingDays } from '../calendar/working-days.js';
import type { Plan, PlanTask } from '../planning/plan.js';
import { propagate, type Scheduling } from '../planning/propagate.js';
import { followSteps } from '../planning/statuses.js';
import type { Advance } from './advance.js';
import type { Happening, StepStatus } from './state.js';

export interface ProcessTask extends PlanTask {
  elementId: string | null;
  pass: number;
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

/**
 * Brings a tree into line with its process: statuses and passes, the days that are now facts, and
 * the waiting steps planned afresh behind them. `endsAs` is the root's status if the process is over.
 */
export function replan<T extends ProcessTask>(
  plan: Plan<T>,
  { state, happened }: Advance,
  when: Replanning,
  endsAs: 'done' | 'failed' = 'done',
): Plan<T> {
  const draft = plan.draft();
  const driven = draft.tasks.filter((task) => task.kind !== 'task' && task.parentId);
  const byElement = new Map(driven.map((task) => [task.elementId, task]));
  for (const happening of happened) {
    const task = byElement.get(happening.elementId);
    if (task) recordFact(draft, task, happening, when);
  }
  const changed: T[] = [];
  for (const mark of state.marks) {
    const task = byElement.get(mark.id);
    if (!task || (task.status === mark.status && task.pass === mark.pass)) continue;
    task.pass = mark.pass;
    takeStatus(task, mark.status, when.calendar);
    changed.push(task);
  }
  const [root] = draft.children(null);
  if (root && !state.engine) {
    root.status = endsAs;
    finish(root, when);
  }
  followSteps(draft, changed);
  propagate(draft, { touched: driven.map((task) => task.id), holdMilestones: true }, when);
  return draft;
}
