import { LIMITS } from '../../limits.js';
import type { ProcessGraph } from '../../process/graph.js';
import { isStep, type ProcessNode, quoted } from '../../process/model.js';
import type { Findings } from '../findings.js';

/** A fixed date holds a token back only once, and a condition may hold still. An action takes no time. */
const waitsEveryTime = (node: ProcessNode) =>
  isStep(node) ||
  (node.kind !== 'start' && !['date', 'condition', 'error'].includes(node.trigger?.type ?? 'date'));

const isEnd = (graph: ProcessGraph, node: ProcessNode) => !graph.outgoing(node.id).length;

export function checkLoops(graph: ProcessGraph, findings: Findings): void {
  for (const flow of graph.returnFlows) {
    const target = quoted(graph.node(flow.target));
    if (!flow.repeatsUpTo && ![...graph.loopOf(flow)].map(graph.node).some(waitsEveryTime)) {
      const message = `The loop back to ${target} never waits, so it would spin for ever. Put a step or a timer in it.`;
      findings.problem(flow.id, 'loop_never_waits', message);
    }
    const rewound = graph.rewoundBy(flow);
    const starved = [...graph.loopOf(flow)]
      .map(graph.node)
      .find(
        (node) =>
          node.kind === 'parallel' &&
          graph.isJoin(node) &&
          graph.incoming(node.id).some((each) => !rewound.has(each.source) || each === flow),
      );
    if (starved) {
      findings.problem(
        starved.id,
        'deadlock',
        `Deadlock: the loop back to ${target} feeds only some of the flows that the parallel gateway ` +
          `${quoted(starved)} waits for. Return to before the fork, or make the gateway inclusive.`,
      );
    }
  }
  const own = graph.children(null).filter((node) => node.kind !== 'boundary' && !node.isHandler);
  if (!own.some((node) => isEnd(graph, node))) {
    const message = `“${graph.model.name}” has no end, so its projects run until they are stopped.`;
    findings.warning(graph.model.key, 'no_end', message);
  }
}

/** The engine moves a token by recursion, so the way between two waits has a limited length. */
export function checkDistances(graph: ProcessGraph, findings: Findings): void {
  const distances = new Map<string, number>();
  const pass = (id: string, distance: number) =>
    distances.set(id, Math.max(distances.get(id) ?? 0, distance));
  for (const node of graph.order) {
    const distance =
      isStep(node) || node.trigger || node.action ? 0 : (distances.get(node.id) ?? 0) + 1;
    if (distance > LIMITS.elementsWithoutWait) {
      const message = `More than ${LIMITS.elementsWithoutWait} elements in a row lead to ${quoted(node)} with no step or wait among them.`;
      return findings.problem(node.id, 'too_large', message);
    }
    for (const flow of graph.outgoing(node.id)) pass(flow.target, distance);
    for (const entry of graph.entries(node.id)) pass(entry.id, distance);
    // A token that ends in a sub-process goes on from there, and from each one around it.
    if (!isEnd(graph, node)) continue;
    for (let scope = node.scope; scope; scope = graph.node(scope).scope) {
      for (const flow of graph.outgoing(scope)) pass(flow.target, distance);
      if (graph.outgoing(scope).length) break;
    }
  }
}
