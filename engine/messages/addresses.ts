import type { ProcessGraph } from '../process/graph.js';
import type { Variables } from '../process/model.js';
import type { Process } from '../projects/models.js';

export interface Envelope {
  type: 'message' | 'signal';
  name: string;
  /** A signal has no receiver, so only the projects that it starts take its key. */
  correlationKey?: string;
  variables?: Variables;
}

/** A message or a signal on its way to other projects. */
export interface Outgoing {
  notice: Envelope;
  senderId?: string;
  hops: number;
  /** In whose name it acts. */
  personId: string;
  /** Those still to be told. They are found once, so a project that it starts doesn't hear it too. */
  receivers?: Receiver[];
}

export type Receiver =
  { processId: string; projectId: string } | { key: string; name: string; elementId: string };

/** An event without a key of its own has its process's. */
export const keyOf = (process: Process, event: { correlationKey?: string }) =>
  event.correlationKey ?? process.correlationKey ?? process.id;

export const addressOf = ({ type, name, correlationKey }: Envelope) =>
  JSON.stringify(
    type === 'message' && correlationKey ? [type, name, correlationKey] : [type, name],
  );

/** The waits of a process for messages and signals, each with the addresses that it answers to. */
export function hearersIn(process: Process, graph: ProcessGraph) {
  return process.state.waits.flatMap((wait) => {
    const { trigger } = graph.node(wait.elementId);
    if (trigger?.type !== 'message' && trigger?.type !== 'signal') return [];
    if (trigger.isLocal) return [];
    const any = { type: trigger.type, name: trigger.name };
    const own = { ...any, correlationKey: keyOf(process, wait) };
    return { elementId: wait.elementId, addresses: [addressOf(any), addressOf(own)] };
  });
}

export const listensOf = (process: Process, graph: ProcessGraph): string[] => [
  ...new Set(hearersIn(process, graph).flatMap((hearer) => hearer.addresses)),
];
