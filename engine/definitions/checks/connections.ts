import type { ProcessGraph } from '../../process/graph.js';
import { type ProcessNode, quoted } from '../../process/model.js';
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
    if (host?.kind !== 'step' && host?.kind !== 'subProcess') {
      return 'must be attached to a task or a sub-process';
    }
  }
  if (node.kind === 'start' && node.trigger && graph.entries(node.scope).length > 1) {
    return 'is one of several start events with different triggers, which Espalier can’t run yet';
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
