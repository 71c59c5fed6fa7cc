import type { WorkingDays } from '../calendar/working-days.js';
import { hasBegun, isOpen, type Plan, type PlanTask } from './plan.js';
import { propagate, type Scheduling } from './propagate.js';

/** Gives a task days that exist in `calendar`. Work keeps its duration; what is fixed, its days. */
export function fitTo(calendar: WorkingDays, task: PlanTask, isParent: boolean): void {
  if (task.status === 'skipped') return;
  const keepsEnd = !isOpen(task) || task.endIsMilestone;
  if (!keepsEnd && !task.startIsMilestone && !hasBegun(task)) {
    task.start = calendar.onOrAfter(task.start);
  }
  if (keepsEnd || isParent) task.duration = calendar.duration(task.start, task.end);
  if (!keepsEnd) task.end = calendar.endOf(task.start, task.duration);
}

/**
 * Plans a project afresh by another calendar. Nobody is there to be refused, so a milestone that
 * can't be kept stays where it is, at risk. Closed tasks keep their days.
 */
export function changeCalendar<T extends PlanTask>(plan: Plan<T>, scheduling: Scheduling): Plan<T> {
  const draft = plan.draft();
  for (const task of draft.tasks) {
    fitTo(scheduling.calendar, task, draft.isParent(task.id));
  }
  const touched = draft.tasks.map((task) => task.id);
  propagate(draft, { touched, holdMilestones: true, holdClosed: true }, scheduling);
  for (const task of draft.tasks.filter(
    (each) => each.endIsMilestone && !draft.isParent(each.id),
  )) {
    task.atRisk ||= isOpen(task) && task.duration < plan.task(task.id).duration;
  }
  return draft;
}
