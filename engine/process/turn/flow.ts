/** Completing, terminating, rewinding and joining. Each rule says whether it moved anything. */
import { conflict } from '../../refusal.js';
import type { ProcessGraph } from '../graph.js';
import { filledSlots, nextJoin } from '../machine/joins.js';
import { atNode, type Rest } from '../machine/machine.js';
import { type Flow, isExhausted, quoted } from '../model.js';
import type { Board } from './board.js';

/** The others that an event-based gateway has set waiting along with this one. */
export function rivalsOf(graph: ProcessGraph, id: string): string[] {
  return graph
    .incoming(id)
    .filter((flow) => graph.node(flow.source).kind === 'race')
    .flatMap((flow) => graph.outgoing(flow.source).map((each) => each.target))
    .filter((other) => other !== id);
}

function choose(board: Board, id: string, flows: string[]): void {
  const node = board.graph.node(id);
  for (const flow of node.choice?.flows.map(board.graph.flow) ?? []) {
    const isTaken = flows.includes(flow.id);
    board.chosen.set(flow.id, isTaken);
    if (!flow.repeatsUpTo) continue;
    if (!isTaken) board.repeats.delete(flow.id);
    else if (isExhausted(flow, board.repeats.get(flow.id))) {
      const detail = `${quoted(node)} may run only ${flow.repeatsUpTo} times, so it can’t be repeated.`;
      throw conflict('loop_exhausted', detail, { elementId: id });
    }
  }
}

/** Ends the wait of a step, an action or an intermediate event. */
export async function complete(board: Board, id: string, flows: string[] = []): Promise<void> {
  const { ledger, machine } = board;
  choose(board, id, flows);
  for (const rival of rivalsOf(board.graph, id)) {
    if (!machine.has(atNode(rival))) continue;
    ledger.close(rival, 'cancelled');
    machine.absorb(atNode(rival));
  }
  ledger.open(id);
  ledger.close(id, 'completed');
  await machine.release(atNode(id));
}

/** Ends all in a scope but the token at `survivor`. */
export function clearScope(board: Board, survivor: string): void {
  const { graph, ledger, machine } = board;
  const inside = new Set(graph.descendants(graph.node(survivor).scope).map((node) => node.id));
  const isOther = (rest: Rest) => inside.has(board.nodeOf(rest)) && rest.id !== survivor;
  ledger.cutOff(board.tokens(isOther));
  machine.withdraw(isOther);
}

export async function terminate(board: Board): Promise<boolean> {
  const { graph, machine } = board;
  const end = graph.order.find(({ kind, id }) => kind === 'terminate' && machine.has(atNode(id)));
  if (!end) return false;
  clearScope(board, end.id);
  await machine.release(atNode(end.id));
  return true;
}

export async function rewind(board: Board): Promise<boolean> {
  const { graph, machine } = board;
  const position = (flow: Flow) => graph.order.indexOf(graph.node(flow.target));
  const [flow] = machine
    .rests()
    .filter((rest) => rest.type === 'gate')
    .map((rest) => graph.flow(rest.id))
    .sort((a, b) => position(a) - position(b));
  if (!flow) return false;

  const rewound = graph.rewoundBy(flow);
  const isReturning = (rest: Rest) => rest.type === 'gate' && rest.id === flow.id;
  machine.withdraw((rest) => rewound.has(board.nodeOf(rest)) && !isReturning(rest));
  board.rewind(rewound, flow);
  if (flow.repeatsUpTo) board.repeats.set(flow.id, (board.repeats.get(flow.id) ?? 0) + 1);
  board.ledger.happened.push({ type: 'rewound', elementId: flow.target });
  await machine.release({ type: 'gate', id: flow.id });
  return true;
}

export async function join(board: Board): Promise<boolean> {
  const { graph, machine } = board;
  if (!machine.rests().some((rest) => rest.type === 'slot')) return false;
  const tokens = board.tokens();
  const next = nextJoin(graph, tokens);
  if (!next) return false;
  const slots = filledSlots(graph, tokens, next.join).map((id) => ({ type: 'slot', id }) as const);
  const survivor = next.stranded ? undefined : slots.pop();
  for (const slot of slots) machine.absorb(slot);
  if (survivor) await machine.release(survivor);
  else board.ledger.happened.push({ type: 'stranded', elementId: next.join.id });
  return true;
}
