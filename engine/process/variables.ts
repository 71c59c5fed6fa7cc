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

/**
 * Sets variables from an element. They are the process's, but each item or call around it keeps a
 * copy, so that what one item has answered isn't replaced for it by the next one's answer.
 */
export function withVariables(
  { variables, locals }: { variables: Variables; locals: Locals },
  values: Variables,
  elementId: string,
) {
  const own = framesOf(elementId).filter((id) => Object.hasOwn(locals, id));
  const isShadowed = (id: string, name: string) => Object.hasOwn(locals[id] ?? {}, name);
  const copies = own.map((id) => {
    const kept = Object.entries(values).filter(
      ([name]) => /#\d+$/.test(id) || isShadowed(id, name),
    );
    return [id, { ...locals[id], ...Object.fromEntries(kept) }];
  });
  return {
    variables: { ...variables, ...values },
    locals: own.length ? { ...locals, ...Object.fromEntries(copies) } : locals,
  };
}
