/** Gathers all that a project's forecast depends on. */
import type { CompanyTime } from '../calendar/company.js';
import { dayAt } from '../calendar/days.js';
import { isOpen } from '../planning/plan.js';
import { tokensIn } from '../process/advance.js';
import { graphOf } from '../process/graph.js';
import { isStep } from '../process/model.js';
import type { Contents } from '../projects/contents.js';
import { instanceOf } from '../projects/drive.js';
import type { Process } from '../projects/models.js';
import { blueprintOf, runningModel } from '../projects/running-model.js';
import type { Db } from '../store/connection.js';
import { type Course, courseOf, type Standing } from './course.js';
import { ENOUGH_OBSERVATIONS } from './estimates.js';
import { pastCases, pastOverruns } from './history.js';
import { learn } from './learn.js';
import type { Outlook } from './plan-run.js';

async function standingOf(
  db: Db,
  process: Process,
  time: CompanyTime,
  now: Date,
): Promise<Standing & { cases: number }> {
  const graph = graphOf(await runningModel(db, process));
  const { nodes, key } = graph.model;
  const choosing = nodes.filter((node) => node.choice).map((node) => node.id);
  const cases = await pastCases(db, key, { all: nodes.filter(isStep).length, choosing }, time);
  const { engine, waits, repeats = {} } = process.state;
  const { tokens } = engine
    ? await tokensIn(await blueprintOf(db, process), instanceOf(process), { ...time, now })
    : { tokens: { nodes: [], flows: [] } };
  const finished = cases.filter(({ isOver }) => isOver).length;
  return {
    graph,
    tokens,
    waits,
    repeats,
    variables: process.variables,
    lessons: learn(graph, cases),
    cases: finished,
  };
}

/** The steps and the forks for which history says too little. */
function leaningOn({ stations }: Course) {
  const all = [...stations.values()];
  return {
    steps: all.filter(
      ({ node, lengths }) => isStep(node) && lengths.first.length < ENOUGH_OBSERVATIONS,
    ).length,
    forks: all.filter(({ odds }) => odds && odds.observations < ENOUGH_OBSERVATIONS).length,
  };
}

export async function outlookOf(
  db: Db,
  { plan, processes }: Contents,
  time: CompanyTime,
  now: Date,
) {
  const basis = {
    finishedProcesses: 0,
    finishedTasks: 0,
    assumedSteps: 0,
    assumedForks: 0,
    assumesTasks: false,
  };
  const courses = new Map<string, Course>();
  const tasks = plan.tasks.map((task, index) => ({ ...task, index }));
  for (const process of processes) {
    const top = plan.task(process.id);
    if (top.kind !== 'process' || !isOpen(top)) continue;
    const own = tasks.filter(
      ({ id, processId, elementId }) => processId === top.id && id !== top.id && elementId,
    );
    const standing = await standingOf(db, process, time, now);
    const course = courseOf(
      standing,
      new Map(own.map((task) => [task.elementId ?? '', task])),
      time,
    );
    const { steps, forks } = leaningOn(course);
    courses.set(process.id, course);
    basis.finishedProcesses += standing.cases;
    basis.assumedSteps += steps;
    basis.assumedForks += forks;
  }
  const [root] = plan.children(null);
  const hasOwnWork =
    root?.kind === 'task' &&
    tasks.some((task) => task.kind === 'task' && isOpen(task) && !plan.isParent(task.id));
  const overruns = hasOwnWork ? await pastOverruns(db, root.areaId, time) : [];
  basis.finishedTasks = overruns.length;
  basis.assumesTasks = hasOwnWork && overruns.length < ENOUGH_OBSERVATIONS;
  const outlook: Outlook = {
    ...{ plan, time, courses, overruns },
    closedOn: ({ closedAt, end }) => (closedAt ? dayAt(new Date(closedAt), time.timeZone) : end),
  };
  return { outlook, basis };
}
