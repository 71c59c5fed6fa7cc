import { type Day, earlierDay, laterDay } from '../calendar/days.js';
import type { WorkingDays } from '../calendar/working-days.js';
import { schedulingOrder } from './order.js';
import { anchoredIn, hasBegun, isOpen, type Link, type Plan, type PlanTask } from './plan.js';

export interface Scheduling {
  calendar: WorkingDays;
  /** No waiting step is planned before this day: today, or the project's start if later. */
  earliest: Day;
}

export interface Change {
  /** Tasks whose dates, duration or links have changed. */
  touched: Iterable<string>;
  /** A task that a person moves, with its descendants, by this many working days. */
  move?: { id: string; by: number };
  /** Milestones stay where they are and are marked at risk. A press does this; an edit doesn't. */
  holdMilestones?: boolean;
  /** Closed tasks stay where they are, too. */
  holdClosed?: boolean;
}

/** Working-day numbers. A task that takes no time ends before it starts. */
interface Span {
  start: number;
  end: number;
}

const isClosedStep = (task: PlanTask) => task.kind === 'step' && !isOpen(task);

const isMilestone = (task: PlanTask) => task.startIsMilestone || task.endIsMilestone;

/**
 * Moves the tasks of `draft` to where a change puts them, in one pass over the plan. Returns, for
 * each task that moved, the task that moved it.
 */
export function propagate(
  draft: Plan,
  change: Change,
  scheduling: Scheduling,
): Map<string, string> {
  const pass = new Propagation(draft, change, scheduling);
  for (const { task, edge } of schedulingOrder(draft)) {
    if (edge === 'start') pass.place(task);
    else pass.enclose(task);
  }
  return pass.causes;
}

class Propagation {
  readonly causes = new Map<string, string>();
  private readonly calendar: WorkingDays;
  private readonly changed: Set<string>;
  private readonly anchored: Set<string>;
  /** Where successors must take a task to be, when that differs from its dates. */
  private readonly projected = new Map<string, Span>();
  /** What a task hands down: how far it moved, and the first day that its links allow. */
  private readonly frames = new Map<string | null, { shift: number; floor: number }>();

  constructor(
    private readonly plan: Plan,
    private readonly change: Change,
    private readonly scheduling: Scheduling,
  ) {
    this.calendar = scheduling.calendar;
    this.changed = new Set(change.touched);
    this.anchored = anchoredIn(plan);
  }

  place(task: PlanTask): void {
    const inherited = this.frames.get(task.parentId) ?? { shift: 0, floor: -Infinity };
    const links = this.plan.linksTo(task.id);
    const from = this.calendar.startIndex(task.start);
    const isFact =
      hasBegun(task) || this.anchored.has(task.id) || (this.change.holdClosed && !isOpen(task));
    let to = from;

    if (task.status === 'skipped') {
      this.skip(task, links);
    } else if (!isFact) {
      const { move } = this.change;
      const pusher = links.find((link) => this.changed.has(link.from))?.from;
      const shift = move?.id === task.id ? move.by : inherited.shift;
      if (pusher || shift || this.changed.has(task.id) || from < inherited.floor) {
        if (task.notBefore && inherited.shift) {
          task.notBefore = this.calendar.day(this.calendar.startIndex(task.notBefore) + shift);
        }
        to = Math.max(this.wanted(task, links, from + shift), inherited.floor);
        to = this.moveTo(task, from, to, pusher ?? task.parentId);
      }
    }
    if (!this.plan.isParent(task.id)) return;
    this.frames.set(task.id, {
      shift: to - from,
      floor: links.length && !isFact ? to : inherited.floor,
    });
  }

  /** A parent widens to hold its children. One that the process drives also shrinks to them. */
  enclose(task: PlanTask): void {
    if (!this.plan.isParent(task.id)) return;
    if (isClosedStep(task)) return;
    const isOver = !isOpen(task);
    // A closed step's days are facts, so what sticks out of it is held by the task above.
    const children = this.plan
      .children(task.id)
      .flatMap((child) => (isClosedStep(child) ? [child, ...this.plan.children(child.id)] : child));

    const fits =
      task.kind !== 'task' && task.kind !== 'step' && !isOver && this.change.holdMilestones;
    const start = children.map((child) => child.start).reduce(earlierDay, task.start);
    let end = children.map((child) => child.end).reduce(laterDay, fits ? start : task.end);
    if (task.endIsMilestone && !isOver && this.holds(task)) {
      const needed = children.reduce(
        (latest, child) => Math.max(latest, this.spanOf(child).end),
        this.projected.get(task.id)?.end ?? -Infinity,
      );
      task.atRisk = needed > this.calendar.endIndex(task.end);
      if (task.atRisk) this.project(task, { start: this.spanOf(task).start, end: needed });
      end = task.end;
    }
    if (start === task.start && end === task.end) return;
    const cause = children.find((child) => child.start < task.start || child.end > task.end);
    Object.assign(task, { start, end, duration: this.calendar.duration(start, end) });
    this.record(task, cause?.id);
  }

  /** Where a task belongs: where its links put it or, with none, where it was carried to. */
  private wanted(task: PlanTask, links: Link[], carriedTo: number): number {
    const bounds = links.map((link) => this.boundOf(link, task.duration));
    if (task.kind !== 'task') {
      bounds.push(this.calendar.startIndex(this.scheduling.earliest), this.parentStart(task));
    }
    if (!bounds.length) return carriedTo;
    if (task.notBefore) bounds.push(this.calendar.startIndex(task.notBefore));
    return bounds.reduce((a, b) => Math.max(a, b));
  }

  private boundOf({ from, type, lag }: Link, duration: number): number {
    const span = this.spanOf(this.plan.task(from));
    // Counted in mornings: a task's finish is the morning after its last day.
    const anchor = (type.startsWith('F') ? span.end + 1 : span.start) + lag;
    return type.endsWith('S') ? anchor : anchor - duration;
  }

  private moveTo(task: PlanTask, from: number, to: number, cause: string | null): number {
    if (isMilestone(task) && this.holds(task) && this.change.move?.id !== task.id) {
      task.atRisk = to > from;
      if (task.atRisk) this.project(task, { start: to, end: to + task.duration - 1 });
      return from;
    }
    const start = this.calendar.day(to);
    const end = this.calendar.day(to + task.duration - 1);
    if (start !== task.start || end !== task.end) {
      Object.assign(task, { start, end });
      this.record(task, cause);
    }
    return to;
  }

  /** A skipped step takes no time: it sits on the day before the one on which it would start. */
  private skip(task: PlanTask, links: Link[]): void {
    const parentStart = this.parentStart(task);
    const at = links.reduce((latest, link) => Math.max(latest, this.boundOf(link, 0)), parentStart);
    const day = at > parentStart ? this.calendar.day(at - 1) : this.plan.parent(task)?.start;
    this.projected.set(task.id, { start: at, end: at - 1 });
    const pusher = links.find((link) => this.changed.has(link.from))?.from;
    if (pusher || this.changed.has(task.id)) {
      Object.assign(task, { start: day ?? task.start, end: day ?? task.start, duration: 0 });
      this.record(task, pusher);
    }
  }

  /** A milestone that is already at risk would otherwise refuse every edit ahead of it. */
  private holds(task: PlanTask): boolean {
    return !!this.change.holdMilestones || task.atRisk;
  }

  private parentStart(task: PlanTask): number {
    return this.spanOf(this.plan.parent(task) ?? task).start;
  }

  private spanOf(task: PlanTask): Span {
    return (
      this.projected.get(task.id) ?? {
        start: this.calendar.startIndex(task.start),
        end: this.calendar.endIndex(task.end),
      }
    );
  }

  private project(task: PlanTask, span: Span): void {
    this.projected.set(task.id, span);
    this.changed.add(task.id);
  }

  private record(task: PlanTask, cause: string | null | undefined): void {
    if (cause && !this.changed.has(task.id)) this.causes.set(task.id, cause);
    this.changed.add(task.id);
  }
}
