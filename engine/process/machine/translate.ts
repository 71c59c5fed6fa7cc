import { known } from '../../collections.js';
import type { ProcessGraph } from '../graph.js';
import { type Flow, isStep, type ProcessNode } from '../model.js';

/** What an activity of the engine stands for. */
export type Place =
  | { type: 'node'; id: string }
  /** The end of a flow into a join. */
  | { type: 'slot'; id: string }
  /** A return flow, where the token waits while downstream is rewound. */
  | { type: 'gate'; id: string };

interface Element {
  id: string;
  type: string;
  parent: { id: string; type: string };
  behaviour: { attachedTo?: { id: string } };
}

export interface Translation {
  /** Only a command's input moves a token on from one that `awaitsInput`. */
  activities: (Element & { awaitsInput: boolean })[];
  sequenceFlows: (Element & { sourceId: string; targetId: string; isDefault: boolean })[];
  places: Map<string, Place>;
  /** The flow of the diagram that an engine flow begins. */
  origins: Map<string, Flow>;
}

export const PROCESS_ID = 'process';

export const startOf = (scopeId: string) => `${scopeId}start`;

function engineType(node: ProcessNode): string {
  // A terminate event waits too, while the other tokens of its scope are withdrawn.
  if (isStep(node) || node.kind === 'catch' || node.kind === 'terminate') return 'bpmn:UserTask';
  if (node.kind === 'boundary') return 'bpmn:BoundaryEvent';
  if (node.kind === 'subProcess') return 'bpmn:SubProcess';
  if (node.kind === 'exclusive') return 'bpmn:ExclusiveGateway';
  if (node.kind === 'end') return 'bpmn:EndEvent';
  // With their joining moved into slots, the other gateways only split, as any activity does.
  return 'bpmn:Task';
}

/** The engine is told when a trigger comes; it never reads a clock. */
const boundaryBehaviour = (node: ProcessNode, hostId: string) => ({
  attachedTo: { id: hostId },
  cancelActivity: node.interrupting,
  eventDefinitions: [{ type: 'bpmn:MessageEventDefinition', behaviour: {} }],
});

/**
 * Writes a process in the engine's own terms. Ids are positions in the model, so nothing that a
 * designer typed reaches the engine. Stored states use these ids: changing them needs a new
 * state format.
 */
export function translate(graph: ProcessGraph): Translation {
  const { nodes, flows } = graph.model;
  const result: Translation = {
    activities: [],
    sequenceFlows: [],
    places: new Map(),
    origins: new Map(),
  };
  const ids = new Map(nodes.map((node, index) => [node.id, `n${index}`]));
  const parentOf = (scope: string | null) =>
    scope
      ? { id: known(ids, scope), type: 'bpmn:SubProcess' }
      : { id: PROCESS_ID, type: 'bpmn:Process' };
  const add = (id: string, type: string, scope: string | null, node?: ProcessNode) => {
    const behaviour = node?.attachedTo ? boundaryBehaviour(node, known(ids, node.attachedTo)) : {};
    const awaitsInput = !!node && (isStep(node) || node.kind === 'catch' || !!node.attachedTo);
    result.activities.push({ id, type, parent: parentOf(scope), behaviour, awaitsInput });
    return id;
  };
  const connect = (sourceId: string, targetId: string, scope: string | null, origin?: Flow) => {
    const id = `${sourceId}-${targetId}`;
    const isDefault = origin?.isDefault ?? false;
    const flow = { id, sourceId, targetId, isDefault, parent: parentOf(scope), behaviour: {} };
    result.sequenceFlows.push({ ...flow, type: 'bpmn:SequenceFlow' });
    if (origin) result.origins.set(id, origin);
  };

  for (const node of nodes) {
    const id = add(known(ids, node.id), engineType(node), node.scope, node);
    result.places.set(id, { type: 'node', id: node.id });
  }

  // One start event a scope: given several, the engine explores every path from each.
  for (const scope of new Set(nodes.map((node) => node.scope))) {
    const start = add(startOf(parentOf(scope).id), 'bpmn:StartEvent', scope);
    for (const entry of graph.entries(scope)) connect(start, known(ids, entry.id), scope);
  }

  flows.forEach((flow, index) => {
    const target = graph.node(flow.target);
    const stops: string[] = [];
    const stopAt = (type: 'gate' | 'slot') => {
      stops.push(add(`${type}${index}`, 'bpmn:UserTask', target.scope));
      result.places.set(`${type}${index}`, { type, id: flow.id });
    };
    if (graph.isReturn(flow)) stopAt('gate');
    if (graph.isJoin(target)) stopAt('slot');
    // The engine merges flows that share both their ends.
    const first = graph.outgoing(flow.source).find((other) => other.target === flow.target);
    if (!stops.length && first !== flow) stops.push(add(`via${index}`, 'bpmn:Task', target.scope));

    let from = known(ids, flow.source);
    [...stops, known(ids, target.id)].forEach((to, leg) => {
      connect(from, to, target.scope, leg === 0 ? flow : undefined);
      from = to;
    });
  });
  return result;
}
