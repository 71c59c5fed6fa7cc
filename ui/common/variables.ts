import { readNumber } from '../../engine/typed/numbers';
import type { Api } from '../api/types';

type Variable = Api['Variable'] & { value?: unknown };

/** A list or an object that a program has set has no field, and is left as it is. */
export const editable = <V extends Variable>(variables: V[]): V[] =>
  variables.filter(({ value }) => typeof value !== 'object' || value === null);

export const toTyped = (variables: Variable[]) =>
  new Map(variables.map(({ name, value }) => [name, String(value ?? '')]));

/** The values that were changed, each of its variable's type. */
export function fromTyped(
  variables: Variable[],
  typed: Map<string, string>,
): Record<string, unknown> {
  const before = toTyped(variables);
  const changed = variables.filter(({ name }) => (typed.get(name) ?? '') !== before.get(name));
  const valueOf = ({ name, type }: Variable) => {
    const text = typed.get(name);
    if (!text) return null;
    if (type === 'number') return readNumber(text);
    return type === 'boolean' ? text === 'true' : text;
  };
  return Object.fromEntries(changed.map((variable) => [variable.name, valueOf(variable)]));
}
