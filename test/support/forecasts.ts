import { STANDARD_WEEK, WorkingDays } from '../../engine/calendar/working-days.js';
import { courseOf } from '../../engine/forecast/course.js';
import { simulate } from '../../engine/forecast/forecast.js';
import { learn } from '../../engine/forecast/learn.js';
import { Plan } from '../../engine/planning/plan.js';
import { graphOf } from '../../engine/process/graph.js';
import { newTask } from '../../engine/projects/new-task.js';

export const calendar = new WorkingDays(STANDARD_WEEK);
const TODAY = '2027-03-01';
export const today = calendar.startIndex(TODAY);
export const time = { calendar, today: TODAY, timeZone: 'UTC' };

/** Finish days become working days from today. */
export async function summary(outlook, seed = 'test', runs = 2_000) {
  const result = await simulate(
    { courses: new Map(), overruns: [], closedOn: (task) => task.end, time, ...outlook },
    seed,
    runs,
  );
  const inDays = (day) => calendar.startIndex(day) - today;
  const by = (field) =>
    Object.fromEntries(result.drivers.map((each) => [each.task.name, each[field]]));
  return {
    ...result,
    days: [result.p50, result.p80, result.p95].map(inDays),
    passes: by('passes'),
    shares: by('share'),
  };
}

/** `open` gives, for each element that has a token, its `pass` and the days that it has `spent`. */
export function forecastFrom(
  model,
  { open, cases = [], lessons = undefined, flows = [], passes = {}, seed, runs, ...more },
) {
  const graph = graphOf(model);
  const fields = { projectId: 'root', start: TODAY, ownerId: null, areaId: null };
  const root = { ...newTask({ ...fields, id: 'root', name: 'root' }), kind: 'process', pass: 1 };
  const steps = model.nodes
    .filter((node) => node.task)
    .map(({ id, task }, at) => ({
      ...newTask({ ...fields, id, name: id, parentId: 'root', duration: task.duration }),
      ...{ index: at + 1, kind: 'step', elementId: id, status: open[id] ? 'active' : 'waiting' },
      pass: open[id] ? (open[id].pass ?? 1) : (passes[id] ?? 0),
      start: calendar.day(today - (open[id]?.spent ?? 0)),
    }));
  const standing = {
    ...{
      graph,
      tokens: { nodes: Object.keys(open), flows },
      waits: [],
      repeats: {},
      variables: {},
    },
    ...{ lessons: lessons ?? learn(graph, cases), ...more },
  };
  const course = courseOf(standing, new Map(steps.map((task) => [task.id, task])), time);
  return summary(
    { plan: new Plan([root, ...steps], []), courses: new Map([['root', course]]) },
    seed,
    runs,
  );
}

/** A pass between two working days. */
export const pass = (elementId, opened, closed, more = {}) => ({
  ...{
    elementId,
    number: 1,
    opened: today + opened,
    closed: today + closed,
    openedAt: opened,
    closedAt: closed,
  },
  ...{ endedAs: 'completed', outcomes: [], ...more },
});

/** Lessons in which each of these steps has always taken so many days. */
export function always(days) {
  const lengths = Object.entries(days).map(([id, each]) => [
    id,
    { first: Array(100_000).fill({ days: each }), later: [] },
  ]);
  return { lengths: new Map(lengths), turns: new Map() };
}
