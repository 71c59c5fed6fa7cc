import type { Day } from '../calendar/days.js';
import type { WorkingDays } from '../calendar/working-days.js';
import { conflict, invalid } from '../refusal.js';
import { guardMilestones } from './milestones.js';
import { hasBegun, type Plan, type PlanTask } from './plan.js';
import { propagate, type Scheduling } from './propagate.js';

export interface DateEdit {
  start?: Day;
  end?: Day;
  duration?: number;
  startIsMilestone?: boolean;
  endIsMilestone?: boolean;
}

/** Given two of start, duration and end, the third follows. Given one, the start or duration stays. */
export function resolveDates(
  task: Pick<PlanTask, 'start' | 'duration'>,
  edit: DateEdit,
  calendar: WorkingDays,
) {
  let { start } = task;
  if (edit.start && edit.start !== task.start) start = calendar.onOrAfter(edit.start);
  if (!edit.start && edit.end && edit.duration) start = calendar.startOf(edit.end, edit.duration);
  if (!edit.end) return { start, duration: edit.duration ?? task.duration };

  if (calendar.endIndex(edit.end) < calendar.startIndex(start)) {
    throw invalid(
      'end_before_start',
      `The end ${edit.end} leaves no working day from the start ${start}.`,
    );
  }
  const duration = calendar.duration(start, edit.end);
  if (edit.duration && edit.duration !== duration) {
    throw invalid(
      'dates_disagree',
      `From ${start} to ${edit.end} is ${duration} working days, not ${edit.duration}. Give two of the three.`,
    );
  }
  return { start, duration };
}

function checkNotFact(task: PlanTask, movesStart: boolean): void {
  if (task.kind === 'task' || task.status === 'waiting') return;
  const isOpen = task.status === 'active' || task.status === 'suspended';
  if (isOpen && !movesStart) return;
  throw conflict(
    'driven_by_process',
    isOpen
      ? `“${task.name}” has begun, and its start is a fact of the process. Change its end instead.`
      : `“${task.name}” is ${task.status}, and its dates are facts of the process.`,
  );
}

/** Moving a branch later holds back those of its tasks that a link from outside would pull back. */
function holdBackBranch(draft: Plan, id: string, by: number, calendar: WorkingDays): void {
  const [, ...descendants] = draft.branch(id);
  const inside = new Set(descendants.map((task) => task.id));
  for (const task of descendants) {
    if (by > 0 && draft.linksTo(task.id).some((link) => !inside.has(link.from))) {
      // Propagation carries a not-before day along with the parent.
      task.notBefore = calendar.onOrAfter(task.start);
    }
  }
}

/** One task's dates edited by hand, and all that follows from it. */
export function editDates<T extends PlanTask>(
  plan: Plan<T>,
  id: string,
  edit: DateEdit,
  scheduling: Scheduling,
): Plan<T> {
  const { calendar } = scheduling;
  const draft = plan.draft();
  const task = draft.task(id);
  task.startIsMilestone = edit.startIsMilestone ?? task.startIsMilestone;
  task.endIsMilestone = edit.endIsMilestone ?? task.endIsMilestone;
  task.atRisk &&= task.startIsMilestone || task.endIsMilestone;
  const fields = ['start', 'end', 'duration'] as const;
  if (fields.every((field) => (edit[field] ?? task[field]) === task[field])) return draft;

  const { start, duration } = resolveDates(task, edit, calendar);
  const by = calendar.startIndex(start) - calendar.startIndex(task.start);
  checkNotFact(task, start !== task.start);
  Object.assign(task, { duration, end: calendar.endOf(task.start, duration) });
  if (edit.start || edit.end) task.atRisk = false;
  if (by) {
    const isPlaced = draft.linksTo(id).length > 0 || task.kind !== 'task';
    task.notBefore = isPlaced ? start : null;
    holdBackBranch(draft, id, by, calendar);
  }
  const causes = propagate(draft, { touched: [id], move: { id, by } }, scheduling);

  if (by && !hasBegun(task) && task.start > start) {
    throw conflict(
      'before_predecessor',
      `“${task.name}” can’t start before ${task.start}: a dependency or the process holds it there.`,
    );
  }
  const sets = {
    start: !!edit.start || (!!edit.end && !!edit.duration),
    end: !!edit.end || !!edit.duration,
  };
  guardMilestones(plan, draft, causes, (other, edge) => other === id && sets[edge]);
  return draft;
}
