import type { ProcessGraph } from './graph.js';
import type { Flow } from './model.js';

/** Where the tokens of a process rest. */
export interface Tokens {
  /** Open steps, running sub-processes, and events that wait or listen. */
  nodes: string[];
  /** Flows whose token waits at their end for a join. */
  flows: string[];
}

interface Reach {
  nodes: Set<string>;
  flows: Set<string>;
}

function spread(graph: ProcessGraph, tokens: Tokens, closed: Set<Flow>, stopAt?: string): Reach {
  const reach: Reach = { nodes: new Set(), flows: new Set() };
  const leave = (id: string) => {
    for (const flow of graph.outgoing(id)) {
      if (closed.has(flow)) continue;
      reach.flows.add(flow.id);
      reach.nodes.add(flow.target);
    }
  };
  // A token at a node doesn't reach its boundary events or its content: those hold their own.
  for (const id of tokens.nodes) {
    const { kind, scope } = graph.node(id);
    const isHandlerStart = kind === 'start' && scope !== null;
    // The next run of an event sub-process is nothing to the one that is under way.
    if (isHandlerStart && !tokens.nodes.includes(scope)) reach.nodes.add(scope);
    if (!isHandlerStart && id !== stopAt) leave(id);
  }
  for (const id of tokens.flows) reach.nodes.add(graph.flow(id).target);
  for (const id of reach.nodes) {
    if (id === stopAt) continue;
    leave(id);
    const inner = [...graph.entries(id), ...graph.handlers(id)];
    for (const node of [...graph.boundaries(id), ...inner]) reach.nodes.add(node.id);
  }
  return reach;
}

const loopsAround = (graph: ProcessGraph, id: string) =>
  graph.returnFlows.filter((flow) => graph.loopOf(flow).has(id));

/** Tells whether a token can still reach a node, other than round a loop that holds that node. */
export function reachableFrom(graph: ProcessGraph, tokens: Tokens): (id: string) => boolean {
  const byLoops = new Map<string, Reach>();
  return (id) => {
    const loops = loopsAround(graph, id);
    const key = JSON.stringify(loops.map((flow) => flow.id));
    const reach = byLoops.get(key) ?? spread(graph, tokens, new Set(loops));
    byLoops.set(key, reach);
    return reach.nodes.has(id);
  };
}

/** The parallel joins that some token will come to, and at which another flow will stay empty. */
export function starvedJoins(graph: ProcessGraph, all: Tokens): string[] {
  // An event that doesn't interrupt may never fire, and the tokens that are there go on without it.
  const isSure = (id: string) => graph.node(id).interrupting !== false;
  const tokens = { ...all, nodes: all.nodes.filter(isSure) };
  const joins = graph.order.filter((node) => node.kind === 'parallel' && graph.isJoin(node));
  return joins
    .map((join) => join.id)
    .filter((id) => {
      const coming = flowsStillToCome(graph, tokens, id);
      const fed = graph
        .incoming(id)
        .map((flow) => coming.has(flow.id) || tokens.flows.includes(flow.id));
      return fed.includes(true) && fed.includes(false);
    });
}

/** The flows on which a token can still come to a join, by the same rule. */
export function flowsStillToCome(graph: ProcessGraph, tokens: Tokens, joinId: string): Set<string> {
  return spread(graph, tokens, new Set(loopsAround(graph, joinId)), joinId).flows;
}
