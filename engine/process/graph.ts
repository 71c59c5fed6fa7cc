import { byId, groupBy, known, oncePer } from '../collections.js';
import { type Edge, walkDepthFirst } from './depth-first.js';
import type { Flow, ProcessModel, ProcessNode } from './model.js';

/** The shape of a process: what follows what, and which flows close a loop. */
export class ProcessGraph {
  readonly returnFlows: Flow[];
  /** The reachable nodes, upstream first, each sub-process followed by its content. */
  readonly order: ProcessNode[];

  private readonly nodes;
  private readonly flows;
  private readonly flowsFrom;
  private readonly flowsTo;
  private readonly boundariesOf;
  private readonly nodesIn;
  private readonly returns = new Set<Edge>();

  constructor(readonly model: ProcessModel) {
    this.nodes = byId(model.nodes);
    this.flows = byId(model.flows);
    this.flowsFrom = groupBy(model.flows, (flow) => flow.source);
    this.flowsTo = groupBy(model.flows, (flow) => flow.target);
    this.boundariesOf = groupBy(model.nodes, (node) => node.attachedTo);
    this.nodesIn = groupBy(model.nodes, (node) => node.scope);
    this.order = this.walk(null);
    this.returnFlows = model.flows.filter((flow) => this.isReturn(flow));
  }

  node = (id: string): ProcessNode => known(this.nodes, id);
  flow = (id: string): Flow => known(this.flows, id);
  outgoing = (id: string): Flow[] => this.flowsFrom.get(id) ?? [];
  incoming = (id: string): Flow[] => this.flowsTo.get(id) ?? [];
  boundaries = (id: string): ProcessNode[] => this.boundariesOf.get(id) ?? [];
  children = (scope: string | null): ProcessNode[] => this.nodesIn.get(scope) ?? [];
  entries = (scope: string | null) => this.children(scope).filter((node) => node.isEntry);
  /** The event sub-processes of a scope. */
  handlers = (scope: string | null) => this.children(scope).filter((node) => node.isHandler);
  find = (id: string): ProcessNode | undefined => this.nodes.get(id);
  findFlow = (id: string): Flow | undefined => this.flows.get(id);
  isReturn = (flow: Flow): boolean => this.returns.has(flow);

  /** Where a project begins that a person starts: at the plain start events, or else the first. */
  usualStarts(): ProcessNode[] {
    const plain = this.entries(null).filter((node) => !node.trigger);
    return plain.length ? plain : this.entries(null).slice(0, 1);
  }

  /** The sub-processes around a node, the innermost first. */
  scopesOf(id: string): string[] {
    const { scope } = this.node(id);
    return scope === null ? [] : [scope, ...this.scopesOf(scope)];
  }

  /** A node and all downstream of it, with sub-processes' content. */
  onwardFrom = (id: string) => this.withContent(closure(id, (each) => this.next(each)));

  /** Whether the node holds tokens back until its other incoming flows have theirs. */
  isJoin(node: ProcessNode): boolean {
    const joins = node.kind === 'parallel' || node.kind === 'inclusive';
    return joins && this.incoming(node.id).length > 1;
  }

  /** The nodes directly after this one once return flows are cut, its boundary events included. */
  next(id: string): string[] {
    const forward = this.outgoing(id).filter((flow) => !this.isReturn(flow));
    return [...forward.map((flow) => flow.target), ...this.boundaries(id).map((node) => node.id)];
  }

  /** Everything inside a sub-process, at any depth. */
  descendants(scope: string | null): ProcessNode[] {
    return this.children(scope).flatMap((node) => [node, ...this.descendants(node.id)]);
  }

  /** What a return flow rewinds: its target and all downstream, with sub-processes' content. */
  rewoundBy = oncePer((flow: Flow) => this.onwardFrom(flow.target));

  /** The nodes on some way from a return flow's target to its source. */
  loopOf = oncePer((flow: Flow) => {
    const rewound = this.rewoundBy(flow);
    const previous = (id: string) => {
      const forward = this.incoming(id).filter((incoming) => !this.isReturn(incoming));
      const host = this.node(id).attachedTo;
      const sources = host ? [host] : forward.map((incoming) => incoming.source);
      return sources.filter((source) => rewound.has(source));
    };
    return this.withContent(closure(flow.source, previous));
  });

  private withContent(ids: Set<string>): Set<string> {
    for (const id of ids) for (const child of this.children(id)) ids.add(child.id);
    return ids;
  }

  private walk(scope: string | null): ProcessNode[] {
    const { backEdges, order } = walkDepthFirst<Edge>(
      [...this.entries(scope), ...this.handlers(scope)].map((node) => node.id),
      (id) => [...this.outgoing(id), ...this.boundaries(id).map((node) => ({ target: node.id }))],
    );
    for (const edge of backEdges) this.returns.add(edge);
    return order.flatMap((id) => [this.node(id), ...this.walk(id)]);
  }
}

/** `first` and all that `next` leads to from it. */
export function closure(first: string, next: (id: string) => string[]): Set<string> {
  const found = new Set([first]);
  for (const id of found) for (const following of next(id)) found.add(following);
  return found;
}

export const graphOf = oncePer((model: ProcessModel) => new ProcessGraph(model));
