import { type Day, earlierDay } from '../calendar/days.js';
import type { WorkingDays } from '../calendar/working-days.js';
import { conflict, invalid } from '../refusal.js';
import { gapOf } from './links.js';
import { guardMilestones } from './milestones.js';
import { anchoredIn, hasBegun, type Plan, type PlanTask } from './plan.js';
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

function checkNotFact(plan: Plan, task: PlanTask, movesStart: boolean): void {
  if (task.kind === 'task' && movesStart && anchoredIn(plan).has(task.id)) {
    const detail = `“${task.name}” holds a process that has begun, so its start stays. Move the other tasks in it instead.`;
    throw conflict('driven_by_process', detail);
  }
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

function tooEarly(draft: Plan, task: PlanTask, calendar: WorkingDays) {
  const holding = draft
    .lineage(task.id)
    .flatMap(({ id }) => draft.linksTo(id))
    .find((link) => gapOf(draft, link, calendar) === 0);
  const edge = holding?.to === task.id && holding.type.endsWith('F') ? 'end' : 'start';
  const why = holding
    ? `it follows “${draft.task(holding.from).name}”`
    : 'the process can’t get there sooner';
  return conflict(
    'before_predecessor',
    `“${task.name}” can’t ${edge} before ${task[edge]}, because ${why}.`,
    {
      taskId: holding?.from,
    },
  );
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
  if (fields.every((field) => (edit[field] ?? task[field]) === task[field])) {
    // With its milestone cleared, a task at risk goes where its links have long wanted it.
    const isReleased = plan.task(id).atRisk && !task.atRisk;
    if (isReleased) guardMilestones(plan, draft, propagate(draft, { touched: [id] }, scheduling));
    return draft;
  }

  const asked = resolveDates(task, edit, calendar);
  checkNotFact(plan, task, asked.start !== task.start);
  // A new start with the same end trims a parent, as far as its children allow, and carries nothing.
  const isTrim = draft.isParent(id) && !!edit.start && edit.end === task.end;
  if (isTrim)
    task.start = draft
      .children(id)
      .map((child) => child.start)
      .reduce(earlierDay, asked.start);
  const { start, duration } = isTrim
    ? { start: task.start, duration: calendar.duration(task.start, task.end) }
    : asked;
  const by = calendar.startIndex(start) - calendar.startIndex(task.start);
  Object.assign(task, { duration, end: calendar.endOf(task.start, duration) });
  const links = draft.linksTo(id);
  const givesDay = !!edit.start || !!edit.end;
  if (givesDay) task.atRisk = false;
  if (by || isTrim) {
    task.notBefore = links.length || task.kind !== 'task' ? start : null;
    holdBackBranch(draft, id, by, calendar);
  } else if (givesDay && links.length && links.every((link) => gapOf(draft, link, calendar) > 0)) {
    // A link to its end would otherwise keep that end, and move the start.
    task.notBefore = start;
  }
  const causes = propagate(draft, { touched: [id], move: { id, by } }, scheduling);

  const mustStay = by || isTrim || (givesDay && links.some((link) => link.type.endsWith('F')));
  if (mustStay && !hasBegun(task) && task.start > start) throw tooEarly(draft, task, calendar);
  const sets = {
    start: !!edit.start || (!!edit.end && !!edit.duration),
    end: !!edit.end || !!edit.duration,
  };
  guardMilestones(plan, draft, causes, (other, edge) => other === id && sets[edge]);
  return draft;
}
