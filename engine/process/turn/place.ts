/** Builds the engine's state afresh from where its tokens should be: to migrate, or to move them. */
import { atNode, type Place } from '../machine/machine.js';
import type { Board } from './board.js';

export interface Placement {
  /** Tokens that go on resting where they are, a queued one as a repeat. No sub-process is named. */
  resting: Place[];
  /** Elements at which a new token arrives. */
  arriving: string[];
}

export async function place(board: Board, { resting, arriving }: Placement): Promise<void> {
  const { graph, machine, ledger } = board;
  const nodeOf = ({ type, id }: Place) => (type === 'node' ? id : graph.flow(id).target);
  const occupied = new Set(
    [...resting.map(nodeOf), ...arriving].flatMap((id) => graph.scopesOf(id)),
  );
  const scopes = graph.order.map((node) => node.id).filter((id) => occupied.has(id));
  const anchors = ['', ...scopes].map((id) => ({ type: 'anchor', id }) as const);
  const inner = [...scopes.map(atNode), ...resting];

  machine.isPlacing = true;
  await machine.open(null, { entered: [...anchors, ...inner, ...arriving.map(atNode)] });
  for (const each of inner) await machine.enter(each);
  machine.isPlacing = false;
  board.waits.follow(graph, machine.rests(), true);

  for (const { id } of graph.order) {
    if (ledger.isOpen(id) && !machine.has(atNode(id))) ledger.close(id, 'cancelled');
  }
  for (const id of arriving) await machine.enter(atNode(id));
  for (const anchor of anchors.toReversed()) machine.absorb(anchor);
}
