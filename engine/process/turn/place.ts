/** Builds the engine's state afresh from where its tokens should be: to migrate, or to move them. */
import { atNode, type Place } from '../machine/machine.js';
import type { Board } from './board.js';

export interface Placement {
  /** Tokens that go on resting, a queued one as a repeat. A running sub-process is implied. */
  resting: Place[];
  /** Elements at which a new token arrives. */
  arriving: string[];
}

export async function place(board: Board, placement: Placement): Promise<void> {
  const { graph, machine, ledger } = board;
  const nodeOf = ({ type, id }: Place) => (type === 'node' ? id : graph.flow(id).target);
  const isScope = ({ type, id }: Place) => type === 'node' && graph.node(id).kind === 'subProcess';
  const scopesAround = (ids: string[]) => new Set(ids.flatMap((id) => graph.scopesOf(id)));
  // A token that was queued for a sub-process enters it now, if the one before it has gone.
  const held = scopesAround([...placement.resting.map(nodeOf), ...placement.arriving]);
  const isFreed = (each: Place) => isScope(each) && !held.has(each.id);
  const resting = placement.resting.filter((each) => !isFreed(each));
  const arriving = [
    ...placement.arriving,
    ...placement.resting.filter(isFreed).map(({ id }) => id),
  ];

  const scopes = graph.order.map((node) => node.id).filter((id) => held.has(id));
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
