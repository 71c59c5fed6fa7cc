/** Makes tasks of an outline. They keep its days, whatever their links and the calendar say. */
import { randomUUID } from 'node:crypto';
import { type Day, earlierDay, laterDay } from '../calendar/days.js';
import { WorkingDays } from '../calendar/working-days.js';
import { known } from '../collections.js';
import { LIMITS } from '../limits.js';
import { gapOf } from '../planning/links.js';
import { schedulingOrder } from '../planning/order.js';
import { type Link, Plan } from '../planning/plan.js';
import { propagate } from '../planning/propagate.js';
import type { Task } from '../projects/models.js';
import { newTask } from '../projects/new-task.js';
import { invalid, Refusal } from '../refusal.js';
import { clipped } from '../text.js';
import { type Losses, quoted } from './losses.js';
import type { Outline, Row } from './outline.js';

export interface Setting {
  topId: string;
  shared: Pick<Task, 'projectId'> & Partial<Task>;
  calendar: WorkingDays;
  today: Day;
}

export const estimateOf = (minutes: number | null): number | null =>
  minutes && minutes > 0 ? Math.min(Math.round(minutes), LIMITS.effortHours * 60) : null;

function textsOf(row: Row, losses: Losses) {
  const name = row.name.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ').trim() || 'Unnamed task';
  const { nameCharacters: mostInName, markdownCharacters: mostInNotes } = LIMITS;
  const notes = name.length > mostInName ? `${name}\n\n${row.notes}`.trim() : row.notes;
  if (name.length > mostInName)
    losses.add(`Names are cut at ${mostInName} characters, and are whole in the description`, name);
  if (notes.length > mostInNotes)
    losses.add(`Notes are cut at ${mostInNotes.toLocaleString('en')} characters`, name);
  return { name: clipped(name, mostInName).trim(), description: clipped(notes, mostInNotes) };
}

/** What the row leaves open follows by the working days of the tool that it comes from. */
function daysOf(row: Row, theirs: WorkingDays, first: Day) {
  const days = Math.max(1, Math.ceil((row.days ?? 1) - 1e-6));
  const start = row.start ?? (row.end ? theirs.startOf(row.end, days) : theirs.onOrAfter(first));
  const end = row.end ?? (row.days ? theirs.endOf(start, days) : start);
  if (end < start) {
    const detail = `${quoted(row.name)} ends on ${end}, before it starts on ${start}.`;
    throw invalid('unreadable_plan', `${detail} Correct that, and import it again.`);
  }
  return { start, end, duration: theirs.duration(start, end) };
}

function nest(rows: Map<Task, Row>): void {
  const above: Task[] = [];
  let position = 0;
  for (const [task, { level }] of rows) {
    while (above.length > 1 && known(rows, above.at(-1) as Task).level >= level) above.pop();
    Object.assign(task, { parentId: above.at(-1)?.id ?? null, position: ++position });
    if (above.push(task) <= LIMITS.treeDepth) continue;
    const detail = `A tree has at most ${LIMITS.treeDepth} levels, and ${quoted(task.name)} is below those.`;
    throw invalid('tree_too_deep', detail);
  }
}

function linksOf(outline: Outline, byKey: Map<string, Task>, tree: Plan, losses: Losses): Link[] {
  const links = new Map<string, Link>();
  for (const { type, lag, ...keys } of outline.links) {
    const [from, to] = [byKey.get(keys.from), byKey.get(keys.to)];
    if (!from || !to) {
      losses.add('Links to tasks that aren’t in the file are left out', (from ?? to)?.name);
      continue;
    }
    const twin = links.get(from.id + to.id);
    if (tree.lineage(from.id).includes(to) || tree.lineage(to.id).includes(from)) {
      losses.add('Links between a task and what it holds are left out', to.name);
    } else if (!twin) {
      const ends = { from: from.id, to: to.id };
      links.set(from.id + to.id, { id: randomUUID(), ...ends, type, lag, fromProcess: false });
    } else if (twin.type !== type || twin.lag !== lag) {
      losses.add('Of several links between two tasks, the first is kept', to.name);
    }
  }
  return [...links.values()];
}

function refuseCycles(plan: Plan): void {
  try {
    schedulingOrder(plan);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const detail = error.message.replace(/^[^:]*/, 'The file’s links go round in a circle');
    throw invalid('dependency_cycle', `${detail} Remove one of them.`);
  }
}

const isDated = (row: Row) => !!(row.start ?? row.end);

function placeUndated(plan: Plan<Task>, rows: Map<Task, Row>, calendar: WorkingDays, first: Day) {
  const undated = plan.tasks.filter((task) => !isDated(known(rows, task)));
  if (!undated.some((task) => plan.linksTo(task.id).length)) return;
  const draft = plan.draft();
  propagate(draft, { touched: undated.map(({ id }) => id) }, { calendar, earliest: first });
  for (const task of undated) {
    const { start, end } = draft.task(task.id);
    Object.assign(task, { start, end });
  }
}

function enclose(plan: Plan<Task>, task: Task, row: Row, losses: Losses): void {
  const children = plan.children(task.id);
  if (!children.length) return;
  const starts = [...children.map((child) => child.start), ...(row.start ? [row.start] : [])];
  const ends = [...children.map((child) => child.end), ...(row.end ? [row.end] : [])];
  Object.assign(task, { start: starts.reduce(earlierDay), end: ends.reduce(laterDay) });
  if (task.parentId && row.start && row.end && (task.start < row.start || task.end > row.end))
    losses.add('Summary tasks are widened to hold their tasks', task.name);
}

function finish(plan: Plan<Task>, task: Task, row: Row, calendar: WorkingDays, losses: Losses) {
  const [children, links] = [plan.children(task.id), plan.linksTo(task.id)];
  task.duration = task.plannedDuration = calendar.duration(task.start, task.end);
  if (task.duration > LIMITS.durationDays) {
    const most = LIMITS.durationDays.toLocaleString('en');
    throw invalid('unreadable_plan', `${quoted(task.name)} takes more than ${most} working days.`);
  }
  // With no link, its start says it all.
  if (!links.length) task.notBefore = null;
  if (!task.parentId) return;
  if (task.progress === 100 && children.every((child) => child.status === 'done'))
    task.status = 'done';
  if (children.length) return;
  const assigned = row.assignments.reduce((sum, each) => sum + (each.minutes ?? 0), 0);
  task.estimateMinutes = estimateOf(row.minutes || assigned);
  if (row.days === 0 && task.endIsMilestone) {
    losses.add('Milestones take a day here, and hold it against changes elsewhere', task.name);
  } else if (row.days !== null && Math.abs(row.days - task.duration) > 1e-6) {
    losses.add('Durations become the whole working days between the file’s dates', task.name);
  }
}

/** The plan's tasks come in the order of the rows, after the top. */
export function toPlan(outline: Outline, setting: Setting, losses: Losses) {
  const { calendar, shared, topId, today } = setting;
  const all = [outline.top, ...outline.rows];
  if (all.length > LIMITS.treeTasks) {
    const most = LIMITS.treeTasks.toLocaleString('en');
    throw invalid('tree_too_large', `A project has at most ${most} tasks. Import it in parts.`);
  }
  const lacksDays = outline.rows.some((row) => !row.start || !row.end);
  const theirs = lacksDays && outline.calendar ? new WorkingDays(outline.calendar) : calendar;
  const first = all.find((row) => row.start)?.start ?? today;
  const rows = new Map<Task, Row>();
  const byKey = new Map<string, Task>();
  for (const row of all) {
    const { startIsMilestone, endIsMilestone, notBefore } = row;
    const task = newTask({
      ...{ ...shared, ...textsOf(row, losses), ...daysOf(row, theirs, first) },
      ...{ startIsMilestone, endIsMilestone, notBefore },
      id: row === outline.top ? topId : randomUUID(),
      // Nearly done is not done.
      progress: row.progress >= 100 ? 100 : Math.min(99, Math.max(0, Math.round(row.progress))),
    });
    if (byKey.has(row.key)) {
      const both = `${quoted(known(byKey, row.key).name)} and ${quoted(task.name)}`;
      throw invalid('unreadable_plan', `${both} have the same id, ${quoted(row.key)}.`);
    }
    rows.set(task, row);
    byKey.set(row.key, task);
  }
  nest(rows);
  const tasks = [...rows.keys()];
  const plan = new Plan(tasks, linksOf(outline, byKey, new Plan(tasks, []), losses));
  refuseCycles(plan);
  placeUndated(plan, rows, theirs, first);
  for (const task of tasks.toReversed()) {
    enclose(plan, task, known(rows, task), losses);
    finish(plan, task, known(rows, task), calendar, losses);
  }
  for (const task of tasks) {
    const gaps = plan.linksTo(task.id).map((link) => gapOf(plan, link, calendar));
    const least = gaps.reduce((a, b) => Math.min(a, b), Infinity);
    if (gaps.length && (least < 0 || (least > 0 && !task.notBefore)))
      losses.add(
        'Some tasks aren’t where their links put them, and move at the next edit',
        task.name,
      );
  }
  return { plan, byKey };
}
