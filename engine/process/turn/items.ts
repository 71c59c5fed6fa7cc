/** The running of a multi-instance activity, which expand.ts has written out. */
import { own } from '../../collections.js';
import { LIMITS } from '../../limits.js';
import { conflict } from '../../refusal.js';
import { itemEndId, itemId } from '../expand.js';
import { atNode } from '../machine/machine.js';
import { type MultiInstance, type ProcessNode, quoted } from '../model.js';
import type { Board } from './board.js';
import { clearScope } from './flow.js';

type Activity = ProcessNode & { multi: MultiInstance };

const activityOf = ({ graph }: Board, { scope }: ProcessNode) =>
  graph.node(scope ?? '') as Activity;

function itemsOf(board: Board, activity: Activity): unknown[] {
  const { id: elementId, multi } = activity;
  const value = board.evaluate(multi.items, elementId);
  const count = Array.isArray(value) ? value.length : value;
  if (typeof count !== 'number' || !Number.isInteger(count) || count < 0) {
    const detail = `${quoted(activity)} needs a list or a whole number, and “${multi.items}” is neither, so nothing was changed.`;
    throw conflict('not_a_list', detail, { elementId });
  }
  if (count > LIMITS.multiInstanceItems) {
    const detail = `${quoted(activity)} may have up to ${LIMITS.multiInstanceItems} items, and would have ${count}.`;
    throw conflict('too_many_items', detail, { elementId });
  }
  return Array.isArray(value) ? value : Array.from({ length: count }, (_, index) => index + 1);
}

/** Lets the token go on to those items that this pass has, or end here. */
async function goOn(board: Board, from: string, total: number): Promise<void> {
  const flows = board.graph.outgoing(from);
  const isWanted = (target: string) => Number(target.slice(target.lastIndexOf('#') + 1)) <= total;
  for (const { id, target } of flows) board.chosen.set(id, isWanted(target));
  if (flows.some((flow) => isWanted(flow.target))) await board.machine.release(atNode(from));
  else board.machine.absorb(atNode(from));
}

/** The list is read once, so a later change to it doesn't reach this pass. */
export async function startItems(board: Board, start: ProcessNode): Promise<void> {
  const activity = activityOf(board, start);
  const { id, multi } = activity;
  const items = itemsOf(board, activity);
  const total = items.length;
  const known = own(board.items, id) ?? 0;
  if (total > known) await board.growTo(id, total, { released: [atNode(start.id)] });

  board.tallies.set(id, { total, completed: 0 });
  board.setLocals(
    items.map((item, at) => [itemId(id, at + 1), { [multi.item]: item, loopCounter: at + 1 }]),
  );
  if (multi.results) board.set({ [multi.results.name]: items.map(() => null) }, id);
  for (let number = total + 1; number <= known; number++) {
    const surplus = itemId(id, number);
    for (const each of [surplus, ...board.graph.descendants(surplus).map((node) => node.id)])
      board.ledger.close(each, 'cancelled');
  }
  await goOn(board, start.id, total);
}

export async function endItem(board: Board, end: ProcessNode): Promise<void> {
  const { id, multi } = activityOf(board, end);
  const { total, completed: earlier } = board.tallies.get(id) ?? { total: 0, completed: 0 };
  const completed = earlier + 1;
  board.tallies.set(id, { total, completed });
  const at = [...Array(total).keys()].findIndex((index) => itemEndId(id, index + 1) === end.id);
  const item = itemId(id, at + 1);

  let results = {};
  if (multi.results) {
    const { name, value } = multi.results;
    const sofar = board.evaluate(name, id);
    const list = Array.from({ length: total }, (_, i) => (Array.isArray(sofar) ? sofar[i] : null));
    list[at] = board.evaluate(value, item);
    board.set((results = { [name]: list.map((each) => each ?? null) }), id);
  }
  const counts = {
    nrOfInstances: total,
    nrOfCompletedInstances: completed,
    nrOfActiveInstances: multi.isSequential ? 0 : total - completed,
    numberOfInstances: total,
    numberOfCompletedInstances: completed,
  };
  const isEnough =
    multi.until && board.evaluate(multi.until, item, { ...results, ...counts }) === true;
  if (isEnough) clearScope(board, end.id);
  await goOn(board, end.id, isEnough ? 0 : total);
}
