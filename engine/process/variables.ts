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

export type Values = { variables: Variables; locals: Locals };

/** For an item, the id that its siblings' begin with. */
const activityOf = (frame: string) => /^(.*#)\d+$/.exec(frame)?.[1];

/**
 * Sets variables from an element. They become the process's, unless a call around it has an input of
 * that name. Each item around it keeps a copy, and its siblings go on seeing what they saw. With
 * `isShared`, those siblings that have no value of their own see the new one.
 */
export function withVariables(
  before: Values,
  values: Variables,
  elementId: string,
  isShared = false,
): Values {
  const locals = new Map(Object.entries(before.locals));
  const frames = framesOf(elementId).filter((id) => locals.has(id));
  let outward = Object.entries(values);
  for (const frame of frames.toReversed()) {
    const own = locals.get(frame) ?? {};
    const activity = activityOf(frame);
    const kept = outward.filter(([name]) => activity || Object.hasOwn(own, name));
    locals.set(frame, { ...own, ...Object.fromEntries(kept) });
    if (!activity) outward = outward.filter((entry) => !kept.includes(entry));
    if (!activity || isShared) continue;

    const seen = new Map(Object.entries(variablesAt(before.variables, before.locals, activity)));
    const pinned = Object.fromEntries(kept.map(([name]) => [name, seen.get(name) ?? null]));
    for (const [id, theirs] of locals) {
      if (id !== frame && activityOf(id) === activity) locals.set(id, { ...pinned, ...theirs });
    }
  }
  return {
    variables: { ...before.variables, ...Object.fromEntries(outward) },
    locals: frames.length ? Object.fromEntries(locals) : before.locals,
  };
}
