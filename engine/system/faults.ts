/** Where a project's rows contradict one another. The engine's state is what counts. */
import { isOpen, type Plan } from '../planning/plan.js';
import { listensOf } from '../messages/addresses.js';
import { type Circumstances, tokensIn } from '../process/advance.js';
import { graphOf, type ProcessGraph } from '../process/graph.js';
import { nextDue } from '../process/state.js';
import type { Contents } from '../projects/contents.js';
import { instanceOf } from '../projects/drive.js';
import { tasksByElement } from '../projects/launch-plan.js';
import type { Process, Task } from '../projects/models.js';
import { blueprintOf, runningModel } from '../projects/running-model.js';
import type { Db } from '../store/connection.js';
import type { Fault } from './schemas.js';

export const hasStarted = ({ state }: Process) => !!state.engine || state.marks.length > 0;

const isSameSet = (some: string[], others: string[]) =>
  [...new Set(some)].sort().join() === [...new Set(others)].sort().join();

/** The tasks whose parents don't lead to the root, leaving out those that only hang under such. */
export function detachedTasks(plan: Plan<Task>, rootId: string): Task[] {
  const reached = new Set([rootId]);
  const spread = () => {
    for (const id of reached) for (const child of plan.children(id)) reached.add(child.id);
  };
  spread();
  const detached = [];
  for (let task of plan.tasks) {
    if (reached.has(task.id)) continue;
    // Up to the top of its branch, or once round its circle.
    for (const seen = new Set<Task>(); !seen.has(task);) {
      seen.add(task);
      task = plan.find(task.parentId ?? '') ?? task;
    }
    detached.push(task);
    reached.add(task.id);
    spread();
  }
  const root = plan.task(rootId);
  return root.parentId ? [root, ...detached] : detached;
}

/** Undefined if the engine can't make sense of its state. */
export async function tokensOf(db: Db, process: Process, when: Circumstances) {
  const blueprint = await blueprintOf(db, process);
  const found = await tokensIn(blueprint, instanceOf(process), when).catch(() => undefined);
  const { engine, waits } = process.state;
  return found && (found.rests.length || !(engine || waits.length)) ? found : undefined;
}

export async function agreesWithEngine(db: Db, process: Process, when: Circumstances) {
  const found = await tokensOf(db, process, when);
  if (!found) return false;
  const { marks, waits } = process.state;
  const { nodes } = found.tokens;
  const tokens = new Set(['process', ...found.rests.map((rest) => rest.token)]);
  const waiting = waits.map((wait) => wait.elementId);
  return (
    isSameSet(waiting, nodes) &&
    waits.every((wait) => tokens.has(wait.token)) &&
    marks.every((mark) => (mark.status === 'active') === nodes.includes(mark.id))
  );
}

/** The passes that are open and shouldn't be, and those that should be and aren't. */
export async function passesAmiss(db: Db, plan: Plan<Task>, process: Process) {
  const tasks = tasksByElement(plan, process.id);
  const wanted = process.state.marks.flatMap(({ id, status, pass }) => {
    const taskId = status === 'active' && tasks.get(id)?.id;
    return taskId ? { taskId, number: pass } : [];
  });
  const open: typeof wanted = await db('passes')
    .select('taskId', 'number')
    .whereRaw('task_id = any(?)', [[...tasks.values()].map((task) => task.id)])
    .whereNull('closedAt');
  const without = (some: typeof wanted, others: typeof wanted) =>
    some.filter((a) => !others.some((b) => a.taskId === b.taskId && a.number === b.number));
  return { stray: without(open, wanted), lacking: without(wanted, open) };
}

export async function actionsWithoutJob(db: Db, process: Process, graph: ProcessGraph) {
  const waits = process.state.waits.filter((wait) => graph.find(wait.elementId)?.action);
  if (!waits.length) return [];
  const jobs: string[] = await db('jobs').where({ processId: process.id }).pluck('id');
  return waits.filter((wait) => !jobs.includes(wait.id));
}

/** A plain project's root is the one step of its process, and the same goes for it. */
export const endsAmiss = (top: Task, process: Process): boolean =>
  top.kind === 'task'
    ? isOpen(top) !== process.state.waits.length > 0
    : hasStarted(process) && (!top.pass || isOpen(top) !== !!process.state.engine);

async function faultsOfProcess(db: Db, plan: Plan<Task>, process: Process, when: Circumstances) {
  const faults: Fault[] = [];
  const add = (kind: Fault['kind'], text: string) => faults.push({ kind, text });
  const top = plan.task(process.id);
  if (endsAmiss(top, process))
    add('ending', `“${top.name}” and its process disagree about whether it runs.`);
  if (!(await agreesWithEngine(db, process, when)))
    add('engine', `The engine doesn’t wait where the process of “${top.name}” says that it does.`);
  if (top.kind === 'task' || !hasStarted(process)) return faults;

  const graph = graphOf(await runningModel(db, process));
  const tasks = tasksByElement(plan, process.id);
  for (const mark of process.state.marks) {
    const [node, task] = [graph.find(mark.id), tasks.get(mark.id)];
    if (node?.task && !task) add('task_missing', `The step “${node.name}” has no task.`);
    if (task && (task.status !== mark.status || task.pass !== mark.pass))
      add('status', `The status or pass of “${task.name}” isn’t the one that its process has.`);
  }
  const { stray, lacking } = await passesAmiss(db, plan, process);
  for (const { taskId } of stray)
    add('pass', `“${plan.task(taskId).name}” has an open pass that its process has ended.`);
  for (const { taskId } of lacking)
    add('pass', `“${plan.task(taskId).name}” is active, but has no open pass to complete.`);
  for (const { elementId } of await actionsWithoutJob(db, process, graph))
    add('action', `Nothing will run the action “${graph.node(elementId).name}”.`);
  const isKnown = process.state.waits.every((wait) => graph.find(wait.elementId));
  if (isKnown && !isSameSet(process.listens, listensOf(process, graph)))
    add('listening', `“${top.name}” wouldn’t hear the messages that it waits for.`);
  return faults;
}

export async function faultsOf(
  db: Db,
  project: { id: string; dueAt: string | null },
  { plan, processes }: Contents,
  when: Circumstances,
): Promise<Fault[]> {
  const detached = detachedTasks(plan, project.id);
  // All else walks the tree.
  if (detached.length) {
    return detached.map(({ name }) => ({
      kind: 'detached',
      text: `“${name}” has lost its place in the tree.`,
    }));
  }
  const faults: Fault[] = [];
  for (const process of processes) faults.push(...(await faultsOfProcess(db, plan, process, when)));
  const times = processes
    .filter(({ id }) => plan.task(id).status === 'active')
    .flatMap(({ state }) => nextDue(state)?.dueAt ?? []);
  const due = Math.min(...times.map(Date.parse));
  if (due !== (project.dueAt ? Date.parse(project.dueAt) : Infinity))
    faults.push({ kind: 'timer', text: 'The project wouldn’t wake for its next timer on time.' });
  return faults;
}
