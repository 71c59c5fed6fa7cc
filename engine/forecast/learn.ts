/** What a definition's past passes say about how long its steps take, and which ways are taken. */
import { groupBy, oncePer } from '../collections.js';
import { closure, type ProcessGraph } from '../process/graph.js';
import type { ProcessNode } from '../process/model.js';
import type { PassEnd } from '../process/state.js';

export interface PastPass {
  elementId: string;
  number: number;
  /** Working-day numbers, and the same as instants. */
  opened: number;
  closed: number | null;
  openedAt: number;
  closedAt: number | null;
  endedAs: PassEnd | null;
  /** The flows that its last press chose. */
  outcomes: string[];
}

export interface PastCase {
  /** In the order in which they opened. */
  passes: PastPass[];
  isOver: boolean;
}

export interface Length {
  days: number;
  /** The boundary event that ended it. */
  exit?: string;
}

/** Rework is often quicker than a first pass, and less often sent back. */
export interface ByPass<T> {
  first: T[];
  later: T[];
}

export interface Lessons {
  lengths: Map<string, ByPass<Length>>;
  /** By the node at which ways part: for each visit, the flows that were taken. */
  turns: Map<string, ByPass<string[]>>;
}

/** All items of a multi-instance activity share what is learnt. */
export const lessonKey = (id: string) => id.replace(/#\d+/g, '#1');

export const isSplit = (graph: ProcessGraph, { id, kind }: ProcessNode): boolean =>
  kind === 'exclusive' || kind === 'race'
    ? graph.outgoing(id).length > 1
    : graph.outgoing(id).some((flow) => flow.condition || isOffered(graph, flow.id));

const offeredIn = oncePer(
  (graph: ProcessGraph) => new Set(graph.model.nodes.flatMap((node) => node.choice?.flows ?? [])),
);
export const isOffered = (graph: ProcessGraph, flowId: string) => offeredIn(graph).has(flowId);

/** All that lies between a node and the next tasks. Only tasks leave a trace. */
const waysOf = oncePer((graph: ProcessGraph) => {
  const onward = (id: string) => graph.outgoing(id).map((flow) => flow.target);
  const from = (first: string) => closure(first, (id) => (graph.node(id).task ? [] : onward(id)));
  const reach = new Map(graph.model.nodes.map(({ id }) => [id, from(id)]));
  const reached = (id: string) => reach.get(id) ?? new Set<string>();
  const after = oncePer((node: ProcessNode) => {
    const nodes = [...new Set(onward(node.id).flatMap((id) => [...reached(id)]))].map(graph.node);
    const passed = [node, ...nodes.filter((each) => !each.task)];
    return {
      tasks: new Set(nodes.filter((each) => each.task).map((each) => each.id)),
      splits: passed.filter((each) => isSplit(graph, each)),
      waits: passed.filter((each) => each.kind === 'catch'),
    };
  });
  const endsUnseen = (id: string) =>
    [...reached(id)].some((each) => !graph.node(each).task && !onward(each).length);
  return { reached, after, endsUnseen };
});

function note<T>(lessons: Map<string, ByPass<T>>, id: string, pass: number, value: T): void {
  const key = lessonKey(id);
  const entry = lessons.get(key) ?? { first: [], later: [] };
  lessons.set(key, entry);
  entry[pass > 1 ? 'later' : 'first'].push(value);
}

/** The passes among `tasks` that opened next after this one had ended, at one instant. */
function following(
  passes: PastPass[],
  index: number,
  since: number,
  tasks: Set<string>,
): PastPass[] {
  const found: PastPass[] = [];
  for (let at = index + 1, pass; (pass = passes[at]); at++) {
    if (found[0] && pass.openedAt > found[0].openedAt) break;
    if (pass.openedAt >= since && tasks.has(pass.elementId)) found.push(pass);
  }
  return found;
}

/** A condition leaves no record, so the way that it took is read from what opened next. */
function flowsTaken(graph: ProcessGraph, split: ProcessNode, next: PastPass[], isOver: boolean) {
  const { reached, endsUnseen } = waysOf(graph);
  const isSingle = split.kind === 'exclusive' || split.kind === 'race';
  const signs = isSingle ? next.slice(0, 1) : next;
  const leadsTo = (passes: PastPass[]) =>
    graph
      .outgoing(split.id)
      .filter(({ target }) => passes.some((pass) => reached(target).has(pass.elementId)));
  let flows = leadsTo(signs);
  if (!flows.length) flows = leadsTo(next);
  if (!next.length && isOver)
    flows = graph.outgoing(split.id).filter(({ target }) => endsUnseen(target));
  return isSingle && flows.length > 1 ? [] : flows.map((flow) => flow.id);
}

function learnOnward(
  lessons: Lessons,
  graph: ProcessGraph,
  past: PastCase,
  index: number,
  node: ProcessNode,
  seen: Set<string>,
) {
  const { after, reached } = waysOf(graph);
  const { tasks, splits, waits } = after(node);
  if (!splits.length && !waits.length) return;
  const pass = past.passes[index];
  const next = following(past.passes, index, pass?.closedAt ?? 0, tasks);
  const number = pass?.number ?? 1;
  const pressed = groupBy(
    pass?.outcomes.flatMap((id) => graph.findFlow(id) ?? []) ?? [],
    (flow) => flow.source,
  );
  const opening = next[0] ? past.passes.indexOf(next[0]) : -1;
  for (const split of splits) {
    const taken =
      pressed.get(split.id)?.map((flow) => flow.id) ?? flowsTaken(graph, split, next, past.isOver);
    // Behind a join, several passes lead to one visit.
    const visit = `${split.id} ${pressed.has(split.id) ? `pressed ${index}` : opening}`;
    if (taken.length && !seen.has(visit))
      note(lessons.turns, split.id, number, taken.map(lessonKey));
    seen.add(visit);
  }
  const passed = waits.filter((wait) => next[0] && reached(wait.id).has(next[0].elementId));
  if (passed[0] && !passed[1] && next[0] && pass?.closed)
    note(lessons.lengths, passed[0].id, 1, { days: next[0].opened - pass.closed });
}

function exitOf(graph: ProcessGraph, { passes }: PastCase, index: number, pass: PastPass) {
  const exits = graph.boundaries(pass.elementId).filter((each) => each.interrupting);
  const isTaken = (exit: ProcessNode) =>
    following(passes, index, pass.closedAt ?? 0, waysOf(graph).after(exit).tasks)[0]?.openedAt ===
    pass.closedAt;
  return (exits.find(isTaken) ?? exits[0])?.id;
}

/** The cases may be of other versions: an element that keeps its id keeps its history. */
export function learn(graph: ProcessGraph, cases: PastCase[]): Lessons {
  const lessons: Lessons = { lengths: new Map(), turns: new Map() };
  const [start] = graph.usualStarts();
  for (const past of cases) {
    const seen = new Set<string>();
    if (start) learnOnward(lessons, graph, past, -1, start, seen);
    past.passes.forEach((pass, index) => {
      const { elementId, number, opened, closed, endedAs } = pass;
      const node = graph.find(elementId) ?? graph.find(lessonKey(elementId));
      if (!node || closed === null) return;
      const exit = endedAs === 'interrupted' ? exitOf(graph, past, index, pass) : undefined;
      if (endedAs === 'completed' || exit)
        note(lessons.lengths, elementId, number, {
          days: closed - opened,
          exit: exit && lessonKey(exit),
        });
      if (endedAs === 'completed') learnOnward(lessons, graph, past, index, node, seen);
    });
  }
  return lessons;
}
