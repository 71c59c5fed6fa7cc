import type { Variables } from './model.js';

/** By the id of an item of a multi-instance activity, or of a call: the variables of its own. */
export type Locals = Record<string, Variables>;

/** The ids of the items and calls that hold an element, the outermost first, and then its own. */
export function framesOf(elementId: string): string[] {
  const parts = elementId.split('/');
  return parts.map((_, index) => parts.slice(0, index + 1).join('/'));
}

/** The variables that an element sees. */
export function variablesAt(variables: Variables, locals: Locals, elementId: string): Variables {
  const own = framesOf(elementId).filter((id) => Object.hasOwn(locals, id));
  return own.reduce((seen, id) => ({ ...seen, ...locals[id] }), variables);
}
