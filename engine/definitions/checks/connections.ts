import type { ProcessGraph } from '../../process/graph.js';
import { type Flow, type ProcessNode, quoted } from '../../process/model.js';
import type { Findings } from '../findings.js';

function faultOf(graph: ProcessGraph, node: ProcessNode): string | undefined {
  if ((node.kind === 'start' || node.kind === 'boundary') && graph.incoming(node.id).length) {
    return `is a ${node.kind} event, so no flow may lead into it`;
  }
  if ((node.kind === 'end' || node.kind === 'terminate') && graph.outgoing(node.id).length) {
    return 'is an end event, so no flow may leave it';
  }
  if (node.kind === 'boundary') {
    const host = graph.children(node.scope).find((other) => other.id === node.attachedTo);
    if (!['step', 'subProcess', 'action'].includes(host?.kind ?? '') || host?.isHandler) {
      return 'must be attached to a task or a sub-process';
    }
  }
  if (node.isHandler) {
    const [start, ...others] = graph.entries(node.id);
    if (graph.incoming(node.id).length || graph.outgoing(node.id).length) {
      return 'is an event sub-process, so no flow may lead into it or out of it';
    }
    if (start?.kind !== 'start' || !start.trigger || others.length) {
      return 'is an event sub-process, so it needs one start event, with a trigger';
    }
  }
  const isAwaited = (flow: Flow) => {
    const { kind, trigger } = graph.node(flow.target);
    return !!trigger && (kind === 'catch' || kind === 'step');
  };
  if (node.kind === 'race' && !graph.outgoing(node.id).every(isAwaited)) {
    return 'is an event-based gateway, so each flow must lead to a catching event or a receive task';
  }
  return undefined;
}

/** Checks that the elements are joined as BPMN allows, and that a token can get to each. */
export function checkConnections(graph: ProcessGraph, findings: Findings): void {
  const { model } = graph;
  if (!graph.entries(null).length) {
    const message = `“${model.name}” has no start event. Add one, with a flow to the first step.`;
    return findings.problem(model.key, 'no_start', message);
  }
  const reached = new Set(graph.order);
  for (const node of model.nodes) {
    const fault = faultOf(graph, node);
    if (fault) {
      findings.problem(node.id, 'bad_connection', `${quoted(node)} ${fault}.`);
    } else if (!reached.has(node) && (!node.scope || reached.has(graph.node(node.scope)))) {
      const message = `${quoted(node)} is unreachable: no flow leads to it from the start. Connect it or remove it.`;
      findings.problem(node.id, 'unreachable', message);
    }
  }
}
