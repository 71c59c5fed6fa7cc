import { closure, type ProcessGraph } from '../../process/graph.js';
import { type Flow, type ProcessNode, quoted } from '../../process/model.js';
import type { Findings } from '../findings.js';

/** Past this many different runs at once, the rest are not followed. */
const MAX_RUNS = 200;

interface Run {
  /** The flows, and the entries, that hold a token. */
  tokens: string[];
  /** The parallel joins at which a token was left behind. */
  stuck: string[];
  terminated: boolean;
}

interface Sweep {
  fired: Set<string>;
  stuck: Set<string>;
  /** Stuck with no terminate event to clear up. */
  hanging: Set<string>;
  complete: boolean;
}

const isOptional = (node: ProcessNode, flow: Flow) =>
  !!flow.condition || flow.isDefault || !!node.choice?.flows.includes(flow.id);

/** The sets of flows by which a token can leave a node. */
function waysOut(graph: ProcessGraph, node: ProcessNode): Flow[][] {
  const flows = graph.outgoing(node.id);
  const singly = flows.map((flow) => [flow]);
  let ways = [flows];
  if ((node.kind === 'exclusive' || node.kind === 'race') && flows.length) {
    ways = singly;
  } else if (flows.some((flow) => isOptional(node, flow))) {
    const always = flows.filter((flow) => !isOptional(node, flow));
    ways = [flows, ...singly.map((one) => [...always, ...one])];
  }
  const boundaries = graph.boundaries(node.id);
  const alongside = boundaries.filter((b) => !b.interrupting).flatMap((b) => graph.outgoing(b.id));
  ways.push(...boundaries.filter((b) => b.interrupting).map((b) => graph.outgoing(b.id)));
  return alongside.length ? [...ways, ...ways.map((way) => [...way, ...alongside])] : ways;
}

/**
 * Plays all runs of one scope at once, node by node in flow order. A run that takes a return flow
 * is dropped, because rewinding only brings back a state that another run covers.
 */
function sweep(graph: ProcessGraph, scope: string | null): Sweep {
  const result: Sweep = { fired: new Set(), stuck: new Set(), hanging: new Set(), complete: true };
  const own = graph.entries(scope).filter((node) => !scope && node.trigger);
  const together = graph.entries(scope).filter((node) => !own.includes(node));
  let runs: Run[] = [together, ...own.map((node) => [node])].map((starts) => ({
    tokens: starts.map((node) => node.id),
    stuck: [],
    terminated: false,
  }));
  for (const node of graph.order) {
    if (node.scope !== scope || node.kind === 'boundary') continue;
    const incoming = new Set(graph.incoming(node.id).map((flow) => flow.id));
    const ways = waysOut(graph, node)
      .filter((way) => !way.some(graph.isReturn))
      .map((way) => way.map((flow) => flow.id));
    const next = new Map<string, Run>();
    const keep = (run: Run) => {
      if (next.size < MAX_RUNS) next.set(JSON.stringify(run), run);
      else result.complete = false;
    };
    for (const run of runs) {
      const tokens = run.tokens.filter((id) => !incoming.has(id) && id !== node.id);
      const arrived = run.tokens.length - tokens.length;
      if (!arrived) {
        keep(run);
      } else if (node.kind === 'parallel' && arrived < incoming.size) {
        result.stuck.add(node.id);
        keep({ ...run, tokens, stuck: [...run.stuck, node.id] });
      } else {
        result.fired.add(node.id);
        const terminated = run.terminated || node.kind === 'terminate';
        for (const way of ways) keep({ ...run, tokens: [...tokens, ...way].sort(), terminated });
      }
    }
    runs = [...next.values()];
  }
  for (const run of runs) if (!run.terminated) for (const id of run.stuck) result.hanging.add(id);
  return result;
}

/** Whether the branches of some inclusive split come to `join` by different flows. */
function closesInclusiveSplit(graph: ProcessGraph, join: ProcessNode): boolean {
  const arrivals = (flow: Flow) => {
    const after = closure(flow.target, (id) => graph.next(id));
    const reached = graph
      .incoming(join.id)
      .filter((last) => last === flow || after.has(last.source));
    return reached.map((last) => last.id).join(' ');
  };
  return graph.children(join.scope).some((node) => {
    const flows = graph.outgoing(node.id).filter((flow) => !graph.isReturn(flow));
    if (node.kind === 'exclusive' || !flows.some((flow) => isOptional(node, flow))) return false;
    return new Set(flows.map(arrivals).filter(Boolean)).size > 1;
  });
}

/** Finds parallel joins that wait for a token that can't, or may not, come. */
export function checkDeadlocks(graph: ProcessGraph, findings: Findings): void {
  const joins = graph.order.filter((node) => node.kind === 'parallel' && graph.isJoin(node));
  for (const scope of new Set(joins.map((join) => join.scope))) {
    const actual = sweep(graph, scope);
    for (const join of joins.filter(({ id }) => actual.stuck.has(id))) {
      const gateway = `the parallel gateway ${quoted(join)} waits for all its incoming flows`;
      if (actual.complete && !actual.fired.has(join.id)) {
        const message = `Deadlock: ${gateway}, but they can never all be taken. Make it exclusive or inclusive.`;
        findings.problem(join.id, 'deadlock', message);
      } else if (closesInclusiveSplit(graph, join)) {
        const message = `Deadlock: ${gateway}, but a split before it may take only some. Make it inclusive.`;
        findings.problem(join.id, 'deadlock', message);
      } else if (actual.hanging.has(join.id)) {
        const message = `Take care: ${gateway}, and a branch can go elsewhere. The steps after it are then skipped. An inclusive gateway would go on.`;
        findings.warning(join.id, 'possible_deadlock', message);
      }
    }
  }
}
