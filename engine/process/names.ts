import { LIMITS } from '../limits.js';
import { clipped } from '../text.js';
import type { ProcessGraph } from './graph.js';
import type { ProcessNode } from './model.js';
import type { Locals } from './variables.js';

const UNNAMED: Partial<Record<ProcessNode['kind'], string>> = {
  start: 'Start',
  end: 'End',
  terminate: 'Terminate',
  parallel: 'Parallel gateway',
  inclusive: 'Inclusive gateway',
};

export const nameOf = ({ id, name, kind }: ProcessNode) => name || (UNNAMED[kind] ?? id);

/** The same, but an item that is text goes by that text and not by its number. */
export function nameIn(graph: ProcessGraph, locals: Locals, id: string): string {
  const node = graph.node(id);
  const activity = node.scope === null ? undefined : graph.node(node.scope);
  const item = activity?.multi && locals[id]?.[activity.multi.item];
  if (typeof item !== 'string' || !item.trim()) return nameOf(node);
  const name = `${activity?.name} (${item.trim().replace(/\s+/g, ' ')})`;
  return clipped(name, LIMITS.nameCharacters);
}

/** An element's name after those of the sub-processes around it, which tell its copies apart. */
export function pathOf(graph: ProcessGraph, id: string, locals: Locals = {}): string {
  const around = graph.scopesOf(id).filter((scope) => !graph.node(scope).multi);
  return [...around.toReversed(), id].map((each) => nameIn(graph, locals, each)).join(' › ');
}
