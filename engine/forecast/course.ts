/** A process made ready for simulation: all that is the same in every run is worked out once. */
import { known } from '../collections.js';
import type { Task } from '../projects/models.js';
import { holds } from '../process/feel.js';
import { closure, type ProcessGraph } from '../process/graph.js';
import { type Flow, isStep, isTimer, type ProcessNode, type Variables } from '../process/model.js';
import type { Wait } from '../process/state.js';
import { addDays, dayAt } from '../calendar/days.js';
import type { CompanyTime } from '../calendar/company.js';
import { dueTime } from '../process/timers.js';
import { type ByPass, isSplit, type Length, lessonKey, type Lessons } from './learn.js';
import { type Odds, oddsOf } from './odds.js';

export type Time = Pick<CompanyTime, 'today' | 'timeZone' | 'calendar'>;

/** A timer's time: so many working days after it is set, or on a working day. */
export type Due = { after: number; on?: undefined } | { on: number; after?: undefined };

export interface Way {
  flow: Flow;
  to: Station;
  /** Of a return flow: the ids of what it withdraws. */
  rewinds?: Set<string>;
}

export interface Station {
  node: ProcessNode;
  scope?: Station;
  /** Its task's place in the plan, or -1. */
  index: number;
  /** The passes that are over. */
  passesBefore: number;
  /** It takes time, as a step or a wait does. */
  lasts: boolean;
  planned: number;
  /** This project's plan for the step, over the designer's. */
  scale: number;
  lengths: ByPass<Length>;
  due?: Due;
  ways: Way[];
  odds?: Odds;
  timers: Station[];
  entries: Station[];
  /** Of a join. */
  incoming?: Flow[];
  upstream?: Set<string>;
}

/** How a process stands. Before it has begun, it has no tokens. */
export interface Standing {
  graph: ProcessGraph;
  tokens: { nodes: string[]; flows: string[] };
  waits: Wait[];
  repeats: Record<string, number>;
  variables: Variables;
  lessons: Lessons;
}

export interface Course extends Standing {
  stations: Map<string, Station>;
  /** By element id: when the timers that are set now are due. */
  armed: Map<string, number>;
}

const DAY_MS = 86_400_000;
const ASSUMED_WAIT_DAYS = 1;
const NOTHING = { first: [], later: [] };

const dayOf = (instant: Date, { calendar, timeZone }: Time) =>
  calendar.startIndex(dayAt(instant, timeZone));

function dueOf({ trigger }: ProcessNode, time: Time): Due | undefined {
  if (!isTimer(trigger) || trigger.value.startsWith('=')) return undefined;
  const { calendar, today } = time;
  const now = new Date(`${calendar.onOrAfter(today)}T12:00Z`);
  const due = dueTime(trigger, { ...time, now });
  if (!due) return undefined;
  if (!/^(R\d*\/)?P/i.test(trigger.value)) return { on: dayOf(due, time) };
  if (trigger.inWorkingDays) return { after: dayOf(due, time) - dayOf(now, time) };
  // It may be set on any weekday, so its days are worth as much as the average one.
  const share = (calendar.startIndex(addDays(today, 364)) - calendar.startIndex(today)) / 364;
  return { after: ((due.getTime() - now.getTime()) / DAY_MS) * share };
}

/** Only if all that the conditions read is known, and nothing is meant to change it. */
function holdingFlows(
  { graph, variables }: Standing,
  node: ProcessNode,
  { today }: Time,
): Flow[] | undefined {
  const flows = graph.outgoing(node.id).filter((flow) => flow.condition);
  const names = flows.flatMap((flow) => flow.reads.map((name) => name.split('.')[0] ?? ''));
  const isSet = (name: string) =>
    graph.model.nodes.some((each) => each.kind !== 'start' && each.sets?.includes(name));
  if (
    !names.length ||
    /[/#]/.test(node.id) ||
    names.some((name) => (variables[name] ?? null) === null || isSet(name))
  )
    return undefined;
  if (graph.returnFlows.some((flow) => graph.loopOf(flow).has(node.id))) return undefined;
  try {
    return flows.filter((flow) =>
      holds(flow.condition ?? '', { variables, today, now: new Date(today) }),
    );
  } catch {
    return undefined;
  }
}

function stationOf(
  standing: Standing,
  node: ProcessNode,
  time: Time,
  task?: Task & { index: number },
): Station {
  const { graph, lessons } = standing;
  const key = lessonKey(node.id);
  // The items of a list that is yet to be read are unknown, so the whole counts as one step.
  const isWhole = !!node.multi && graph.children(node.id).length < 2;
  const planned = task?.plannedDuration ?? node.task?.duration ?? ASSUMED_WAIT_DAYS;
  const before = (id: string) => [
    ...graph
      .incoming(id)
      .filter((flow) => !graph.isReturn(flow))
      .map((flow) => flow.source),
    ...[graph.node(id).attachedTo ?? []].flat(),
  ];
  return {
    node,
    scope: undefined,
    index: task?.index ?? -1,
    passesBefore: task ? task.pass - Number(task.status === 'active') : 0,
    lasts: isStep(node) || node.kind === 'catch' || isWhole,
    planned,
    scale: planned / (node.task?.duration ?? planned),
    lengths: lessons.lengths.get(key) ?? NOTHING,
    due: dueOf(node, time),
    ways: [],
    odds: isSplit(graph, node)
      ? oddsOf(graph, node, lessons.turns.get(key), holdingFlows(standing, node, time))
      : undefined,
    timers: [],
    entries: [],
    incoming: graph.isJoin(node) ? graph.incoming(node.id) : undefined,
    upstream: graph.isJoin(node) ? closure(node.id, before) : undefined,
  };
}

/** `tasks` are by element id. */
export function courseOf(
  standing: Standing,
  tasks: Map<string, Task & { index: number }>,
  time: Time,
): Course {
  const { graph } = standing;
  const stations = new Map(
    graph.model.nodes.map((node) => [node.id, stationOf(standing, node, time, tasks.get(node.id))]),
  );
  const at = ({ id }: { id: string }) => known(stations, id);
  for (const station of stations.values()) {
    const { id, scope } = station.node;
    station.scope = scope ? at({ id: scope }) : undefined;
    station.entries = graph.entries(id).map(at);
    station.timers = graph
      .boundaries(id)
      .map(at)
      .filter((each) => isTimer(each.node.trigger));
    station.ways = graph.outgoing(id).map((flow) => ({
      flow,
      to: at({ id: flow.target }),
      rewinds: graph.isReturn(flow) ? graph.rewoundBy(flow) : undefined,
    }));
  }
  const armed = standing.waits.flatMap(({ elementId, dueAt }) =>
    dueAt ? [[elementId, dayOf(new Date(dueAt), time)] as const] : [],
  );
  return { ...standing, stations, armed: new Map(armed) };
}
