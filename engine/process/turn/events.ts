/**
 * The engine's own boundary events and event sub-processes miss triggers, fire once, and catch
 * their siblings' errors. So it is given none: these rules find the catcher, and put a token there.
 */
import type { ProcessGraph } from '../graph.js';
import { atNode, type Place } from '../machine/machine.js';
import type { Notice, ProcessNode } from '../model.js';
import type { Board } from './board.js';
import { complete } from './flow.js';
import { asKey } from './waits.js';

/** Where a listening event's token goes in; undefined for an element at which a token rests. */
export function doorOf({ id, kind, scope }: ProcessNode): Place | undefined {
  if (kind === 'boundary') return atNode(id);
  return kind === 'start' && scope ? atNode(scope) : undefined;
}

function interrupt({ ledger }: Board, ids: string[]): void {
  for (const id of ids) if (ledger.isOpen(id)) ledger.close(id, 'interrupted');
}

async function fireBoundary(board: Board, event: ProcessNode, host: string): Promise<void> {
  const { graph, ledger, machine } = board;
  if (event.interrupting) {
    ledger.open(host);
    interrupt(board, [host, ...graph.descendants(host).map((node) => node.id)]);
  }
  // The new token comes first, or the scope would end for want of one.
  await machine.enter(atNode(event.id));
  if (event.interrupting) machine.absorb(atNode(host));
}

async function startHandler(board: Board, event: ProcessNode, handler: string): Promise<void> {
  const { graph, machine } = board;
  if (!event.interrupting) return machine.enter(atNode(handler));
  const { scope } = graph.node(handler);
  const hit = new Set(graph.descendants(scope).map((node) => node.id));
  interrupt(board, [...hit]);
  const anchor = { type: 'anchor', id: scope ?? '' } as const;
  await machine.open(machine.save(), { entered: [anchor, atNode(handler)] });
  await machine.enter(anchor);
  machine.withdraw((rest) => rest.type !== 'anchor' && hit.has(board.nodeOf(rest)));
  await machine.enter(atNode(handler));
  machine.absorb(anchor);
}

/** Fires an event that waits or listens. */
export async function fire(board: Board, id: string): Promise<void> {
  const event = board.graph.node(id);
  if (!doorOf(event)) return complete(board, id);
  board.waiting();
  board.waits.fired(event);
  if (event.attachedTo) await fireBoundary(board, event, event.attachedTo);
  else if (event.scope) await startHandler(board, event, event.scope);
}

/** The nearest event that catches an error or an escalation; one that names it goes first. */
export function catcherOf(graph: ProcessGraph, listening: string[], from: string, notice: Notice) {
  const around = [from, ...graph.scopesOf(from)];
  const startsIn = (scope: string | null) =>
    graph
      .handlers(scope)
      .filter(({ id }) => !around.includes(id))
      .flatMap(({ id }) => graph.entries(id));
  const levels = [...around.flatMap((id) => [startsIn(id), graph.boundaries(id)]), startsIn(null)];
  const takes = (name: string) => (event: ProcessNode) =>
    event.trigger?.type === notice.type &&
    event.trigger.name === name &&
    listening.includes(event.id);
  return levels.flatMap(
    (events) => events.find(takes(notice.name)) ?? events.find(takes('')) ?? [],
  )[0];
}

async function fireFromWithin(board: Board, id: string): Promise<void> {
  board.ledger.happened.push({ type: 'caught', elementId: id });
  await fire(board, id);
}

/** Fires those of the events that wait now and are still the same wait when their turn comes. */
export async function fireAll(board: Board, ids: string[], by = fire): Promise<void> {
  for (const wait of board.waiting().filter(({ elementId }) => ids.includes(elementId))) {
    if (board.waiting().some(({ id }) => id === wait.id)) await by(board, wait.elementId);
  }
}

/** Deals with the token that rests at an event that throws. */
export async function throwFrom(board: Board, id: string, notice: Notice): Promise<void> {
  const { graph, ledger, machine } = board;
  const tokenHere = () => machine.rests().find((rest) => rest.type === 'node' && rest.id === id);
  const token = tokenHere()?.token;
  const listening = board.waiting().map((wait) => wait.elementId);

  if (notice.type === 'error' || notice.type === 'escalation') {
    const catcher = catcherOf(graph, listening, id, notice);
    if (catcher) await fireFromWithin(board, catcher.id);
    else if (notice.type === 'error') {
      ledger.happened.push({ type: 'failed', elementId: id });
      return board.cutShort(graph.scopesOf(id));
    }
  } else {
    const key = notice.correlationKey && asKey(board.evaluate(notice.correlationKey, id));
    const hears = (other: string) => {
      const { trigger } = graph.node(other);
      return trigger?.type === notice.type && trigger.name === notice.name;
    };
    // A message has one receiver, so it leaves the process only if nothing in it waits for it.
    const isOurs = (other: string) =>
      board.waiting().some((wait) => wait.elementId === other && wait.correlationKey === key);
    const hearers = listening.filter(hears);
    const receivers = notice.type === 'signal' ? hearers : hearers.filter(isOurs).slice(0, 1);
    if (!notice.isLocal && (notice.type === 'signal' || !receivers.length)) {
      ledger.happened.push({ type: 'sent', elementId: id, correlationKey: key });
    }
    await fireAll(board, receivers, fireFromWithin);
  }
  if (tokenHere()?.token === token) await machine.release(atNode(id));
}

/** Fires an event whose condition has come to hold. */
export async function checkConditions(board: Board): Promise<boolean> {
  for (const wait of board.waiting()) {
    const { trigger } = board.graph.node(wait.elementId);
    if (trigger?.type !== 'condition') continue;
    if (board.evaluate(trigger.value, wait.elementId) !== true) wait.fired = 0;
    else if (!wait.fired) {
      await fireFromWithin(board, wait.elementId);
      return true;
    }
  }
  return false;
}
