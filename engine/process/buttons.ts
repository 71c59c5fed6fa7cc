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

/** Whatever sets `order` also sets `order.total`. */
export const isSetAmong = (names: Set<string>, name: string) =>
  names.has(name) || names.has(name.split('.')[0] ?? '');

/** The variables that are read between a node and the next steps, and that nothing there sets. */
export function variablesReadAfter(model: ProcessModel, elementId: string): Variable[] {
  const graph = graphOf(model);
  const idsOf = (nodes: { id: string }[]) => nodes.map((node) => node.id);
  const [reads, sets] = [new Set<string>(), new Set<string>()];
  const note = (names: string[] = [], into = reads) => names.forEach((name) => into.add(name));
  const leave = (id: string): string[] => {
    const flows = graph.outgoing(id);
    for (const flow of flows) note(flow.reads);
    const { scope, kind, throws } = graph.node(id);
    const targets = flows.map((flow) => flow.target);
    if (!scope || (flows.length && !kind.startsWith('item'))) return targets;
    return [...targets, ...(throws ? idsOf(graph.boundaries(scope)) : []), ...leave(scope)];
  };
  closure('', (id) => {
    if (!id) return leave(elementId);
    const node = graph.node(id);
    for (const each of [node, ...graph.boundaries(id)]) note(each.reads);
    note(node.sets, sets);
    if (isStep(node)) return [];
    return node.kind === 'subProcess' ? idsOf(graph.entries(id)) : leave(id);
  });
  return model.variables.filter(({ name }) => reads.has(name) && !isSetAmong(sets, name));
}
