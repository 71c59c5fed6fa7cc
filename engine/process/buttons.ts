import { closure, graphOf } from './graph.js';
import { isStep, type ProcessModel, type Variable } from './model.js';

export interface Outcome {
  id: string;
  label: string;
  /** Whether it leads straight to a return flow. */
  rewinds: boolean;
}

/** The id of the one button of a step that no flow leaves. */
const FINAL_OUTCOME = 'done';

/** A step's buttons. The first is the one that all its signers must agree on. */
export function outcomesOf(model: ProcessModel, elementId: string): Outcome[] {
  const graph = graphOf(model);
  const { choice } = graph.node(elementId);
  if (!choice) {
    const [flow] = graph.outgoing(elementId);
    return [
      { id: flow?.id ?? FINAL_OUTCOME, label: 'Done', rewinds: !!flow && graph.isReturn(flow) },
    ];
  }
  return choice.flows.map(graph.flow).map((flow, index) => ({
    id: flow.id,
    label: flow.name || graph.node(flow.target).name || `Option ${index + 1}`,
    rewinds: graph.isReturn(flow),
  }));
}

/** The variables that conditions read between a node (null: the start) and the next steps. */
export function variablesReadAfter(model: ProcessModel, elementId: string | null): Variable[] {
  const graph = graphOf(model);
  const idsOf = (nodes: { id: string }[]) => nodes.map((node) => node.id);
  const reads = new Set<string>();
  const leave = (id: string): string[] => {
    const flows = graph.outgoing(id);
    for (const flow of flows) for (const name of flow.reads) reads.add(name);
    const { scope } = graph.node(id);
    if (!flows.length && scope) return leave(scope);
    return flows.map((flow) => flow.target);
  };
  const first = elementId ? leave(elementId) : idsOf(graph.entries(null));
  closure('', (id) => {
    if (!id) return first;
    const node = graph.node(id);
    if (isStep(node)) return [];
    return node.kind === 'subProcess' ? idsOf(graph.entries(id)) : leave(id);
  });
  return model.variables.filter((variable) => reads.has(variable.name));
}
