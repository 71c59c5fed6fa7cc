/**
 * The mend for bpmn-engine's joins.
 *
 * The stock engine sends a "discard" down every flow not taken and lets a parallel join count it
 * as an arrival, so a loop or a choice inside one branch fires the join early. Its inclusive join
 * never waits at all. Here discards go nowhere, each flow into a join ends in a slot where its
 * token waits (see translate.ts), and these rules say when the slots are emptied.
 */
import type { ProcessGraph } from '../graph.js';
import type { ProcessNode } from '../model.js';
import { flowsStillToCome, type Tokens } from '../reach.js';

export function withoutDiscards<F extends { discard(): void }>(flow: F): F {
  flow.discard = () => {};
  return flow;
}

/** The join's incoming flows that hold a token. */
export const filledSlots = (graph: ProcessGraph, tokens: Tokens, join: ProcessNode): string[] =>
  graph
    .incoming(join.id)
    .map((flow) => flow.id)
    .filter((id) => tokens.flows.includes(id));

function isReady(graph: ProcessGraph, tokens: Tokens, join: ProcessNode): boolean {
  const empty = graph.incoming(join.id).filter((flow) => !tokens.flows.includes(flow.id));
  if (!empty.length || join.kind === 'parallel') return !empty.length;
  const coming = flowsStillToCome(graph, tokens, join.id);
  return !empty.some((flow) => coming.has(flow.id));
}

/**
 * The next join to empty, upstream first. A join is stranded when nothing in its scope can move
 * any more: its tokens are dropped, because the project would otherwise hang with no open step.
 */
export function nextJoin(
  graph: ProcessGraph,
  tokens: Tokens,
): { join: ProcessNode; stranded: boolean } | undefined {
  const targets = new Set(tokens.flows.map((id) => graph.flow(id).target));
  const waiting = graph.order.filter((node) => targets.has(node.id));
  const ready = waiting.find((join) => isReady(graph, tokens, join));
  if (ready) return { join: ready, stranded: false };

  const held = tokens.nodes.map(graph.node).filter(({ kind }) => kind !== 'start');
  const moving = new Set(held.map((node) => node.scope));
  const stuck = waiting.find((join) => !moving.has(join.scope));
  return stuck && { join: stuck, stranded: stuck.kind === 'parallel' };
}
