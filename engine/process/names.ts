import { LIMITS } from '../limits.js';
import { clipped } from '../text.js';
import type { ProcessGraph } from './graph.js';
import type { ProcessNode } from './model.js';
import type { Locals } from './variables.js';

const UNNAMED: Partial<Record<ProcessNode['kind'], string>> = {
  start: 'Start',
  end: 'End',
  terminate: 'Terminate',
  exclusive: 'Gateway',
  parallel: 'Parallel gateway',
  inclusive: 'Inclusive gateway',
};

/** Also for an element that has no name: by what it waits for, or by its kind. */
export function nameOf({ id, name, kind, trigger, throws, action }: ProcessNode): string {
  const event = trigger ?? throws;
  if (name || action) return name || `The ${action?.type} action`;
  if (!event) return UNNAMED[kind] ?? id;
  if ('name' in event) return event.name || (event.type === 'error' ? 'Error' : 'Escalation');
  if (event.type === 'manual') return 'Event';
  return `${event.type === 'condition' ? 'When' : 'Timer'} ${clipped(event.value, 60)}`;
}

/** For what a running process says. A designer's messages use `quoted`, which falls back on the id. */
export const named = (node: ProcessNode): string => `“${nameOf(node)}”`;

/** An item's own text or, for a row of a form's list, its name or else its first text. */
function labelOf(item: unknown): string | undefined {
  const row: Record<string, unknown> = typeof item === 'object' ? { ...item } : { item };
  const texts = [row.name, row.title, ...Object.values(row)];
  return texts.find((each): each is string => typeof each === 'string' && !!each.trim());
}

/** The same, but an item goes by its text, and an end by what leads to it. */
export function nameIn(graph: ProcessGraph, locals: Locals, id: string): string {
  const node = graph.node(id);
  const [last] = node.kind === 'end' && !node.name && !node.throws ? graph.incoming(id) : [];
  if (last) return `End after ${last.name || nameOf(graph.node(last.source))}`;
  const activity = node.scope === null ? undefined : graph.node(node.scope);
  const label = activity?.multi && labelOf(locals[id]?.[activity.multi.item]);
  if (!label) return nameOf(node);
  return clipped(`${activity?.name} (${label.trim().replace(/\s+/g, ' ')})`, LIMITS.nameCharacters);
}

/** An element's name after those of the sub-processes around it, which tell its copies apart. */
export function pathOf(graph: ProcessGraph, id: string, locals: Locals = {}): string {
  const around = graph.scopesOf(id).filter((scope) => !graph.node(scope).multi);
  return [...around.toReversed(), id].map((each) => nameIn(graph, locals, each)).join(' › ');
}
