import type { Blueprint } from './expand.js';
import { Dialogue } from './machine/dialogue.js';
import { atNode, type Outlook } from './machine/machine.js';
import { isPause } from './machine/translate.js';
import type { ProcessModel } from './model.js';
import { type Happening, NOT_STARTED } from './state.js';
import { Board, type Circumstances, type Instance } from './turn/board.js';
import { checkConditions, doorOf, fireAll, throwFrom } from './turn/events.js';
import { complete, join, rewind, terminate } from './turn/flow.js';
import { endItem, startItems } from './turn/items.js';
import { move } from './turn/move.js';
import { place, type Placement } from './turn/place.js';

export type { Circumstances, Instance };

export type Input =
  /** Without an element, at the start events that a person's start stands for. */
  | { type: 'start'; elementId?: string }
  /** `flows` are those chosen, where the step offers a choice. */
  | { type: 'complete'; elementId: string; flows: string[] }
  | { type: 'trigger'; elementId: string }
  /** A signal, which all that wait for it hear. */
  | { type: 'triggerAll'; elementIds: string[] }
  /** Variables have changed, so a conditional event may be due. */
  | { type: 'recheck' }
  | { type: 'move'; from: string[]; to: string[] }
  /** The state is another version's, and these are its tokens in this one's terms. */
  | ({ type: 'place' } & Placement)
  | { type: 'stop' };

export interface Advance extends Instance {
  /** With the items that it has now. */
  model: ProcessModel;
  happened: Happening[];
}

function outlookOf({ graph }: Board, input: Input): Outlook {
  if (!('elementId' in input) || !input.elementId) return {};
  const door = doorOf(graph.node(input.elementId));
  return door ? { entered: [door] } : { released: [atNode(input.elementId)] };
}

async function take(board: Board, engine: object | null, input: Input): Promise<void> {
  if (input.type === 'start') {
    const usual = board.graph.usualStarts().map((node) => node.id);
    board.starts = input.elementId ? [input.elementId] : usual;
    return board.machine.open(null);
  }
  if (!engine) throw new Error('The process is not running');
  if (input.type === 'place') return place(board, input);
  await board.machine.open(engine, outlookOf(board, input));
  if (input.type === 'complete') await complete(board, input.elementId, input.flows);
  if (input.type === 'trigger') await fireAll(board, [input.elementId]);
  if (input.type === 'triggerAll') await fireAll(board, input.elementIds);
  if (input.type === 'move') await move(board, input.from, input.to);
  if (input.type === 'stop') board.cutShort();
}

/** Deals with the first token that has stopped for the host to act. */
async function resume(board: Board): Promise<boolean> {
  const { graph, machine } = board;
  const node = machine
    .rests()
    .flatMap((rest) => (rest.type === 'node' ? graph.node(rest.id) : []))
    .find((each) => each.kind !== 'terminate' && isPause(graph, each));
  if (!node) return false;
  if (node.throws) await throwFrom(board, node.id, node.throws);
  else if (node.kind === 'itemsStart') await startItems(board, node);
  else if (node.kind === 'itemEnd') await endItem(board, node);
  else await machine.release(atNode(node.id));
  return true;
}

const RULES = [resume, terminate, rewind, join, checkConditions];

async function applyFirstRule(board: Board): Promise<boolean> {
  for (const rule of RULES) if (!board.isCutShort && (await rule(board))) return true;
  return false;
}

/** The step function: a stored instance and one input give the next instance. It changes neither. */
export async function advance(
  blueprint: Blueprint,
  before: Instance,
  input: Input,
  circumstances: Circumstances,
): Promise<Advance> {
  if (before.state.format !== 1) {
    throw new Error('This process was stored by a newer release of Espalier.');
  }
  const state = input.type === 'start' ? NOT_STARTED : before.state;
  return Dialogue.hold(async (dialogue) => {
    const board = new Board(blueprint, { ...before, state }, circumstances, dialogue);
    await take(board, state.engine, input);
    while (await applyFirstRule(board));
    return { ...board.conclude(), model: board.graph.model, happened: board.ledger.happened };
  });
}

/** Where the tokens of a stored instance rest, which only the engine can tell in full. */
export async function tokensIn(blueprint: Blueprint, instance: Instance, when: Circumstances) {
  const { engine } = instance.state;
  if (!engine) return { rests: [], tokens: { nodes: [], flows: [] } };
  return Dialogue.hold(async (dialogue) => {
    const board = new Board(blueprint, instance, when, dialogue);
    await board.machine.open(engine);
    return { rests: board.rests(), tokens: board.tokens() };
  });
}
