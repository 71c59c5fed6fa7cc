import { conflict } from '../../refusal.js';
import type { ProcessGraph } from '../graph.js';
import type { Place, Rest } from '../machine/machine.js';
import { type ProcessNode, quoted } from '../model.js';
import { starvedJoins, type Tokens } from '../reach.js';
import type { Board } from './board.js';
import { rivalsOf } from './flow.js';
import { place } from './place.js';

/** The tokens that `place` needs to build the same state again. */
export const restingPlaces = (graph: ProcessGraph, rests: Rest[]): Place[] =>
  rests.flatMap(({ type, id, queued }) => {
    // A running sub-process follows from what it holds; only tokens queued for it are named.
    const isScope = type === 'node' && graph.node(id).kind === 'subProcess';
    return Array.from({ length: queued + (isScope ? 0 : 1) }, () => ({ type, id }));
  });

/** A token can be put at what people see as a place in the process, except inside an idle item. */
export function isTarget(graph: ProcessGraph, running: string[], node: ProcessNode): boolean {
  const isPlace = !!node.task || ['catch', 'action', 'end', 'terminate'].includes(node.kind);
  const needsToRun = (id: string) => {
    const { multi, isHandler, scope } = graph.node(id);
    return !!multi || !!isHandler || (!!scope && !!graph.node(scope).multi);
  };
  const isItem = !!node.scope && !!graph.node(node.scope).multi;
  const around = graph.scopesOf(node.id).filter(needsToRun);
  return isPlace && !node.isHandler && !isItem && around.every((id) => running.includes(id));
}

export function starvedAnew(graph: ProcessGraph, tokens: Tokens, before: string[]): string[] {
  return starvedJoins(graph, tokens).filter((id) => !before.includes(id));
}

/** Takes the tokens at `from` away and puts one at each of `to`, rewinding all downstream of those. */
export async function move(board: Board, from: string[], to: string[]): Promise<void> {
  const { graph, ledger } = board;
  const starved = starvedJoins(graph, board.tokens());
  const onward = to.flatMap((id) => [
    ...graph.onwardFrom(id),
    ...graph.scopesOf(id).flatMap((scope) => {
      const after = graph.outgoing(scope).filter((flow) => !graph.isReturn(flow));
      return after.flatMap((flow) => [...graph.onwardFrom(flow.target)]);
    }),
  ]);
  const rewound = new Set(onward);
  const taken = new Set(
    from.flatMap((id) => [id, ...rivalsOf(graph, id), ...graph.descendants(id).map((n) => n.id)]),
  );
  // What other branches have brought to a join is no use once the move has passed that join.
  const isPassed = ({ type, id }: Rest) =>
    type === 'slot' && to.some((each) => graph.onwardFrom(graph.flow(id).target).has(each));
  const stays = (rest: Rest) =>
    !rewound.has(board.nodeOf(rest)) && !taken.has(board.nodeOf(rest)) && !isPassed(rest);
  const resting = restingPlaces(graph, board.rests().filter(stays));

  board.rewind(rewound);
  for (const id of taken) if (ledger.isOpen(id)) ledger.close(id, 'cancelled');
  await place(board, { resting, arriving: to });

  const [join] = starvedAnew(graph, board.tokens(), starved);
  if (!join) return;
  throw conflict(
    'would_hang',
    `The parallel gateway ${quoted(graph.node(join))} would wait for a branch that has no token. ` +
      'Move all its branches together.',
    { elementId: join },
  );
}
