import { createHash } from 'node:crypto';
import type { ProcessGraph } from '../graph.js';
import { type Flow, isStep, type ProcessNode } from '../model.js';

/** What an activity of the engine stands for. */
export type Place =
  | { type: 'node'; id: string }
  /** The end of a flow into a join. */
  | { type: 'slot'; id: string }
  /** A return flow, where the token waits while downstream is rewound. */
  | { type: 'gate'; id: string }
  /** Keeps a scope (for the process itself, '') running while the host replaces its tokens. */
  | { type: 'anchor'; id: string };

interface Element {
  id: string;
  type: string;
  parent: { id: string; type: string };
  behaviour: object;
}

export type EngineActivity = Element & {
  /** Only a command's input, or another token's event, moves a token on from it. */
  awaitsInput: boolean;
};
export type EngineFlow = Element & { sourceId: string; targetId: string; isDefault: boolean };

export interface Translation {
  activities: EngineActivity[];
  sequenceFlows: EngineFlow[];
  places: Map<string, Place>;
  /** The flow of the diagram that an engine flow begins. */
  origins: Map<string, Flow>;
  /** Where each flow from a scope's start leads. */
  entrances: Map<string, Place>;
}

export const PROCESS_ID = 'process';

export const startOf = (scopeId: string) => `${scopeId}start`;
export const anchorOf = (scopeId: string) => `${scopeId}anchor`;

/**
 * Nothing that a designer typed reaches the engine. Stored states use these ids: changing them
 * needs a new state format.
 */
export function engineId({ type, id }: { type: Place['type'] | 'via'; id: string }): string {
  if (type === 'anchor') return anchorOf(id ? engineId({ type: 'node', id }) : PROCESS_ID);
  return type + createHash('sha256').update(id).digest('hex').slice(0, 16);
}

export const engineFlow = (sourceId: string, target: Element, isDefault = false): EngineFlow => ({
  id: `${sourceId}-${target.id}`,
  type: 'bpmn:SequenceFlow',
  sourceId,
  targetId: target.id,
  isDefault,
  parent: { ...target.parent },
  behaviour: {},
});

/** Whether a token stays here until something happens outside the process. */
export const isResting = (node: ProcessNode) =>
  isStep(node) || node.kind === 'catch' || node.kind === 'action';

/**
 * Whether a token stops here for a moment, for the host to act. A called process's start does so
 * to keep the engine's recursion as shallow as publishing has checked it to be.
 */
export const isPause = (graph: ProcessGraph, { kind, throws, scope }: ProcessNode) =>
  !!throws ||
  ['terminate', 'itemsStart', 'itemEnd'].includes(kind) ||
  (kind === 'start' && !!scope && !!graph.node(scope).calls);

function engineType(graph: ProcessGraph, node: ProcessNode): string {
  if (isResting(node) || isPause(graph, node)) return 'bpmn:UserTask';
  if (node.kind === 'subProcess') return 'bpmn:SubProcess';
  if (node.kind === 'exclusive') return 'bpmn:ExclusiveGateway';
  if (node.kind === 'end') return 'bpmn:EndEvent';
  // With their joining moved into slots, the other gateways only split, as any activity does.
  // Boundary events and event sub-processes get their tokens from the host.
  return 'bpmn:Task';
}

/** Writes a process in the engine's own terms. */
export function translate(graph: ProcessGraph): Translation {
  const { nodes, flows } = graph.model;
  const result: Translation = {
    activities: [],
    sequenceFlows: [],
    places: new Map(),
    origins: new Map(),
    entrances: new Map(),
  };
  const parentOf = (scope: string | null) =>
    scope
      ? { id: engineId({ type: 'node', id: scope }), type: 'bpmn:SubProcess' }
      : { id: PROCESS_ID, type: 'bpmn:Process' };
  const add = (id: string, type: string, scope: string | null, awaitsInput = false) => {
    const activity = { id, type, parent: parentOf(scope), behaviour: {}, awaitsInput };
    result.activities.push(activity);
    return activity;
  };
  const addPlace = (place: Place, scope: string | null, type = 'bpmn:UserTask', waits = false) => {
    const activity = add(engineId(place), type, scope, waits);
    result.places.set(activity.id, place);
    return activity;
  };
  const connect = (sourceId: string, target: Element, origin?: Flow) => {
    const flow = engineFlow(sourceId, target, origin?.isDefault);
    result.sequenceFlows.push(flow);
    if (origin) result.origins.set(flow.id, origin);
    return flow.id;
  };

  const activities = new Map(
    nodes.map((node) => {
      const place = { type: 'node', id: node.id } as const;
      const waits = isResting(node) || node.kind === 'itemsStart';
      return [node.id, addPlace(place, node.scope, engineType(graph, node), waits)];
    }),
  );
  const activityOf = (id: string) => activities.get(id) as EngineActivity;

  // One start event a scope: given several, the engine explores every path from each.
  for (const scope of new Set(nodes.map((node) => node.scope))) {
    const start = add(startOf(parentOf(scope).id), 'bpmn:StartEvent', scope);
    const anchor = { type: 'anchor', id: scope ?? '' } as const;
    result.entrances.set(connect(start.id, addPlace(anchor, scope)), anchor);
    for (const { id } of graph.entries(scope)) {
      result.entrances.set(connect(start.id, activityOf(id)), { type: 'node', id });
    }
  }

  for (const flow of flows) {
    const target = graph.node(flow.target);
    const stops: EngineActivity[] = [];
    if (graph.isReturn(flow)) stops.push(addPlace({ type: 'gate', id: flow.id }, target.scope));
    if (graph.isJoin(target)) stops.push(addPlace({ type: 'slot', id: flow.id }, target.scope));
    // The engine merges flows that share both their ends.
    const first = graph.incoming(flow.target).find((other) => other.source === flow.source);
    if (!stops.length && first !== flow) {
      stops.push(add(engineId({ type: 'via', id: flow.id }), 'bpmn:Task', target.scope));
    }

    let from = activityOf(flow.source).id;
    [...stops, activityOf(target.id)].forEach((to, leg) => {
      connect(from, to, leg === 0 ? flow : undefined);
      from = to.id;
    });
  }
  return result;
}
