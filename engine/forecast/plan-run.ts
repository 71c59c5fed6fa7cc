/** Plays the rest of a plan: its own tasks by their links, and each process by its diagram. */
import { known } from '../collections.js';
import { schedulingOrder } from '../planning/order.js';
import { isOpen, type Plan } from '../planning/plan.js';
import type { Task } from '../projects/models.js';
import type { Course, Time } from './course.js';
import { assumedFactor, atLeast, observed } from './estimates.js';
import { ProcessRun } from './process-run.js';
import type { Random } from './random.js';
import type { Trace } from './trace.js';

export interface Outlook {
  plan: Plan<Task>;
  time: Time;
  /** By the id of the task that holds it, for each process that isn't over. */
  courses: Map<string, Course>;
  /** Of finished plain tasks: the days that each took, over those that were planned. */
  overruns: number[];
  /** The day on which a task was closed. */
  closedOn(task: Task): string;
}

/** Gives the function that plays one run into `trace`, and returns the working day of the finish. */
export function planRunner(
  { plan, time, courses, overruns, closedOn }: Outlook,
  trace: Trace,
  random: Random,
) {
  const { calendar } = time;
  const today = calendar.startIndex(time.today);
  const indexOf = (id: string) => known(plan.shape.indexOf, id);
  const starts = plan.tasks.map((task) => calendar.startIndex(task.start));
  const setting = {
    trace,
    random,
    today,
    startOf: (index: number) => starts[index] ?? today,
  };
  const [startOf, endOf] = [
    (index: number) => trace.start[index] ?? 0,
    (index: number) => trace.end[index] ?? 0,
  ];
  const floors = new Float64Array(plan.tasks.length);
  const isDriven = ({ id }: Task) =>
    plan
      .lineage(id)
      .slice(1)
      .some(({ kind }) => kind === 'process');

  /** A closed task's days, which are also a step's unless the run comes back to it. */
  const facts = plan.tasks.flatMap((task, index) => {
    if (isOpen(task)) return [];
    const end = Math.min(
      today,
      calendar.endIndex(task.kind === 'task' ? closedOn(task) : task.end),
    );
    return { index, start: Math.min(end, setting.startOf(index)), end };
  });

  function placing(task: Task, index: number): () => void {
    const links = plan.linksTo(task.id).map((link) => ({ ...link, from: indexOf(link.from) }));
    const parent = task.parentId ? indexOf(task.parentId) : -1;
    const [planned, course] = [setting.startOf(index), courses.get(task.id)];
    const isLeaf = !plan.isParent(task.id);
    const hasBegun = course ? task.pass > 0 : task.status === 'active' && planned <= today;
    const factor = () => observed(random, overruns) ?? assumedFactor(random);
    const whole = () => ({ days: task.duration * factor() });
    const daysFrom = (start: number) => {
      if (task.progress > 0)
        return Math.max(0, today - start) + Math.max(1, whole().days * (1 - task.progress / 100));
      return hasBegun ? atLeast(random, today - start + 1, whole).days : Math.max(1, whole().days);
    };
    return () => {
      let [floor, endFloor] = [floors[parent] ?? -Infinity, -Infinity];
      for (const { from, type, lag } of links) {
        // Counted in mornings: a task's finish is the morning after its last day.
        const anchor = (type[0] === 'F' ? endOf(from) + 1 : startOf(from)) + lag;
        if (type[1] === 'S') floor = Math.max(floor, anchor);
        else endFloor = Math.max(endFloor, anchor - 1);
      }
      floors[index] = floor;
      const start = hasBegun ? planned : Math.max(planned, floor, today);
      let end = endFloor;
      if (course) end = new ProcessRun(course, setting, hasBegun ? today : start - 1).play();
      else if (isLeaf) {
        end = Math.max(endFloor, start + daysFrom(start) - 1);
        trace.spend(index, end + 1 - Math.max(today, start));
      }
      trace.start[index] = start;
      trace.end[index] = Math.max(end, today, start);
    };
  }

  function enclosing(task: Task, index: number): () => void {
    const children = plan.children(task.id).map(({ id }) => indexOf(id));
    return () => {
      for (const child of children) trace.end[index] = Math.max(endOf(index), endOf(child));
    };
  }

  const moves = schedulingOrder(plan).flatMap(({ task, edge }) => {
    if (!isOpen(task) || isDriven(task)) return [];
    if (edge === 'start') return placing(task, indexOf(task.id));
    return plan.isParent(task.id) && task.kind === 'task' ? enclosing(task, indexOf(task.id)) : [];
  });
  const root = plan.tasks.findIndex((task) => !task.parentId);

  return (): number => {
    trace.clear();
    floors.fill(-Infinity);
    for (const { index, start, end } of facts) {
      trace.start[index] = start;
      trace.end[index] = end;
    }
    for (const move of moves) move();
    trace.moves += plan.tasks.length;
    return endOf(root);
  };
}
