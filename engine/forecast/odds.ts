/** The chances of the flows that leave a node. */
import type { ProcessGraph } from '../process/graph.js';
import type { Flow, ProcessNode } from '../process/model.js';
import { ASSUMED_RETURN, blended } from './estimates.js';
import { type ByPass, isOffered, lessonKey } from './learn.js';

export interface Odds {
  /** Exactly one flow is taken. Otherwise each is, or isn't, by its own chance. */
  isSingle: boolean;
  /** In the order of the node's flows. */
  first: number[];
  later: number[];
  observations: number;
}

const sum = (numbers: number[]) => numbers.reduce((total, each) => total + each, 0);

function assumedOfOne(graph: ProcessGraph, flows: Flow[]): number[] {
  const open = flows.filter((flow) => flow.probability === undefined);
  const rest = Math.max(0, 1 - sum(flows.map((flow) => flow.probability ?? 0)));
  const back = open.filter(graph.isReturn).length;
  const backShare = !back ? 0 : back === open.length ? 1 : ASSUMED_RETURN;
  const chances = flows.map(
    (flow) =>
      flow.probability ??
      rest * (graph.isReturn(flow) ? backShare / back : (1 - backShare) / (open.length - back)),
  );
  const total = sum(chances);
  return chances.map((chance) => (total ? chance / total : 1 / flows.length));
}

function assumedOfEach(graph: ProcessGraph, flow: Flow): number {
  if (!flow.condition && !isOffered(graph, flow.id)) return flow.isDefault ? 0 : 1;
  return flow.probability ?? (graph.isReturn(flow) ? ASSUMED_RETURN : 0.5);
}

/** `holding` are the flows whose conditions hold, where the variables already settle that. */
export function oddsOf(
  graph: ProcessGraph,
  node: ProcessNode,
  turns?: ByPass<string[]>,
  holding?: Flow[],
): Odds {
  const flows = graph.outgoing(node.id);
  const isSingle = node.kind === 'exclusive' || node.kind === 'race';
  if (holding) {
    const isTaken = (flow: Flow) =>
      flow.condition
        ? isSingle
          ? holding[0] === flow
          : holding.includes(flow)
        : !flow.isDefault || !holding.length;
    const certain = flows.map((flow) => Number(isTaken(flow)));
    if (sum(certain)) return { isSingle, first: certain, later: certain, observations: Infinity };
  }
  const update = (chances: number[], visits: string[][]) =>
    flows.map(({ id }, at) => {
      const key = lessonKey(id);
      return blended(
        chances[at] ?? 0,
        visits.filter((taken) => taken.includes(key)).length,
        visits.length,
      );
    });
  const { first = [], later = [] } = turns ?? {};
  const assumed = isSingle
    ? assumedOfOne(graph, flows)
    : flows.map((flow) => assumedOfEach(graph, flow));
  return {
    isSingle,
    first: update(update(assumed, later), first),
    later: update(update(assumed, first), later),
    observations: first.length + later.length,
  };
}
